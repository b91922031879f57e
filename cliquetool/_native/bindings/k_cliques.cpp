#include "bindings/bindings.hpp"
#include "k_cliques/one_size.hpp"
#include "k_cliques/percolation.hpp"
#include "maximal/maximal_search.hpp"
#include "maximum/weighted/solver.hpp"

namespace cliquetool {
namespace {

// Weights cross as 16 bytes each, the lowest first.
std::shared_ptr<Search> heaviest_of_bytes(std::shared_ptr<const Graph> graph,
                                          const nb::bytes& packed,
                                          std::shared_ptr<WeightedIncumbent> best,
                                          std::uint64_t seed, Tuning tuning) {
    std::vector<Weight> weights(graph->vertex_count());
    if (packed.size() != weights.size() * sizeof(Weight))
        throw nb::value_error("one weight a vertex");
    if (!weights.empty()) std::memcpy(weights.data(), packed.c_str(), packed.size());
    const nb::gil_scoped_release released;
    return heaviest(std::move(graph), std::move(weights), std::move(best), seed, tuning);
}

nb::bytes upper_bound(const WeightedIncumbent& best) {
    const Weight bound = best.upper_bound();
    return nb::bytes(&bound, sizeof bound);
}

}  // namespace

void bind_variants(nb::module_& module) {
    module.def("cliques_of_size", &cliques_of_size, "graph"_a, "size"_a, "required"_a, "by"_a,
               "shard"_a, "order"_a, WithoutGil());

    nb::class_<WeightedIncumbent>(module, "HeaviestSoFar")
        .def(nb::init<>())
        .def("clique", &WeightedIncumbent::clique)
        .def("upper_bound", &upper_bound);
    module.def("heaviest", &heaviest_of_bytes, "graph"_a, "weights"_a, "best"_a, "seed"_a,
               "tuning"_a);

    module.def("grouped_search", &grouped_search, "graph"_a, "size"_a, WithoutGil());
    nb::class_<Percolation, Output>(module, "Percolation")
        .def(nb::init<std::shared_ptr<const Graph>, std::size_t>(), "graph"_a, "overlap"_a)
        .def("advance", &Percolation::advance, WithoutGil())
        .def_ro("communities", &Percolation::communities);
}

}  // namespace cliquetool
