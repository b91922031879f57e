#pragma once

#include <cstdint>

#include "maximal/subsets.hpp"

namespace cliquetool {

// Rows are read four at a time, so this many zero rows must follow a list of them.
inline constexpr std::size_t row_group = 4;

// Packs up to eight chosen columns of each of four rows into a byte.
class BytePicker {
   public:
    BytePicker() = default;

#ifdef __AVX2__
    // A byte for each column, of which only the lowest six bits count.
    explicit BytePicker(Word columns) {
        const __m256i all = broadcast(columns);
        const __m256i seven = _mm256_set1_epi8(7);
        constexpr long long second_row = 0x0808080808080808;
        byte_of_column_ =
            (_mm256_srli_epi64(all, 3) & seven) | _mm256_set_epi64x(second_row, 0, second_row, 0);
        bit_of_column_ = _mm256_shuffle_epi8(broadcast(each_bit), all & seven);
    }

    // The first `count` columns, each row in its own word.
    Family pack_apart(Family rows, std::size_t count) const {
        const __m256i bits = chosen(rows) & broadcast(each_bit & first_bits(8 * count));
        return std::bit_cast<Family>(_mm256_sad_epu8(bits, _mm256_setzero_si256()));
    }

    std::uint32_t pack(Family rows) const {
        return static_cast<std::uint32_t>(_mm256_movemask_epi8(chosen(rows)));
    }

   private:
    static constexpr Word each_bit = 0x8040201008040201;

    static __m256i broadcast(Word word) { return _mm256_set1_epi64x(static_cast<long long>(word)); }

    __m256i chosen(Family rows) const {
        const __m256i bytes = _mm256_shuffle_epi8(std::bit_cast<__m256i>(rows), byte_of_column_);
        return _mm256_cmpeq_epi8(bytes & bit_of_column_, bit_of_column_);
    }

    __m256i byte_of_column_;
    __m256i bit_of_column_;
#else
    explicit BytePicker(Word columns) : columns_(columns) {}

    Family pack_apart(const Family& rows, std::size_t count) const {
        Family packed{};
        for (std::size_t i = 0; i < count; ++i) {
            packed |= ((rows >> ((columns_ >> (8 * i)) % word_bits)) & 1) << i;
        }
        return packed;
    }

    std::uint32_t pack(const Family& rows) const {
        const Family bytes = pack_apart(rows, low_size);
        return static_cast<std::uint32_t>(bytes[0] | bytes[1] << 8 | bytes[2] << 16 |
                                          bytes[3] << 24);
    }

   private:
    Word columns_;
#endif
};

}  // namespace cliquetool
