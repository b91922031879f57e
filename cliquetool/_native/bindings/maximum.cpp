#include "bindings/weights.hpp"
#include "maximum/all_maximum.hpp"
#include "maximum/core.hpp"
#include "maximum/solver.hpp"
#include "maximum/weighted/russian_dolls.hpp"
#include "maximum/weighted/solver.hpp"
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

void make_core(PreparedCore* place, std::shared_ptr<const Graph> graph,
               std::shared_ptr<Incumbent> best, bool is_greedy, const GivenOrder& order) {
    const ReleasedGil released;
    new (place) PreparedCore(std::move(graph), std::move(best), is_greedy, order);
}

std::shared_ptr<Search> checked_weighted_search(const std::shared_ptr<const Graph>& graph,
                                                const Weights& weights,
                                                std::shared_ptr<WeightedIncumbent> best,
                                                std::uint64_t seed, Tuning tuning) {
    const ReleasedGil released;
    return weighted_search(graph, checked_weights(*graph, weights, false), std::move(best), seed,
                           tuning);
}

std::shared_ptr<Search> checked_russian_dolls(const std::shared_ptr<const Graph>& graph,
                                              const Weights& weights,
                                              std::shared_ptr<WeightedIncumbent> best) {
    return russian_dolls(graph, checked_weights(*graph, weights, false), std::move(best));
}

}  // namespace

void bind_maximum(nb::module_& module) {
    nb::class_<Incumbent>(module, "Incumbent")
        .def(nb::init<std::size_t, std::size_t>(), "ceiling"_a, "floor"_a = 0)
        .def_prop_ro("size", &Incumbent::value)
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
        .def_rw("widest_rows", &Tuning::widest_rows)
        .def_rw("eager", &Tuning::eager);

    nb::class_<PreparedCore>(module, "PreparedCore")
        .def("__init__", &make_core, "graph"_a, "best"_a, "is_greedy"_a, "order"_a)
        .def_prop_ro("first_rank", &PreparedCore::first_rank)
        .def_prop_ro("vertex_count", &PreparedCore::vertex_count)
        .def_prop_ro("has_matrix", &PreparedCore::has_matrix)
        .def("fill_matrix", &PreparedCore::fill_matrix, WithoutGil())
        .def("non_edge_count", &PreparedCore::non_edge_count)
        .def("recolour", &PreparedCore::recolour, "work"_a, "goal"_a, "seed"_a, WithoutGil())
        .def("order_by_colour", &PreparedCore::order_by_colour, WithoutGil());
    nb::class_<MaximumSolver, Search>(module, "MaximumSolver")
        .def(nb::init<std::shared_ptr<const PreparedCore>, std::uint64_t, Tuning, bool>(), "core"_a,
             "seed"_a, "tuning"_a, "in_slices"_a)
        .def_prop_ro("has_open_tasks", &MaximumSolver::has_open_tasks)
        .def("restart", &MaximumSolver::restart)
        .def("round", &MaximumSolver::round, "work"_a)
        .def("search_locally", &MaximumSolver::search_locally, "work"_a, WithoutGil());
    module.def("all_maximum", &all_maximum, "core"_a, "eager"_a);

    nb::class_<WeightedIncumbent>(module, "WeightedIncumbent")
        .def(nb::init<>())
        .def("raise_floor", &WeightedIncumbent::raise_floor, "floor"_a)
        .def("clique", &WeightedIncumbent::clique)
        .def_prop_ro("weight", &WeightedIncumbent::value)
        .def_prop_ro("upper_bound", &WeightedIncumbent::upper_bound)
        .def(
            "offer",
            [](WeightedIncumbent& best, const std::vector<Vertex>& clique, Weight weight) {
                best.offer(clique, weight);
            },
            "clique"_a, "weight"_a);
    module.def("russian_dolls", &checked_russian_dolls, "graph"_a, "weights"_a, "best"_a);
    module.def("weighted_search", &checked_weighted_search, "graph"_a, "weights"_a, "best"_a,
               "seed"_a, "tuning"_a);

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
