// The maximal cliques among at most eight candidates, found without branching.
#pragma once

#include <array>
#include <cstdint>

#include "core/bits.hpp"
#include "tuned/subsets.hpp"

namespace cliquetool {

// The rows of up to 64 candidates, each with its own bit set. The last is for a missing candidate,
// and is zero.
using NarrowRows = std::array<Word, word_bits + 1>;

// Excluded rows are read four at a time, so this many zero rows must follow them.
inline constexpr std::size_t row_group = 4;

class Leaf {
   public:
    explicit Leaf(Word candidates) : all_((Word{1} << count_bits(candidates)) - 1) {
        for (std::size_t& column : columns_) {
            column = lowest_bit(candidates);
            candidates = without_lowest(candidates);
        }
        plan();
    }

    // 64 for each candidate that is missing.
    std::size_t column(std::size_t index) const { return columns_[index]; }

    // Of the `excluded` rows, only those that have all bits of `required` count.
    void solve(const NarrowRows& rows, const Word* excluded, std::size_t excluded_count,
               Word required, Family& cliques) const {
        // A subset survives candidate i if it holds i exactly when its other members are all
        // neighbours of i. Otherwise it is no clique, or i extends it.
        Family dead = ~subsets_of[all_];
        for (std::size_t first = 0; first < leaf_size; first += row_group) {
            const std::uint32_t packed =
                pack_four(rows[columns_[first]], rows[columns_[first + 1]],
                          rows[columns_[first + 2]], rows[columns_[first + 3]]);
            for (std::size_t i = 0; i < row_group; ++i) {
                dead |= subsets_of[(packed >> (8 * i)) & 0xFF] ^ subsets_holding[first + i];
            }
        }
        for (std::size_t first = 0; first < excluded_count; first += row_group) {
            const std::uint32_t packed = pack_four_having(excluded + first, required);
            for (std::size_t i = 0; i < row_group; ++i) {
                dead |= subsets_of[(packed >> (8 * i)) & 0xFF];
            }
        }
        cliques = ~dead;
    }

   private:
    // The packing functions give a byte for each row: its bits in the candidates' columns. Bits
    // for missing candidates are arbitrary, as subsets that hold one are dead from the start.
#ifdef __AVX2__
    void plan() {
        Word bytes = 0;
        for (std::size_t i = 0; i < leaf_size; ++i) bytes |= columns_[i] << (8 * i);
        const __m256i columns = broadcast(bytes);
        const __m256i seven = _mm256_set1_epi8(7);
        constexpr long long second_row = 0x0808080808080808;
        byte_of_column_ = (_mm256_srli_epi64(columns, 3) & seven) |
                          _mm256_set_epi64x(second_row, 0, second_row, 0);
        bit_of_column_ = _mm256_shuffle_epi8(broadcast(0x8040201008040201), columns & seven);
    }

    static __m256i broadcast(Word word) { return _mm256_set1_epi64x(static_cast<long long>(word)); }

    std::uint32_t pack(__m256i four) const {
        const __m256i bits = _mm256_shuffle_epi8(four, byte_of_column_) & bit_of_column_;
        return static_cast<std::uint32_t>(
            _mm256_movemask_epi8(_mm256_cmpeq_epi8(bits, bit_of_column_)));
    }

    std::uint32_t pack_four(Word first, Word second, Word third, Word fourth) const {
        return pack(reinterpret_cast<__m256i>(Family{first, second, third, fourth}));
    }

    std::uint32_t pack_four_having(const Word* rows, Word required) const {
        const __m256i four = _mm256_loadu_si256(reinterpret_cast<const __m256i*>(rows));
        const __m256i wanted = broadcast(required);
        return pack(four & _mm256_cmpeq_epi64(four & wanted, wanted));
    }

    __m256i byte_of_column_;
    __m256i bit_of_column_;
#else
    void plan() {}

    std::uint32_t pack(Word row) const {
        std::uint32_t packed = 0;
        for (std::size_t i = leaf_size; i-- > 0;) {
            packed = (2 * packed) + ((row & bit(columns_[i])) != 0 ? 1 : 0);
        }
        return packed;
    }

    std::uint32_t pack_four(Word first, Word second, Word third, Word fourth) const {
        return pack(first) | (pack(second) << 8) | (pack(third) << 16) | (pack(fourth) << 24);
    }

    std::uint32_t pack_four_having(const Word* rows, Word required) const {
        std::uint32_t packed = 0;
        for (std::size_t i = 0; i < row_group; ++i) {
            if ((rows[i] & required) == required) packed |= pack(rows[i]) << (8 * i);
        }
        return packed;
    }
#endif

    std::array<std::size_t, leaf_size> columns_;
    Word all_;
};

}  // namespace cliquetool
