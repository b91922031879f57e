#pragma once

#include <optional>
#include <vector>

#include "core/ordered_graph.hpp"
#include "maximum/branch_and_bound.hpp"
#include "maximum/filler.hpp"
#include "maximum/tuned_maximum.hpp"

namespace cliquetool {

// What is known of a graph after linear work: a degeneracy order, a greedy clique, and a colouring
// of the core that could hold a larger one. Vertices go by their ranks here.
class Core {
   public:
    Core(const Graph& graph, Incumbent& best, bool is_greedy, Vertices order = {});

    // The lowest rank of a vertex that can be in a clique of more than `size`.
    Vertex first_rank(std::size_t size) const;
    Vertex end_rank() const { return static_cast<Vertex>(ordered.graph.vertex_count()); }

    // A bound on the cliques that start at a root of the core. `seen` is the caller's scratch.
    std::size_t root_bound(Vertex rank, std::vector<Vertex>& seen) const;

    // Runs of the roots from `first` on. The last come first, as they hold the largest cliques.
    std::vector<Task> root_tasks(Vertex first, std::size_t steps_a_task = 1 << 18) const;
    Vertex colour_of(Vertex rank) const { return colours_[rank]; }

    const OrderedGraph ordered;

   private:
    void find_greedy_cliques(Incumbent& best) const;
    std::size_t colour(Vertex first);

    std::vector<Vertex> first_with_degree_;  // by later degree: the first rank with at least that
    Array<Vertex> colours_;                  // by rank
};

// A core that is small enough for one matrix, which all threads share.
struct WholeCore {
    WholeCore(Matrix filled, std::size_t vertex_count, bool is_by_colour = false);

    // For a search that knows what size it has to beat. Empty if the core is, or is too large.
    static std::optional<WholeCore> for_size(const Core& core, const Incumbent& best,
                                             Tuning tuning);

    Task everything() const;
    Bits<0> set_of(Vertices vertices) const;
    BranchAndBound::Order order_below(Vertices clique) const {
        if (keeps_order) return BranchAndBound::Order::fixed;
        return clique.empty() ? BranchAndBound::Order::sorted : BranchAndBound::Order::rough;
    }

    Matrix matrix;
    bool keeps_order;
    std::vector<Vertex> index;  // by vertex
};

}  // namespace cliquetool
