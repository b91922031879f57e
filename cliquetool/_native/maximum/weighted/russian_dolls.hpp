#pragma once

#include <memory>

#include "maximum/incumbent.hpp"
#include "runtime/search.hpp"

namespace cliquetool {

// Östergård's search for a heaviest clique. It solves ever longer starts of an order of the
// vertices, and the optimum of each bounds the later ones. That beats a colouring on graphs with
// much symmetry, such as those of codes. It holds the whole graph as a matrix, and takes one
// thread.
std::shared_ptr<Search> russian_dolls(std::shared_ptr<const Graph> graph,
                                      std::vector<Weight> weights,
                                      std::shared_ptr<WeightedIncumbent> best);

}  // namespace cliquetool
