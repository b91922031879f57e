#pragma once

#include <ranges>
#include <vector>

#include "core/graph.hpp"

namespace cliquetool {

// A part of a search that needs nothing from the other parts.
struct Task {
    // Either the cliques whose root, their first vertex in degeneracy order, has such a rank,
    Vertex first_rank = 0;
    Vertex end_rank = 0;
    // or those that hold `clique` and otherwise only `candidates`. See also conflict_search.hpp.
    std::vector<Vertex> clique;
    std::vector<Vertex> candidates;

    double share = 0;  // a guess at its part of the whole work

    // Each kind of search uses its own of the rest.
    std::size_t size_bound = 0;      // maximum cliques: none here is larger
    std::size_t optional_count = 0;  // one size: so many at the end of `clique` may be left out
    Vertex root_index = 0;           // weights: the plan's root whose matrix has the candidates
    Weight weight_bound = 0;         // weights: no clique here is heavier

    static Task of_roots(Vertex first, Vertex end) {
        Task task;
        task.first_rank = first;
        task.end_rank = end;
        return task;
    }
    bool has_roots() const { return first_rank < end_rank; }
};

// Cuts consecutive `ranks`, which ascend or descend, into tasks of about `steps_a_task`.
// `add(task, rank)` is called for each rank, and returns the steps of that root.
template <class Ranks, class Add>
std::vector<Task> group_roots(Ranks ranks, std::size_t steps_a_task, Add add) {
    std::vector<Task> tasks;
    std::size_t steps = steps_a_task;
    for (const Vertex rank : ranks) {
        if (steps >= steps_a_task) {
            tasks.push_back(Task::of_roots(rank, rank));
            steps = 0;
        }
        Task& task = tasks.back();
        task.first_rank = std::min(task.first_rank, rank);
        task.end_rank = std::max(task.end_rank, rank + 1);
        steps += add(task, rank);
    }
    return tasks;
}

// A vertex order that tasks from elsewhere refer to. Empty, to let the search find its own.
using GivenOrder = std::vector<Vertex>;

inline std::vector<Task> with_even_shares(std::vector<Task> tasks) {
    for (Task& task : tasks) task.share = 1.0 / static_cast<double>(tasks.size());
    return tasks;
}

// Deals out a task's share to what it has left, and returns the part that is done. The later tasks
// are nearer the root, and hold more.
inline double pass_on_share(double share, std::vector<Task>& rest) {
    for (Task& task : std::views::reverse(rest)) task.share = share /= 2;
    return share;
}

}  // namespace cliquetool
