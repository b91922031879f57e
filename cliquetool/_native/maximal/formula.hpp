#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "core/bits.hpp"

namespace cliquetool {

// A family of sets of up to 64 candidates, as unions and products in postfix order. It is far
// smaller than the family, and is enough to count that by size or by vertex.
class Formula {
   public:
    using Counts = std::array<std::uint64_t, word_bits + 1>;

    std::size_t size() const { return terms_.size(); }
    void truncate(std::size_t size) { terms_.resize(size); }

    // The sets of any one of the last terms. There are `count` of them.
    void add_union(std::size_t terms, std::uint64_t count) {
        terms_.push_back({.fixed = 0, .count = count, .arity = terms, .is_union = true});
    }
    // The `fixed` candidates, with one set of each of the last terms.
    void add_product(Word fixed, std::size_t terms, std::uint64_t count) {
        terms_.push_back({.fixed = fixed, .count = count, .arity = terms, .is_union = false});
    }

    Counts by_size() const;
    Counts by_candidate() const;

   private:
    struct Term {
        Word fixed;
        std::uint64_t count;
        std::size_t arity : word_bits - 1;
        bool is_union : 1;
    };

    // Both read the term before `end`, and leave `end` at its start.
    static Word add_sizes(const Term*& end, std::uint64_t* counts);
    static void add_candidates(const Term*& end, std::uint64_t times, Counts& counts);

    std::vector<Term> terms_;
};

}  // namespace cliquetool
