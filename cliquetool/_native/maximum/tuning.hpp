#pragma once

#include <cstddef>

namespace cliquetool {

// The tests turn parts off or on, since a start that is already the best hides an unsound bound.
struct Tuning {
    bool heuristics = true;
    std::size_t largest_matrix = 4096;  // a larger core is searched root by root
    std::size_t widest_rows = 1 << 15;  // for more candidates, maximal sets stay on the lists
    bool eager = false;                 // repack, sort and split at every chance
};

}  // namespace cliquetool
