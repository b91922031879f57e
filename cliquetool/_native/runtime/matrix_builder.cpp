#include "runtime/matrix_builder.hpp"

#include <numeric>

namespace cliquetool {

const ComplementMatrix& MatrixBuilder::with_ranks(Vertices descending_ranks) {
    const Vertices ranks = descending_ranks;
    slots_.resize(ordered_.graph.vertex_count(), 0);
    matrix_.resize(ranks.size());
    for (Vertex i = 0; i < ranks.size(); ++i) {
        slots_[ranks[i]] = i + 1;
        matrix_.vertices[i] = ordered_.order.vertices[ranks[i]];
        __builtin_prefetch(ordered_.later(ranks[i]).data());
    }
    for (std::size_t i = 0; i < ranks.size(); ++i) {
        if (worker_ != nullptr) worker_->check_stop();
        for (const Vertex later : ordered_.later(ranks[i])) {
            if (const Vertex slot = slots_[later]; slot != 0) {
                set_bit(matrix_.row(i), slot - 1);
                set_bit(matrix_.row(slot - 1), i);
            }
        }
    }
    for (const Vertex rank : ranks) slots_[rank] = 0;
    matrix_.invert();
    return matrix_;
}

const ComplementMatrix& MatrixBuilder::with_vertices(std::vector<Vertex> vertices) {
    for (Vertex& vertex : vertices) vertex = ordered_.order.rank[vertex];
    std::ranges::sort(vertices, std::greater());
    return with_ranks(vertices);
}

const ComplementMatrix& MatrixBuilder::from_rank(Vertex first) {
    std::vector<Vertex> ranks(ordered_.graph.vertex_count() - first);
    std::iota(ranks.rbegin(), ranks.rend(), first);
    return with_ranks(ranks);
}

}  // namespace cliquetool
