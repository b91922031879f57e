#pragma once

#include "runtime/search.hpp"
#include "runtime/tally.hpp"

namespace cliquetool {

// All cliques of one size, maximal or not, that hold the ascending vertices `required`, which are
// adjacent to all others. For a tally by family they are not listed: each batch stands for all ways
// to fill up its path from its `optional` vertices (Jain and Seshadhri's pivot tree). Only then may
// there be several `sizes`. If there is one, and no vertex is asked about, the stats count further
// cliques, which are in no batch.
std::shared_ptr<Search> cliques_of_size(const Graph& graph, SizeRange sizes,
                                        const std::vector<Vertex>& required, TallyBy by,
                                        const GivenOrder& order);

}  // namespace cliquetool
