#pragma once

#include "independent/reducer.hpp"
#include "maximum/incumbent.hpp"
#include "runtime/search.hpp"

namespace cliquetool {

// Branches on a vertex, reduces what is left, and solves its components one by one (after Akiba and
// Iwata). It leaves a best independent set in `best`, which others may improve meanwhile. Each
// level holds a copy of its graph, so this is for some thousand vertices at most. It takes one
// thread.
std::shared_ptr<Search> branch_and_reduce(std::shared_ptr<const Graph> graph,
                                          std::vector<Weight> weights,
                                          std::shared_ptr<WeightedIncumbent> best,
                                          ReductionRules rules);

}  // namespace cliquetool
