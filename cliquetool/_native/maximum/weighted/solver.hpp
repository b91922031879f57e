#pragma once

#include <memory>

#include "maximum/incumbent.hpp"
#include "maximum/tuning.hpp"
#include "runtime/search.hpp"

namespace cliquetool {

// The search for a clique of the largest total weight, which it leaves in `best`.
std::shared_ptr<Search> weighted_search(std::shared_ptr<const Graph> graph,
                                        std::vector<Weight> weights,
                                        std::shared_ptr<WeightedIncumbent> best, std::uint64_t seed,
                                        Tuning tuning);

}  // namespace cliquetool
