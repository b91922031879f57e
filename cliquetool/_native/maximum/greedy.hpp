#pragma once

#include "core/interrupt_check.hpp"
#include "maximum/incumbent.hpp"

namespace cliquetool {

// Grows cliques by always taking the candidate of highest worth.
class Greedy {
   public:
    Greedy(const Graph& graph, Incumbent& best)
        : graph_(graph), best_(best), marked_by_(graph.vertex_count(), ~Vertex{0}) {}

    // Only vertices of at least `least` worth are candidates.
    template <class Worth>
    void grow(Vertex root, Worth worth, std::size_t least) {
        clique_.assign(1, root);
        const Vertices neighbours = graph_.neighbours(root);
        candidates_.assign(neighbours.begin(), neighbours.end());
        Vertex next = keep([&](Vertex vertex) { return worth(vertex) >= least; }, worth);
        while (!candidates_.empty() && clique_.size() + candidates_.size() > best_.size()) {
            clique_.push_back(next);
            const Vertex last = next;
            if (graph_.degree(last) > 32 * candidates_.size()) {
                steps += 16 * candidates_.size();
                next = keep([&](Vertex vertex) { return graph_.adjacent(last, vertex); }, worth);
                continue;
            }
            steps += graph_.degree(last);
            for (const Vertex neighbour : graph_.neighbours(last)) marked_by_[neighbour] = last;
            next = keep([&](Vertex vertex) { return marked_by_[vertex] == last; }, worth);
        }
        best_.offer(clique_);
    }

    std::size_t steps = 0;

   private:
    // Returns the best of those that are kept.
    template <class Stays, class Worth>
    Vertex keep(Stays stays, Worth worth) {
        steps += 16 + (2 * candidates_.size());
        interrupts_.tick(candidates_.size());
        std::size_t kept = 0;
        std::uint64_t top = 0;
        for (const Vertex vertex : candidates_) {
            const std::uint64_t does_stay = stays(vertex) ? 1 : 0;
            candidates_[kept] = vertex;
            kept += does_stay;
            top = std::max(top, (std::uint64_t{worth(vertex)} << 32 | vertex) & -does_stay);
        }
        candidates_.resize(kept);
        return static_cast<Vertex>(top);
    }

    const Graph& graph_;
    Incumbent& best_;
    InterruptCheck interrupts_;
    Array<Vertex> marked_by_;  // some neighbour, or none
    std::vector<Vertex> clique_;
    std::vector<Vertex> candidates_;
};

}  // namespace cliquetool
