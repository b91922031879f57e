#pragma once

#include "search/search.hpp"

namespace cliquetool {

// All cliques of `size` vertices, maximal or not, that hold the ascending vertices `required`,
// which are adjacent to all others. With `in_families` they are not listed: each batch stands for
// all ways to fill up its path from its `optional` vertices (Jain and Seshadhri's pivot tree).
std::shared_ptr<Search> cliques_of_size(const Graph& graph, std::size_t size,
                                        const std::vector<Vertex>& required, bool in_families,
                                        Shard shard, const GivenOrder& order);

}  // namespace cliquetool
