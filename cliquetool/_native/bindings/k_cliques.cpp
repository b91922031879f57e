#include "bindings/bindings.hpp"
#include "k_cliques/one_size.hpp"
#include "k_cliques/percolation.hpp"
#include "maximal/maximal_search.hpp"

namespace cliquetool {

void bind_k_cliques(nb::module_& module) {
    module.def("cliques_of_size", &cliques_of_size, "graph"_a, "sizes"_a, "required"_a, "by"_a,
               "order"_a, WithoutGil());

    module.def("grouped_search", &grouped_search, "graph"_a, "size"_a, WithoutGil());
    nb::class_<Percolation, Output>(module, "Percolation")
        .def(nb::init<std::shared_ptr<const Graph>, std::size_t>(), "graph"_a, "overlap"_a)
        .def("advance", &Percolation::advance, WithoutGil())
        .def_ro("communities", &Percolation::communities);
}

}  // namespace cliquetool
