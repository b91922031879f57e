#pragma once

#include <ranges>
#include <vector>

#include "core/graph.hpp"

namespace cliquetool {

// A part of a search that needs nothing from the other parts.
struct Task {
    // With no `clique`: all cliques whose first vertex in degeneracy order has one of these ranks.
    Vertex first_rank = 0;
    Vertex end_rank = 0;
    // Else: the maximal cliques that hold `clique` and otherwise only `candidates`.
    std::vector<Vertex> clique;
    std::vector<Vertex> candidates;

    double share = 0;       // a guess at its part of the whole work
    std::size_t bound = 0;  // in a search for a maximum clique: none here is larger
};

// How many outermost branches a branch and bound leaves as a task each, to keep other threads busy.
inline constexpr std::size_t branches_to_share = 32;

// One of `count` disjoint parts of a search, from 0.
struct Shard {
    std::size_t index = 0;
    std::size_t count = 1;
};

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
