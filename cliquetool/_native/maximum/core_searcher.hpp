#pragma once

#include "maximum/prepared_core.hpp"
#include "maximum/size_search.hpp"
#include "runtime/matrix_builder.hpp"

namespace cliquetool {

// Hands the roots and the tasks of a core to one thread's `SizeSearch`, each in a matrix.
class CoreSearcher {
   public:
    CoreSearcher(const PreparedCore& prepared, SizeSearch& search, const WorkerContext& worker)
        : prepared_(prepared), search_(search), builder_(prepared.core.ordered, &worker) {}

    // No clique that starts at the root is larger.
    std::size_t root_bound(Vertex rank) { return prepared_.core.root_bound(rank, colours_seen_); }

    std::vector<Task> search_root(Vertex rank, std::size_t bound) {
        const OrderedGraph& ordered = prepared_.core.ordered;
        return search_all(builder_.with_ranks(ordered.later(rank)),
                          {&ordered.order.vertices[rank], 1}, bound);
    }

    std::vector<Task> resume(const Task& task) {
        assert(!task.has_roots());
        if (!prepared_.has_matrix()) {
            return search_all(builder_.with_vertices(task.candidates), task.clique,
                              task.size_bound);
        }
        return search_.search(prepared_.matrix(), prepared_.set_of(task.candidates), task.clique,
                              task.size_bound, order_below(task.clique));
    }

   private:
    std::vector<Task> search_all(const ComplementMatrix& matrix, Vertices clique,
                                 std::size_t bound) {
        return search_.search(matrix, matrix.all(), clique, bound, SizeSearch::Order::rough);
    }

    SizeSearch::Order order_below(Vertices clique) const {
        if (prepared_.is_by_colour()) return SizeSearch::Order::fixed;
        return clique.empty() ? SizeSearch::Order::sorted : SizeSearch::Order::rough;
    }

    const PreparedCore& prepared_;
    SizeSearch& search_;
    MatrixBuilder builder_;
    std::vector<Vertex> colours_seen_;
};

}  // namespace cliquetool
