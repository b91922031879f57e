#pragma once

#include <memory>

#include "maximum/core.hpp"
#include "maximum/solver.hpp"
#include "maximum/weighted/weighted_incumbent.hpp"

namespace cliquetool {

// What is known of a weighted graph after linear work: a first clique, and where to look for a
// heavier one.
struct WeightedPlan {
    // The cliques that start at one vertex; or with `is_whole`, all among the ranks from it on.
    struct Root {
        Weight bound;
        Vertex rank;
        bool is_whole = false;
    };

    WeightedPlan(std::shared_ptr<const Graph> whole, std::vector<Weight> by_vertex,
                 std::shared_ptr<WeightedIncumbent> so_far, Tuning chosen);

    const std::shared_ptr<const Graph> graph;
    const std::vector<Weight> weights;
    const std::shared_ptr<WeightedIncumbent> best;
    const Tuning tuning;
    Incumbent largest;
    const Core core;
    std::vector<Root> roots;  // the most promising first
    // Their ranks are places in `roots`, and their `bound` is the number of a part of `best`. A
    // task with candidates is what is left of the root at `first_rank`.
    std::vector<Task> tasks;

   private:
    Weight start_greedily();
    void find_roots(Weight to_beat);
    void join_roots_if_dense();
    void cut_into_tasks();
};

}  // namespace cliquetool
