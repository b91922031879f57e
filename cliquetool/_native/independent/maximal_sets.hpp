#pragma once

#include "runtime/search.hpp"

namespace cliquetool {

// The maximal independent sets, from the adjacency lists, for a graph whose complement would be too
// large. Such sets are so long that writing them is the work, so there is one task at a time. Its
// `clique` is the path of the search to the next call, and it stands for all from there on.
std::shared_ptr<Search> maximal_independent_sets(std::shared_ptr<const Graph> graph,
                                                 SizeRange sizes);

}  // namespace cliquetool
