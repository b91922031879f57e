#pragma once

#include <vector>

#include "core/bits.hpp"
#include "core/degeneracy.hpp"
#include "search/search.hpp"

namespace cliquetool {

struct OrderedGraph {
    explicit OrderedGraph(const Graph& whole);

    const Graph& graph;
    DegeneracyOrder order;
    VertexLists later;  // by rank: the ranks of its later neighbours, descending
};

// The bit matrix for the cliques that start at one root. Its columns are the root's later
// neighbours, in label order, so its width follows the degeneracy and not the degree. There is a
// row for each column, and then one for each earlier neighbour that meets a column.
class Neighbourhood {
   public:
    explicit Neighbourhood(const OrderedGraph& ordered);

    // False if an earlier neighbour is adjacent to all later ones, so that no clique starts here.
    bool build(Vertex rank, const Outlet& outlet);
    bool is_built_for(Vertex rank) const { return built_ && rank_ == rank; }

    std::size_t width() const { return vertices_.size(); }
    std::size_t words() const { return words_; }
    std::size_t earlier_count() const { return earlier_count_; }
    Vertex vertex(std::size_t column) const { return vertices_[column]; }
    std::size_t column(Vertex vertex) const { return slot_[ordered_.order.rank[vertex]] - 1; }
    const Word* row(std::size_t index) const { return &rows_[index * words_]; }

    // For a column, the earlier rows that have it. Only wide searches need them.
    void transpose_earlier();
    const Word* earlier_having(std::size_t column) const {
        return transposed_.data() + (column * words_for(earlier_count_));
    }

   private:
    void choose_columns(Vertex rank);
    void fill_row(Vertex rank, Word* row);

    const OrderedGraph& ordered_;
    Vertex rank_ = 0;
    bool built_ = false;
    bool is_transposed_ = false;
    std::size_t words_ = 0;
    std::size_t earlier_count_ = 0;
    std::vector<Vertex> vertices_;     // by column
    std::vector<Vertex> earlier_;      // ranks
    Array<Vertex> slot_;               // by rank: its column plus one, or 0
    std::vector<std::uint8_t> marks_;  // by slot
    Array<Word> rows_;
    std::vector<Word> transposed_;
};

}  // namespace cliquetool
