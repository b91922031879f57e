#include "bindings/weights.hpp"
#include "independent/branch_and_reduce.hpp"
#include "independent/choice_walk.hpp"
#include "independent/clique_covers.hpp"
#include "independent/critical_set.hpp"
#include "independent/odd_cycles.hpp"
#include "independent/penalty_search.hpp"
#include "independent/swap_search.hpp"

namespace cliquetool {
namespace {

using SharedGraph = std::shared_ptr<const Graph>;
using VertexList = std::vector<Vertex>;

// The starts, of 64 bits, and the members, of 32.
template <class Make>
std::pair<nb::bytes, nb::bytes> lists_from(Make make) {
    const VertexLists lists = [&] {
        const ReleasedGil released;
        return make();
    }();
    return {as_bytes(lists.starts), as_bytes(lists.members)};
}

template <VertexLists (*Find)(const Graph&, std::span<const double>)>
std::pair<nb::bytes, nb::bytes> violated(const Graph& graph, const nb::bytes& doubles) {
    const std::span<const double> values = numbers_in<double>(doubles);
    if (values.size() != graph.vertex_count()) throw nb::value_error("one value a vertex");
    return lists_from([&] { return Find(graph, values); });
}

void bind_reducer(nb::module_& module) {
    nb::class_<ReductionRules>(module, "ReductionRules")
        .def(nb::init<bool, std::int64_t, bool, bool>(), "structions"_a = false,
             "most_added_edges"_a = 0, "unconfined"_a = false, "outweighed"_a = false);
    nb::class_<Component>(module, "Component")
        .def_ro("graph", &Component::graph)
        .def_ro("weights", &Component::weights)
        .def_ro("vertices", &Component::vertices);
    nb::class_<Reducer>(module, "Reducer")
        .def(nb::init<const Graph&, Weights>(), "graph"_a, "weights"_a)
        .def_prop_ro("vertex_count", &Reducer::vertex_count)
        .def_prop_ro("offset", &Reducer::offset)
        .def(
            "include", [](Reducer& reducer, const VertexList& some) { reducer.include(some); },
            "vertices"_a)
        .def(
            "exclude", [](Reducer& reducer, const VertexList& some) { reducer.exclude(some); },
            "vertices"_a)
        .def("apply", &Reducer::apply, "rules"_a, WithoutGil())
        .def("remainder", &Reducer::remainder, WithoutGil())
        .def("components", &Reducer::components, WithoutGil())
        .def("rough_bound", &Reducer::rough_bound)
        .def(
            "lift", [](Reducer& reducer, const VertexList& some) { return reducer.lift(some); },
            "chosen"_a);
}

}  // namespace

void bind_independent(nb::module_& module) {
    bind_reducer(module);
    module.def(
        "critical_set",
        [](const Graph& graph, const Weights& weights, bool keeps_ties, std::uint64_t most_steps) {
            return critical_set(graph, checked_weights(graph, weights), keeps_ties, most_steps);
        },
        "graph"_a, "weights"_a, "keeps_ties"_a, "most_steps"_a, WithoutGil());
    module.def(
        "clique_cover_bound",
        [](const Graph& graph, const Weights& weights) {
            return clique_cover_bound(graph, checked_weights(graph, weights));
        },
        "graph"_a, "weights"_a, WithoutGil());
    module.def(
        "edge_clique_cover",
        [](const Graph& graph, std::uint64_t most_steps) {
            return lists_from([&] { return edge_clique_cover(graph, most_steps); });
        },
        "graph"_a, "most_steps"_a);
    module.def("violated_cliques", &violated<violated_cliques>, "graph"_a, "values"_a);
    module.def("violated_odd_cycles", &violated<violated_odd_cycles>, "graph"_a, "values"_a);

    nb::class_<SwapSearch>(module, "SwapSearch")
        .def(
            "__init__",
            [](SwapSearch* place, const SharedGraph& graph, const Weights& weights,
               const VertexList& start, std::uint64_t seed) {
                new (place) SwapSearch(graph, checked_weights(*graph, weights), start, seed);
            },
            "graph"_a, "weights"_a, "start"_a, "seed"_a)
        .def_prop_ro("score", &SwapSearch::score)
        .def("run", &SwapSearch::run, "work"_a, WithoutGil())
        .def("members", &SwapSearch::members);
    nb::class_<PenaltySearch>(module, "PenaltySearch")
        .def(nb::init<SharedGraph, VertexList, std::uint64_t>(), "graph"_a, "start"_a, "seed"_a)
        .def_prop_ro("score", &PenaltySearch::score)
        .def("run", &PenaltySearch::run, "work"_a, WithoutGil())
        .def("members", &PenaltySearch::members);

    module.def(
        "branch_and_reduce",
        [](const SharedGraph& graph, const Weights& weights,
           const std::shared_ptr<WeightedIncumbent>& best, ReductionRules rules) {
            return branch_and_reduce(graph, checked_weights(*graph, weights), best, rules);
        },
        "graph"_a, "weights"_a, "best"_a, "rules"_a);

    nb::class_<ChoiceWalk>(module, "ChoiceWalk")
        .def(nb::init<std::size_t, std::size_t>(), "vertex_count"_a, "set_size"_a)
        .def("advance", &ChoiceWalk::advance, "collector"_a, WithoutGil())
        .def_prop_ro("wanted", &ChoiceWalk::wanted)
        .def("add_choices", &ChoiceWalk::add_choices, "choices"_a)
        .def(
            "add_sets",
            [](ChoiceWalk& walk, const nb::bytes& recorded, bool are_last) {
                walk.add_sets(view_of(recorded), are_last);
            },
            "recorded"_a, "are_last"_a);
}

}  // namespace cliquetool
