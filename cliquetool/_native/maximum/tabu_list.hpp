#pragma once

#include <array>
#include <cassert>
#include <vector>

#include "core/bit_set.hpp"

namespace cliquetool {

// Keeps each vertex that a local search has dropped in the set `tabu` for some moves, its tenure.
class TabuList {
   public:
    explicit TabuList(BitSet<0>& tabu) : tabu_(tabu) {}

    void begin_move() {
        std::vector<std::size_t>& expired = expiring_[++moves_ % horizon];
        for (const std::size_t vertex : expired) tabu_.erase(vertex);
        expired.clear();
    }

    void add(std::size_t vertex, std::size_t tenure) {
        assert(0 < tenure && tenure < horizon);
        tabu_.insert(vertex);
        expiring_[(moves_ + tenure) % horizon].push_back(vertex);
    }

   private:
    static constexpr std::size_t horizon = 32;

    BitSet<0>& tabu_;
    std::size_t moves_ = 0;
    std::array<std::vector<std::size_t>, horizon> expiring_;
};

}  // namespace cliquetool
