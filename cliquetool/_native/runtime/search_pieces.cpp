#include "runtime/search_pieces.hpp"

#include <stdexcept>

namespace cliquetool {
namespace {

const OrderedGraph& ordered_graph_of(const Search& search) {
    if (search.ordered_graph() == nullptr) throw std::invalid_argument("this search has no roots");
    return *search.ordered_graph();
}

// The size of a search tree on a random graph that is as large and as dense.
double estimate(const ComplementMatrix& matrix, const BitSet<0>& candidates) {
    std::size_t non_neighbours = 0;
    candidates.for_each([&](std::size_t i) {
        non_neighbours += count_common(candidates.data(), matrix.row(i), matrix.words());
    });
    auto size = static_cast<double>(candidates.size());
    const double missing = static_cast<double>(non_neighbours) / std::max(1.0, size * size);
    double nodes = 1;
    while (size > SearchPieces::few_candidates && nodes < 1e200) {
        nodes *= 1 + (size * missing / 3);
        size -= 1 + (size * missing);
    }
    return nodes;
}

// The pivot has fewest non-neighbours. The branches are those and the pivot itself.
BitSet<0> pivot_branches(const ComplementMatrix& matrix, BitSet<0> candidates) {
    std::pair pivot(matrix.size(), std::size_t{0});
    candidates.for_each([&](std::size_t i) {
        pivot =
            std::min(pivot, {count_common(candidates.data(), matrix.row(i), matrix.words()), i});
    });
    candidates.keep(matrix.row(pivot.second));
    candidates.insert(pivot.second);
    return candidates;
}

}  // namespace

SearchPieces::SearchPieces(std::shared_ptr<const Search> search)
    : search_(std::move(search)), ordered_(ordered_graph_of(*search_)), builder_(ordered_) {}

std::vector<std::size_t> SearchPieces::root_widths() const {
    std::vector<std::size_t> widths(ordered_.graph.vertex_count());
    for (Vertex rank = 0; rank < widths.size(); ++rank) widths[rank] = ordered_.later(rank).size();
    return widths;
}

double SearchPieces::add_root(Vertex rank) {
    const Vertex vertex = ordered_.order.vertices.at(rank);
    const ComplementMatrix& matrix = builder_.with_ranks(ordered_.later(rank));
    return add(matrix, {.root = rank, .clique = {vertex}, .candidates = matrix.all()});
}

double SearchPieces::add_matrix(const ComplementMatrix& matrix) {
    matrices_[no_root] = matrix;
    return add(matrix, {.root = no_root, .clique = {}, .candidates = matrix.all()});
}

std::vector<double> SearchPieces::split(std::size_t index, bool by_pivot) {
    Piece piece = std::move(pieces_.at(index));
    if (piece.candidates.empty()) return {};
    const ComplementMatrix& matrix = matrix_of(piece.root);
    BitSet<0> branches = by_pivot ? pivot_branches(matrix, piece.candidates) : piece.candidates;
    std::vector<double> estimates;
    while (!branches.empty()) {
        const std::size_t branch = piece.candidates.take_branch(branches);
        Piece child{.root = piece.root,
                    .clique = piece.clique,
                    .candidates = matrix.neighbours_in(piece.candidates, branch)};
        child.clique.push_back(matrix.vertices[branch]);
        estimates.push_back(add(matrix, std::move(child)));
    }
    return estimates;
}

Task SearchPieces::task(std::size_t index) {
    const Piece& piece = pieces_.at(index);
    return {.clique = piece.clique,
            .candidates = matrix_of(piece.root).vertices_of(piece.candidates)};
}

double SearchPieces::add(const ComplementMatrix& matrix, Piece piece) {
    interrupts_.tick(matrix.size() * matrix.words());
    return estimate(matrix, pieces_.emplace_back(std::move(piece)).candidates);
}

const ComplementMatrix& SearchPieces::matrix_of(Vertex root) {
    const auto [place, is_new] = matrices_.try_emplace(root);
    if (is_new) place->second = builder_.with_ranks(ordered_.later(root));
    return place->second;
}

}  // namespace cliquetool
