// The bit work of cutting a search into pieces without doing it; _runtime/shards.py chooses the
// cuts. Every shard must make the same ones, so the estimates use only arithmetic that rounds alike
// on every machine.
#pragma once

#include <map>

#include "core/interrupt_check.hpp"
#include "runtime/matrix_builder.hpp"

namespace cliquetool {

// Each piece is a clique and its candidates. Pieces are numbered as they are made, and each
// function that makes some returns estimates of their search trees.
class SearchPieces {
   public:
    // With so few candidates, a piece counts as a single node.
    static constexpr std::size_t few_candidates = 12;

    explicit SearchPieces(std::shared_ptr<const Search> search);

    // By rank, the number of later neighbours.
    std::vector<std::size_t> root_widths() const;

    // All cliques that start at a root.
    double add_root(Vertex rank);
    // All cliques of a matrix.
    double add_matrix(const ComplementMatrix& matrix);
    // Replaces a piece by the branches that a pivot leaves, or else by one for each candidate, from
    // the last on, as the maximum solver would.
    std::vector<double> split(std::size_t index, bool by_pivot);

    Task task(std::size_t index);

   private:
    struct Piece {
        Vertex root;  // a rank, or `no_root`
        std::vector<Vertex> clique;
        BitSet<0> candidates;
    };
    static constexpr Vertex no_root = ~Vertex{0};

    double add(const ComplementMatrix& matrix, Piece piece);
    const ComplementMatrix& matrix_of(Vertex root);

    std::shared_ptr<const Search> search_;
    const OrderedGraph& ordered_;
    MatrixBuilder builder_;
    InterruptCheck interrupts_;
    std::vector<Piece> pieces_;
    std::map<Vertex, ComplementMatrix> matrices_;  // by root, from when they are needed again
};

}  // namespace cliquetool
