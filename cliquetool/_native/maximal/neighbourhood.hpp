#pragma once

#include <vector>

#include "core/bit_matrix.hpp"
#include "core/ordered_graph.hpp"
#include "runtime/search.hpp"

namespace cliquetool {

// The bit matrix for the cliques that start at one root. Its columns are the root's later
// neighbours, in label order, so its width follows the degeneracy and not the degree. There is a
// row for each column, and then one for each earlier neighbour that meets a column.
class Neighbourhood {
   public:
    explicit Neighbourhood(const OrderedGraph& ordered);

    // First choose the columns, and then fill both kinds of rows, in either order.
    void choose_columns(Vertex rank);
    void fill_columns(const WorkerContext& worker);
    // Leaves out rows of fewer than `least` columns, which is at least 1. False if one has them
    // all, so that no clique starts here.
    bool fill_earlier(std::size_t least, const WorkerContext& worker);

    std::size_t width() const { return width_; }
    std::size_t words() const { return rows_.words(); }
    std::size_t earlier_count() const { return earlier_count_; }
    Vertex vertex(std::size_t column) const { return vertices_[column]; }
    std::size_t column(Vertex vertex) const { return slot_[ordered_.order.rank[vertex]] - 1; }
    const Word* row(std::size_t index) const { return rows_.row(index); }
    const BitMatrix& rows() const { return rows_; }

    // For a column, the earlier rows that have it. Only wide searches need them.
    void transpose_earlier();
    const Word* earlier_having(std::size_t column) const { return transposed_.row(column); }

   private:
    template <class GoesOn>
    void fill_row(const Vertex* ranks, Word* row, GoesOn goes_on);
    void prefetch_list(Vertices ranks, std::size_t index) const;

    const OrderedGraph& ordered_;
    Vertex rank_ = 0;
    bool is_transposed_ = false;
    std::size_t earlier_count_ = 0;
    std::size_t width_ = 0;
    std::vector<Vertex> vertices_;     // by column
    std::vector<Vertex> later_;        // by column: its rank
    Array<Vertex> earlier_;            // ranks; the latest of them stands first as well
    Array<Vertex> slot_;               // by rank: its column plus one, or 0
    std::vector<std::uint8_t> marks_;  // by slot
    BitMatrix rows_;
    BitMatrix transposed_;
};

}  // namespace cliquetool
