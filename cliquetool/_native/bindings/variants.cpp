#include "bindings/bindings.hpp"
#include "variants/heaviest.hpp"
#include "variants/one_size.hpp"
#include "variants/percolation.hpp"

namespace cliquetool {
namespace {

// Weights cross as 16 bytes each, the lowest first.
std::shared_ptr<Heaviest> heaviest(std::shared_ptr<const Graph> graph, const nb::bytes& packed) {
    std::vector<Weight> weights(graph->vertex_count());
    if (packed.size() != weights.size() * sizeof(Weight))
        throw nb::value_error("one weight a vertex");
    if (!weights.empty()) std::memcpy(weights.data(), packed.c_str(), packed.size());
    const nb::gil_scoped_release released;
    return std::make_shared<Heaviest>(std::move(graph), std::move(weights));
}

nb::bytes weight_bytes(Weight weight) { return nb::bytes(&weight, sizeof weight); }

}  // namespace

void bind_variants(nb::module_& module) {
    module.def("cliques_of_size", &cliques_of_size, "graph"_a, "size"_a, "required"_a,
               "in_families"_a, "shard"_a, "order"_a, WithoutGil());

    nb::class_<Heaviest, Search>(module, "Heaviest")
        .def("clique", &Heaviest::clique)
        .def("weight", [](const Heaviest& search) { return weight_bytes(search.weight()); })
        .def("upper_bound",
             [](const Heaviest& search) { return weight_bytes(search.upper_bound()); });
    module.def("heaviest", &heaviest, "graph"_a, "weights"_a);

    nb::class_<Percolation>(module, "Percolation")
        .def(nb::init<std::size_t>(), "vertex_count"_a)
        .def("add", &on_bytes<Percolation, &Percolation::add>, "numbers"_a)
        .def("communities", &Percolation::communities, "overlap"_a, WithoutGil());
}

}  // namespace cliquetool
