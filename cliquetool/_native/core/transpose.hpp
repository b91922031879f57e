#pragma once

#include <algorithm>
#include <array>

#include "core/bits.hpp"

namespace cliquetool {

// Reads one word from each of up to 64 rows, and adds the first `columns` columns of that block to
// one word of as many target rows.
inline void add_transposed(const Word* source, std::size_t source_stride, std::size_t rows,
                           Word* target, std::size_t target_stride, std::size_t columns) {
#ifdef __AVX2__
    // Plane k has byte k of every row, so one instruction gathers a bit from each of 32 rows.
    alignas(__m256i) std::array<std::array<std::uint8_t, word_bits>, sizeof(Word)> planes{};
    for (std::size_t row = 0; row < rows; ++row) {
        const Word word = source[row * source_stride];
        for (std::size_t k = 0; k < sizeof(Word); ++k) {
            planes[k][row] = static_cast<std::uint8_t>(word >> (8 * k));
        }
    }
    for (std::size_t column = 0; column < columns; ++column) {
        const std::uint8_t* const plane = planes[column / 8].data();
        const __m128i shift = _mm_cvtsi32_si128(static_cast<int>(~column % 8));
        const auto half = [&](std::size_t i) -> Word {
            const __m256i bytes = _mm256_load_si256(reinterpret_cast<const __m256i*>(plane) + i);
            return static_cast<std::uint32_t>(_mm256_movemask_epi8(_mm256_sll_epi64(bytes, shift)));
        };
        target[column * target_stride] |= half(0) | half(1) << 32;
    }
#else
    for (std::size_t row = 0; row < rows; ++row) {
        for_each_bit(source[row * source_stride] & first_bits(columns),
                     [&](std::size_t column) { target[column * target_stride] |= bit(row); });
    }
#endif
}

// The same for whole matrices. They may be one, which makes it symmetric.
inline void add_transposed_matrix(const Word* source, std::size_t source_stride, std::size_t rows,
                                  Word* target, std::size_t target_stride, std::size_t columns) {
    for (std::size_t row = 0; row < rows; row += word_bits) {
        for (std::size_t column = 0; column < columns; column += word_bits) {
            add_transposed(source + (row * source_stride) + (column / word_bits), source_stride,
                           std::min(word_bits, rows - row),
                           target + (column * target_stride) + (row / word_bits), target_stride,
                           std::min(word_bits, columns - column));
        }
    }
}

}  // namespace cliquetool
