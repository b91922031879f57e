#pragma once

#include <memory>

#include "maximum/incumbent.hpp"
#include "runtime/search.hpp"

namespace cliquetool {

// The tests turn parts off or on, since a start that is already the best hides an unsound bound.
struct Tuning {
    bool heuristics = true;
    std::size_t largest_matrix = 4096;  // a larger core is searched root by root
    bool eager = false;                 // repack, sort and split at every chance
};

// The solver behind `maximum -a auto`. It leaves a maximum clique in `best`.
std::shared_ptr<Search> maximum_search(std::shared_ptr<const Graph> graph,
                                       std::shared_ptr<Incumbent> best, std::uint64_t seed,
                                       Tuning tuning);

// The same without its opening, for tasks that several processes share. Each starts with `best` at
// the same size, and the caller keeps track of the bounds.
std::shared_ptr<Search> maximum_in_slices(std::shared_ptr<const Graph> graph,
                                          std::shared_ptr<Incumbent> best, std::uint64_t seed,
                                          const GivenOrder& order);

}  // namespace cliquetool
