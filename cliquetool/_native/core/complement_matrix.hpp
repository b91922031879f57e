#pragma once

#include <vector>

#include "core/bits.hpp"
#include "core/graph.hpp"

namespace cliquetool {

// A subgraph as the bit rows of its complement. A vertex's *non-neighbours* are the others that it
// is not adjacent to. Colourings take the vertices in this order, and searches take them from the
// end.
class ComplementMatrix {
   public:
    // Rows of up to eight words are padded to a width that the search is compiled for.
    static constexpr std::size_t stride_for(std::size_t size) {
        return words_for(size) <= 8 ? std::bit_ceil(words_for(size)) : words_for(size);
    }

    // The rows start empty.
    void reset(std::size_t size) {
        vertices.resize(size);
        words_ = stride_for(size);
        rows_.assign((size * words_) + 1, 0);
    }

    // Turns rows that were filled with neighbours into rows of non-neighbours.
    void invert() {
        for (std::size_t index = 0; index < size(); ++index) {
            for (std::size_t i = 0; i < words_for(size()); ++i) {
                row(index)[i] ^= first_bits(size() - (i * word_bits));
            }
            clear_bit(row(index), index);
        }
    }

    std::size_t size() const { return vertices.size(); }
    std::size_t words() const { return words_; }
    Word* row(std::size_t index) { return &rows_[index * words_]; }
    const Word* row(std::size_t index) const { return rows_.data() + (index * words_); }

    std::vector<Vertex> vertices;

   private:
    std::size_t words_ = 0;
    std::vector<Word> rows_;
};

}  // namespace cliquetool
