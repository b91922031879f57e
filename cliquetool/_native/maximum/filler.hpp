#pragma once

#include "core/ordered_graph.hpp"
#include "maximum/matrix.hpp"
#include "search/search.hpp"

namespace cliquetool {

// One thread's means to make matrices of parts of a graph. Each is good until the next.
class MatrixFiller {
   public:
    explicit MatrixFiller(const OrderedGraph& ordered, const Outlet* outlet = nullptr)
        : ordered_(ordered), outlet_(outlet) {}

    const Matrix& with_ranks(Vertices descending_ranks);
    const Matrix& with_vertices(std::vector<Vertex> vertices);
    const Matrix& from_rank(Vertex first);

   private:
    const OrderedGraph& ordered_;
    const Outlet* outlet_;
    Matrix matrix_;
    Array<Vertex> slots_;  // by rank: its index in the matrix plus one, or 0
};

}  // namespace cliquetool
