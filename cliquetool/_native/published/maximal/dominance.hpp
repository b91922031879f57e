// Cazals and Karande's dominated vertices: candidates that can be in no new maximal clique.
#pragma once

#include "published/maximal/published_search.hpp"

namespace cliquetool {

// Whether one excluded neighbour of the vertex is adjacent to all its candidate neighbours.
template <class Space, class Few>
bool is_strongly_dominated(const Space& space, Few neighbours, Few witnesses) {
    while (!witnesses.empty() && !neighbours.empty()) {
        space.keep_neighbours(witnesses, neighbours.take());
    }
    return !witnesses.empty();
}

// The same for each connected component of those neighbours, each with its own witness.
template <class Space, class Few>
bool is_weakly_dominated(const Space& space, Few neighbours, const Few& all_witnesses) {
    while (!neighbours.empty()) {
        Few witnesses = all_witnesses;
        Few frontier = neighbours.empty_like();
        for (std::size_t member = neighbours.take();; member = frontier.take()) {
            space.keep_neighbours(witnesses, member);
            if (witnesses.empty()) return false;
            space.move_neighbours(neighbours, member, frontier);
            if (frontier.empty()) break;
        }
    }
    return true;
}

// Removes dominated vertices until none is left. Only `suspects`, and the neighbours of those that
// go, can be dominated. Removing one never rescues another, so the order does not matter.
template <class Space, class Set, class Few>
void remove_dominated(Dominance rule, const Space& space, Few suspects, Set& candidates,
                      Set& branches, const Set& excluded) {
    const Set& checked = rule == Dominance::strong_branches_only ? branches : candidates;
    while (!suspects.empty()) {
        Few next_suspects = suspects.empty_like();
        suspects.keep(checked);
        suspects.for_each([&](std::size_t local) {
            Few witnesses = space.among(excluded, local);
            if (witnesses.empty()) return;
            const Few neighbours = space.among(candidates, local);
            if (rule == Dominance::weak
                    ? is_weakly_dominated(space, neighbours, witnesses)
                    : is_strongly_dominated(space, neighbours, std::move(witnesses))) {
                candidates.erase(local);
                branches.erase(local);
                next_suspects.add(neighbours);
            }
        });
        suspects = std::move(next_suspects);
    }
}

}  // namespace cliquetool
