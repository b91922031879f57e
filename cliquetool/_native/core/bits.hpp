// Sets of small numbers, as bits of machine words.
#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>
#include <cstring>

#ifdef __AVX2__
#include <immintrin.h>
#endif

namespace cliquetool {

static_assert(std::endian::native == std::endian::little, "words are also read as bytes");

using Word = std::uint64_t;
inline constexpr std::size_t word_bits = 64;

constexpr std::size_t words_for(std::size_t bits) { return (bits + word_bits - 1) / word_bits; }
constexpr Word bit(std::size_t index) { return Word{1} << (index % word_bits); }
constexpr Word first_bits(std::size_t count) {
    return count < word_bits ? bit(count) - 1 : ~Word{0};
}
constexpr std::size_t count_bits(Word word) { return static_cast<unsigned>(std::popcount(word)); }
constexpr Word without_lowest(Word word) { return word & (word - 1); }

// 64 if there is none.
inline std::size_t lowest_bit(Word word) {
#ifdef __BMI__
    return _tzcnt_u64(word);  // GCC would test for zero first, with a branch
#else
    return static_cast<unsigned>(std::countr_zero(word));
#endif
}

inline void set_bit(Word* set, std::size_t index) { set[index / word_bits] |= bit(index); }
inline void clear_bit(Word* set, std::size_t index) { set[index / word_bits] &= ~bit(index); }
inline bool has_bit(const Word* set, std::size_t index) {
    return (set[index / word_bits] & bit(index)) != 0;
}

inline void set_first_bits(Word* set, std::size_t count) {
    for (std::size_t i = 0; i < words_for(count); ++i) set[i] = first_bits(count - (i * word_bits));
}

inline std::size_t count_common(const Word* left, const Word* right, std::size_t words) {
    std::size_t count = 0;
    for (std::size_t i = 0; i < words; ++i) count += count_bits(left[i] & right[i]);
    return count;
}

inline std::size_t count_bits(const Word* set, std::size_t words) {
    return count_common(set, set, words);
}

template <class Visit>
[[gnu::always_inline]] inline void for_each_bit(Word word, Visit visit) {
    for (; word != 0; word = without_lowest(word)) visit(lowest_bit(word));
}

template <class Visit>
void for_each_bit(const Word* set, std::size_t words, Visit visit) {
    for (std::size_t i = 0; i < words; ++i) {
        for_each_bit(set[i], [&](std::size_t index) { visit((i * word_bits) + index); });
    }
}

inline Word load_word(const void* bytes) {
    Word word = 0;
    std::memcpy(&word, bytes, sizeof word);
    return word;
}

}  // namespace cliquetool
