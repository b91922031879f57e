#include "bindings/bindings.hpp"
#include "maximum/all_maximum.hpp"
#include "maximum/core.hpp"
#include "maximum/solver.hpp"
#include "published/maximum/published_maximum.hpp"

namespace cliquetool {
namespace {

std::size_t greedy_colours(const Graph& graph) {
    Incumbent nothing(graph.vertex_count());
    const Core core(graph, nothing, false);
    return nothing.upper_bound();
}

std::size_t checked_colours_around(const Graph& graph, Vertex vertex,
                                   const nb::bytearray& removed) {
    if (removed.size() != graph.vertex_count() || vertex >= removed.size()) throw nb::index_error();
    return colours_around(graph, vertex, {removed.c_str(), removed.size()});
}

}  // namespace

void bind_maximum(nb::module_& module) {
    nb::class_<Incumbent>(module, "Incumbent")
        .def(nb::init<std::size_t, std::size_t>(), "ceiling"_a, "floor"_a = 0)
        .def_prop_ro("size", &Incumbent::size)
        .def_prop_ro("upper_bound", &Incumbent::upper_bound)
        .def("clique", &Incumbent::clique)
        .def(
            "offer", [](Incumbent& best, const std::vector<Vertex>& clique) { best.offer(clique); },
            "clique"_a)
        .def("raise_floor", &Incumbent::raise_floor, "floor"_a)
        .def("lower_ceiling", &Incumbent::lower_ceiling, "bound"_a);
    module.def("greedy_colours", &greedy_colours, "graph"_a, WithoutGil());

    nb::class_<Tuning>(module, "Tuning")
        .def(nb::init<>())
        .def_rw("heuristics", &Tuning::heuristics)
        .def_rw("largest_matrix", &Tuning::largest_matrix)
        .def_rw("eager", &Tuning::eager);
    module.def("maximum_search", &maximum_search, "graph"_a, "best"_a, "seed"_a, "tuning"_a,
               WithoutGil());

    module.def("all_maximum", &all_maximum, "graph"_a, "size"_a, "tuning"_a, "shard"_a, "order"_a,
               WithoutGil());
    module.def("maximum_in_slices", &maximum_in_slices, "graph"_a, "best"_a, "seed"_a, "order"_a,
               WithoutGil());

    nb::enum_<MaximumAlgorithm>(module, "MaximumAlgorithm")
        .value("basic0", MaximumAlgorithm::basic0)
        .value("basic1", MaximumAlgorithm::basic1)
        .value("basic2", MaximumAlgorithm::basic2)
        .value("mcliq", MaximumAlgorithm::mcliq)
        .value("mcq", MaximumAlgorithm::mcq)
        .value("mcr", MaximumAlgorithm::mcr)
        .value("mcs", MaximumAlgorithm::mcs)
        .value("mct", MaximumAlgorithm::mct)
        .value("maxclique", MaximumAlgorithm::maxclique)
        .value("mcf", MaximumAlgorithm::mcf)
        .value("kls", MaximumAlgorithm::kls)
        .value("parameterized", MaximumAlgorithm::parameterized);
    module.def("colours_around", &checked_colours_around, "graph"_a, "vertex"_a, "removed"_a);
    module.def("published_maximum", &published_maximum, "graph"_a, "best"_a, "algorithm"_a,
               "seed"_a);
}

}  // namespace cliquetool
