#pragma once

#include <vector>

#include "core/ordered_graph.hpp"
#include "maximum/incumbent.hpp"
#include "runtime/task.hpp"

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
    std::vector<Task> root_tasks(Vertex first) const;
    Vertex colour_of(Vertex rank) const { return colours_[rank]; }

    const OrderedGraph ordered;

   private:
    void find_greedy_cliques(Incumbent& best) const;
    std::size_t colour(Vertex first);

    std::vector<Vertex> first_with_degree_;  // by later degree: the first rank with at least that
    Array<Vertex> colours_;                  // by rank
};

}  // namespace cliquetool
