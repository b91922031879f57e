#pragma once

#include <memory>

#include "core/graph.hpp"
#include "core/random.hpp"

namespace cliquetool {

// A local search for a large independent set, after Cai, Su, Luo and Sattar's NuMVC. It holds one
// vertex more than the best set, and swaps vertices until no edge is left among them. An edge that
// stays there gets a growing penalty, which leads out of the plateaus of graphs made from formulas.
class PenaltySearch {
   public:
    // `start` is an independent set.
    PenaltySearch(std::shared_ptr<const Graph> graph, Vertices start, std::uint64_t seed);

    // Does about this much work, in units of some nanoseconds.
    void run(std::uint64_t work);
    // The best set so far, ascending, and its size.
    std::vector<Vertex> members() const;
    std::size_t score() const { return best_size_; }

   private:
    struct State {
        std::uint64_t moved_at = 0;
        std::uint32_t cost = 0;  // the penalties of its edges to members
        bool may_leave = true;   // a neighbour has moved since it came in
    };
    struct Conflict {
        Edge ends;
        std::uint32_t edge;
    };
    static constexpr Vertex none = ~Vertex{0};

    void step();
    void add(Vertex vertex);
    void remove(Vertex vertex);
    void forget_penalties();
    void rank(Vertex vertex);

    std::shared_ptr<const Graph> graph_;
    Random random_;
    std::vector<State> states_;
    std::vector<std::uint8_t> is_member_;
    std::vector<std::uint8_t> is_in_best_;
    std::size_t size_ = 0;
    std::size_t best_size_ = 0;
    Vertex tabu_ = none;

    Array<std::uint32_t> edge_of_;    // by arc
    Array<std::uint32_t> penalties_;  // by edge
    Array<std::uint32_t> place_;      // by edge, among `conflicts_`
    std::vector<Conflict> conflicts_;
    std::uint64_t total_penalty_ = 0;

    // A tournament for the next vertex to add: the cheapest, and then the longest unmoved.
    std::vector<std::uint64_t> keys_;
    std::uint64_t steps_ = 0;
    std::int64_t work_left_ = 0;
};

}  // namespace cliquetool
