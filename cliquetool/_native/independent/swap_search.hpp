#pragma once

#include "core/random.hpp"
#include "independent/component.hpp"
#include "independent/vertex_sets.hpp"

namespace cliquetool {

// An iterated local search on adjacency lists, after Andrade, Resende and Werneck. It forces a few
// vertices into the set, improves that nearby, and goes back if the result is lighter. An
// improvement adds a vertex that outweighs its neighbours in the set, or swaps one member for two.
class SwapSearch {
   public:
    // `start` is an independent set, which is first made maximal.
    SwapSearch(std::shared_ptr<const Graph> graph, VertexWeights weights, Vertices start,
               std::uint64_t seed);

    // Does about this much work, in units of some nanoseconds.
    void run(std::uint64_t work);
    // The best set so far, ascending.
    std::vector<Vertex> members() const;
    // It grows whenever that set has become heavier.
    std::int64_t score() const { return score_; }

   private:
    struct State {
        std::int64_t weight = 0;    // rounded, if the true ones are too large
        std::int64_t blocking = 0;  // the weight of its neighbours in the set,
        Vertex blockers = 0;        // how many those are,
        Vertex blocker = 0;         // and their exclusive or
        bool is_member = false;
    };
    static constexpr Vertex none = ~Vertex{0};

    void perturb();
    void improve();
    void try_swap(Vertex member);
    void force_in(Vertex vertex);
    void flip(Vertex vertex);
    void flip_and_review(Vertex vertex);

    std::shared_ptr<const Graph> graph_;
    std::vector<State> states_;
    Random random_;
    std::int64_t score_ = 0;
    Vertex forced_ = none;  // it may not leave
    VertexQueue to_review_;
    std::vector<Vertex> flipped_;
    std::vector<Vertex> tight_;
    std::int64_t work_left_ = 0;
};

}  // namespace cliquetool
