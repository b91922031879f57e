#pragma once

#include <memory>

#include "maximum/core.hpp"
#include "maximum/incumbent.hpp"
#include "maximum/tuning.hpp"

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
                 std::shared_ptr<WeightedIncumbent> incumbent, Tuning chosen);

    const std::shared_ptr<const Graph> graph;
    const std::vector<Weight> weights;
    const std::shared_ptr<WeightedIncumbent> best;
    const Tuning tuning;
    Incumbent largest;
    const Core core;
    std::vector<Root> roots;  // the most promising first
    std::vector<Task> tasks;  // their ranks are indices of `roots`

   private:
    Weight start_greedily();
    void find_roots(Weight to_beat);
    void join_roots_if_dense();
    void cut_into_tasks();
};

}  // namespace cliquetool
