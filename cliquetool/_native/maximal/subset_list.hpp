#pragma once

#include <utility>

#include "maximal/subsets.hpp"
#include "runtime/sink.hpp"

namespace cliquetool {

// Turns a leaf's families into a list of subsets, with few branches to mispredict.
class SubsetList {
   public:
    // Gives the bit of `high` if the family is not empty.
    Word add(std::size_t high, const Family& family) {
        families_[high] = family;
        return Word{has_members(family)} << high;
    }

    std::span<Subset> list(Word highs) {
        std::size_t word_count = 0;
        for_each_bit(highs, [&](std::size_t high) {
            for (std::size_t i = 0; i < family_words; ++i) {
                firsts_[word_count] = (high * subset_count) + (i * word_bits);
                word_count += Word{families_[high][i] != 0};
            }
        });
        Subset* end = subsets_.data();
        for (std::size_t i = 0; i < word_count; ++i) {
            const std::size_t first = firsts_[i];
            Word word = families_[first / subset_count][first / word_bits % family_words];
            Subset* next = std::exchange(end, end + count_bits(word));
            do {
                for (std::size_t j = 0; j < at_once; ++j, word = without_lowest(word)) {
                    *next++ = static_cast<Subset>(first + lowest_bit(word));
                }
            } while (word != 0);
        }
        return {subsets_.data(), end};
    }

   private:
    static constexpr std::size_t at_once = 3;
    // 16 vertices have at most 324 maximal cliques (Moon and Moser).
    static constexpr std::size_t most = 324 + at_once;

    std::array<Family, word_bits> families_;
    std::array<std::size_t, most> firsts_;
    std::array<Subset, most> subsets_;
};

}  // namespace cliquetool
