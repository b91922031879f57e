#pragma once

#include <memory>

#include "maximum/solver.hpp"

namespace cliquetool {

// Lists the cliques of `size` vertices in a graph that has no larger one. This is the search of
// `tuned_maximum` under a bound that never rises. Its tasks depend on the graph alone.
std::shared_ptr<Search> all_maximum(std::shared_ptr<const Graph> graph, std::size_t size,
                                    Tuning tuning, Shard shard, const GivenOrder& order);

}  // namespace cliquetool
