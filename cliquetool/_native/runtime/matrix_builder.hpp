#pragma once

#include "core/complement_matrix.hpp"
#include "core/ordered_graph.hpp"
#include "runtime/search.hpp"

namespace cliquetool {

// One thread's means to make matrices of parts of a graph. Each is good until the next.
class MatrixBuilder {
   public:
    explicit MatrixBuilder(const OrderedGraph& ordered, const WorkerContext* worker = nullptr)
        : ordered_(ordered), worker_(worker) {}

    const ComplementMatrix& with_ranks(Vertices descending_ranks);
    const ComplementMatrix& with_vertices(std::vector<Vertex> vertices);
    const ComplementMatrix& from_rank(Vertex first);

   private:
    const OrderedGraph& ordered_;
    const WorkerContext* worker_;
    ComplementMatrix matrix_;
    Array<Vertex> slots_;  // by rank: its index in the matrix plus one, or 0
};

}  // namespace cliquetool
