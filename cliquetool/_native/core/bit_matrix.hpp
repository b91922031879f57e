#pragma once

#include <cassert>

#include "core/array.hpp"
#include "core/bits.hpp"

namespace cliquetool {

// Rows of bits, end to end. One more word follows the last row, since `ColumnPicker` reads rows in
// pairs of words.
class BitMatrix {
   public:
    // All bits start clear.
    void reset(std::size_t rows, std::size_t words) {
        reshape(rows, words);
        std::memset(data_.data(), 0, data_.size() * sizeof(Word));
    }

    // The same for a caller that writes every word that it reads.
    void reshape(std::size_t rows, std::size_t words) {
        const std::size_t needed = (rows * words) + 1;
        if (data_.capacity() < needed) data_ = Array<Word>(needed + (needed / 2));
        data_.resize(needed);
        words_ = words;
    }

    // In each row.
    std::size_t words() const { return words_; }
    Word* row(std::size_t index) { return data_.data() + offset(index); }
    const Word* row(std::size_t index) const { return data_.data() + offset(index); }

   private:
    std::size_t offset(std::size_t index) const {
        assert(index * words_ < data_.size());
        return index * words_;
    }

    std::size_t words_ = 0;
    Array<Word> data_;
};

}  // namespace cliquetool
