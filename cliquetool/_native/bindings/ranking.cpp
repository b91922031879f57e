#include "ranking/ranking.hpp"

#include <nanobind/stl/tuple.h>

#include "bindings/weights.hpp"
#include "maximal/maximal_search.hpp"
#include "ranking/centrality.hpp"

namespace cliquetool {
namespace {

using SharedGraph = std::shared_ptr<const Graph>;
using SharedFloor = std::shared_ptr<WeightedIncumbent>;

void make_edge_weights(EdgeWeights* place, const SharedGraph& graph, const nb::bytes& ends,
                       const nb::bytes& doubles, bool absolute) {
    const std::span<const Edge> edges = numbers_in<Edge>(ends);
    const std::span<const double> given = numbers_in<double>(doubles);
    const ReleasedGil released;
    new (place) EdgeWeights(graph, edges, given, absolute);
}

std::optional<std::pair<Vertex, Vertex>> fault_of(const EdgeWeights& weights) {
    if (!weights.fault) return std::nullopt;
    return std::pair(weights.fault->from, weights.fault->to);
}

// Negative weights come modulo 2^128.
std::shared_ptr<Ranking> rank_by_signed(const Weights& weights, Wanted wanted, SharedFloor floor) {
    return rank_by_vertices({weights.begin(), weights.end()}, wanted, std::move(floor));
}

std::shared_ptr<Search> search_above(const SharedGraph& graph, SizeRange sizes, SharedFloor least,
                                     const Weights& weights) {
    return maximal_search_above(
        graph, sizes, {.least = std::move(least), .weights = checked_weights(*graph, weights)});
}

}  // namespace

void bind_ranking(nb::module_& module) {
    nb::class_<EdgeWeights>(module, "EdgeWeights")
        .def("__init__", &make_edge_weights, "graph"_a, "ends"_a, "values"_a, "absolute"_a)
        .def_prop_ro("fault", &fault_of)
        .def_ro("decimals", &EdgeWeights::decimals)
        .def_ro("are_integers", &EdgeWeights::are_integers)
        .def(
            "sum",
            [](const EdgeWeights& weights, const std::vector<Vertex>& clique) {
                return weights.sum(clique);
            },
            "clique"_a);
    nb::class_<Ranking, Output>(module, "Ranking").def("cliques", &Ranking::cliques);
    module.def("rank_by_vertices", &rank_by_signed, "weights"_a, "wanted"_a.none(), "floor"_a);
    module.def("rank_by_edges", &rank_by_edges, "weights"_a, "originals"_a, "takes_mean"_a,
               "wanted"_a.none());
    module.def("maximal_search_above", &search_above, "graph"_a, "sizes"_a, "least"_a, "weights"_a,
               WithoutGil());

    nb::class_<SizesByVertex, Output>(module, "SizesByVertex")
        .def(nb::init<const Graph&>(), "graph"_a)
        .def("summary", [](const SizesByVertex& sizes) {
            SizesByVertex::Summary all = sizes.summary();
            return nb::make_tuple(all.cliques, all.largest, all.factorials, all.large_cliques);
        });
}

}  // namespace cliquetool
