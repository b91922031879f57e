#pragma once

#include <vector>

#include "core/random.hpp"
#include "maximum/incumbent.hpp"
#include "maximum/moving_clique.hpp"

namespace cliquetool {

// Looks for large cliques by adding and swapping vertices. Two kinds of walk take turns. One
// forbids recent vertices for a while. The other prefers vertices that were seldom in its cliques
// (after Pullan and Hoos), which finds cliques hidden among vertices of low degree.
class LocalSearch {
   public:
    LocalSearch(const ComplementMatrix& matrix, Incumbent& best, std::uint64_t seed);

    // Does about this much work, in the units of `SizeSearch`.
    void run(std::uint64_t work);

   private:
    static constexpr std::size_t none = ~std::size_t{0};

    void tabu_walk(std::size_t steps);
    void penalty_walk();
    std::size_t least_penalised(const BitSet<0>& set);

    void add(std::size_t vertex);
    std::size_t swap_in(std::size_t vertex);
    std::size_t any_of(const BitSet<0>& set);

    const ComplementMatrix& matrix_;
    Incumbent& best_;
    Random random_;
    MovingClique clique_;
    std::vector<std::uint32_t> penalties_;
    std::size_t walks_ = 0;
    std::size_t last_added_ = 0;
    std::int64_t work_left_ = 0;
    std::int64_t penalty_lead_ = 0;  // how much more work the one walk has had than the other
};

}  // namespace cliquetool
