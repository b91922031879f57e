#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <span>

#include "core/bits.hpp"

namespace cliquetool {

// Packs up to 64 chosen columns of a wide bit row into one word. It does the work of `pext`, which
// is absent from the baseline and very slow on AMD before Zen 3.
class ColumnPicker {
   public:
    // One more word than this must be readable in each row that is packed.
    void choose(const Word* columns, std::size_t words) {
        count_ = 0;
        for_each_bit(columns, words, [&](std::size_t column) {
            columns_[count_++] = static_cast<std::uint32_t>(column);
        });
        plan();
    }

    void choose(std::span<const std::uint32_t> columns) {
        count_ = columns.size();
        std::ranges::copy(columns, columns_.begin());
        plan();
    }

    std::size_t size() const { return count_; }
    std::size_t column(std::size_t index) const { return columns_[index]; }

#ifdef __AVX2__
    Word pack(const Word* row) const {
        Word packed = pack_half(row, 0, first_half_steps_, 0);
        if (count_ > lanes)
            packed |= pack_half(row, first_half_steps_, step_count_, lanes) << lanes;
        return packed & first_bits(count_);
    }

   private:
    static constexpr std::size_t lanes = 32;
    static constexpr std::size_t piece_bits = 128;

    // A shuffle that brings each column's byte, from one 16-byte piece of the row, to its lane.
    struct Step {
        std::array<std::uint8_t, lanes> source;
        std::size_t first_word;
    };

    void plan() {
        step_count_ = first_half_steps_ = 0;
        for (std::size_t i = 0; i < count_; ++i) {
            const std::size_t column = columns_[i];
            const std::size_t first_word = column / piece_bits * 2;
            // Columns mostly ascend, so the piece's step is looked for from the end.
            const std::size_t half_start = i < lanes ? 0 : first_half_steps_;
            std::size_t step = step_count_;
            while (step > half_start && steps_[step - 1].first_word != first_word) --step;
            if (step == half_start) {
                steps_[step_count_].source.fill(0x80);  // a lane with this source gets zero
                steps_[step_count_].first_word = first_word;
                step = ++step_count_;
                if (i < lanes) first_half_steps_ = step_count_;
            }
            steps_[step - 1].source[i % lanes] = column % piece_bits / 8;
            bit_in_byte_[i] = static_cast<std::uint8_t>(1U << (column % 8));
        }
    }

    Word pack_half(const Word* row, std::size_t step, std::size_t end, std::size_t lane) const {
        __m256i bytes = _mm256_setzero_si256();
        for (; step < end; ++step) {
            const __m256i piece = _mm256_broadcastsi128_si256(
                _mm_loadu_si128(reinterpret_cast<const __m128i*>(row + steps_[step].first_word)));
            bytes |= _mm256_shuffle_epi8(piece, load(steps_[step].source.data()));
        }
        const __m256i wanted = load(&bit_in_byte_[lane]);
        return static_cast<std::uint32_t>(
            _mm256_movemask_epi8(_mm256_cmpeq_epi8(bytes & wanted, wanted)));
    }

    static __m256i load(const std::uint8_t* bytes) {
        return _mm256_loadu_si256(reinterpret_cast<const __m256i*>(bytes));
    }

    std::array<Step, word_bits> steps_;
    std::array<std::uint8_t, word_bits> bit_in_byte_{};
    std::size_t step_count_ = 0;
    std::size_t first_half_steps_ = 0;
#else
    Word pack(const Word* row) const {
        Word packed = 0;
        for (std::size_t i = count_; i-- > 0;) {
            packed = (2 * packed) + (has_bit(row, columns_[i]) ? 1 : 0);
        }
        return packed;
    }

   private:
    void plan() {}
#endif

    std::array<std::uint32_t, word_bits> columns_;
    std::size_t count_ = 0;
};

}  // namespace cliquetool
