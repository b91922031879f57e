#pragma once

#include <vector>

#include "core/bit_matrix.hpp"
#include "core/graph.hpp"

namespace cliquetool {

// The bit matrix of the vertices that are adjacent to all of a clique. Its columns are the
// candidates, in label order. There is a row for each column, and then one for each earlier vertex,
// which was excluded before the matrix was made. A subclass fills it.
class Neighbourhood {
   public:
    virtual ~Neighbourhood() = default;

    std::size_t width() const { return width_; }
    std::size_t words() const { return rows_.words(); }
    std::size_t earlier_count() const { return earlier_count_; }
    Vertex vertex(std::size_t column) const { return vertices_[column]; }
    virtual std::size_t column(Vertex vertex) const = 0;
    const Word* row(std::size_t index) const { return rows_.row(index); }
    const BitMatrix& rows() const { return rows_; }

    // For a column, the earlier rows that have it. Only wide searches need them.
    void transpose_earlier();
    const Word* earlier_having(std::size_t column) const { return transposed_.row(column); }

   protected:
    void reshape(std::size_t width, std::size_t most_earlier) {
        width_ = width;
        rows_.reshape(width + most_earlier, words_for(width));
        is_transposed_ = false;
    }

    std::size_t width_ = 0;
    std::size_t earlier_count_ = 0;
    std::vector<Vertex> vertices_;  // by column
    BitMatrix rows_;

   private:
    bool is_transposed_ = false;
    BitMatrix transposed_;
};

}  // namespace cliquetool
