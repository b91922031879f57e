// Families of subsets of eight vertices: bit s stands for the subset with mask s.
#pragma once

#include <array>
#include <cstdint>
#include <span>

#include "core/bits.hpp"
#include "output/sink.hpp"

namespace cliquetool {

inline constexpr std::size_t subset_count = 1 << leaf_size;
inline constexpr std::size_t family_words = subset_count / word_bits;

// One AVX2 register, or two narrower ones.
using Family = Word __attribute__((vector_size(subset_count / 8)));

template <std::size_t Size>
struct alignas(Family) FamilyTable {
    template <class Rule>
    constexpr explicit FamilyTable(Rule belongs) noexcept {
        for (std::size_t key = 0; key < Size; ++key) {
            for (std::size_t subset = 0; subset < subset_count; ++subset) {
                if (belongs(key, subset)) words[key][subset / word_bits] |= bit(subset);
            }
        }
    }
    const Family& operator[](std::size_t key) const {
        return *reinterpret_cast<const Family*>(words[key].data());
    }

    std::array<std::array<Word, family_words>, Size> words{};
};

inline const FamilyTable<subset_count> subsets_of([](std::size_t mask, std::size_t subset) {
    return (subset & ~mask) == 0;
});
// Not const, or GCC builds each entry from scratch at every use instead of loading it.
// NOLINTNEXTLINE(bugprone-throwing-static-initialization): it is built at compile time
inline constinit FamilyTable<leaf_size> subsets_holding([](std::size_t vertex, std::size_t subset) {
    return (subset & bit(vertex)) != 0;
});
inline constexpr FamilyTable<leaf_size + 2> subsets_below_size([](std::size_t size,
                                                                  std::size_t subset) {
    return count_bits(subset) < size;
});

inline std::size_t count_members(const Family& family) {
    return count_bits(family[0]) + count_bits(family[1]) + count_bits(family[2]) +
           count_bits(family[3]);
}

// Eight vertices have at most 18 maximal cliques (Moon and Moser).
using SubsetList = std::array<std::uint8_t, 18>;

inline void list_members(const Family& family, SubsetList& list) {
    std::size_t count = 0;
    for (std::size_t i = 0; i < family_words; ++i) {
        for_each_bit(family[i], [&](std::size_t index) {
            list[count++] = static_cast<std::uint8_t>((i * word_bits) + index);
        });
    }
}

}  // namespace cliquetool
