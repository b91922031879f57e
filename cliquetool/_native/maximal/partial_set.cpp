#include "maximal/partial_set.hpp"

#include <cassert>

namespace cliquetool {

PartialSet::PartialSet(const Graph& graph, Vertices order, Path& path, const WorkerContext& worker)
    : graph_(graph),
      path_(path),
      worker_(worker),
      states_(graph.vertex_count(), State::candidate),
      links_(graph.vertex_count() + 2),
      candidates_beside_(graph.vertex_count()),
      candidate_count_(graph.vertex_count()),
      candidate_arcs_(2 * graph.edge_count()) {
    for (const Vertex ring : {head(State::candidate), head(State::excluded)})
        links_[ring] = {.before = ring, .after = ring};
    const Vertex ring = head(State::candidate);
    for (const Vertex vertex : order) {
        candidates_beside_[vertex] = static_cast<Vertex>(graph.degree(vertex));
        if (graph.degree(vertex) > 0) {
            link(vertex, {.before = links_[ring].before, .after = ring});
        } else {
            states_[vertex] = State::member;
            path_.set(size_++, vertex);
            --candidate_count_;
        }
    }
}

bool PartialSet::take(Vertex vertex) {
    if (states_[vertex] != State::candidate) return states_[vertex] == State::member;
    add_member(vertex);
    add_unopposed();
    return true;
}

bool PartialSet::exclude(Vertex vertex) {
    if (states_[vertex] != State::candidate) return states_[vertex] != State::member;
    change(vertex, State::excluded);
    add_unopposed();
    return true;
}

void PartialSet::undo_to(Mark mark) {
    for (; changes_.size() > mark.changes; changes_.pop_back()) {
        const auto [vertex, place, state] = changes_.back();
        if (is_in_ring(states_[vertex])) unlink(vertex);
        link(vertex, place);
        states_[vertex] = state;
        if (state != State::candidate) continue;
        for (const Vertex neighbour : graph_.neighbours(vertex)) ++candidates_beside_[neighbour];
        ++candidate_count_;
        candidate_arcs_ += 2 * std::size_t{candidates_beside_[vertex]};
    }
    size_ = mark.size;
}

// The excluded vertex with the fewest ways to get a neighbour in the set is seen to first. A hub
// goes before its leaves, so that a listing with a limit gets the shorter sets.
std::optional<Vertex> PartialSet::branching_vertex() {
    if (candidate_count_ == 0) return std::nullopt;
    const Vertex ring = head(State::excluded);
    Vertex pivot = links_[ring].after;
    for (Vertex vertex = pivot; vertex != ring; vertex = links_[vertex].after, ++work_) {
        if (candidates_beside_[vertex] < candidates_beside_[pivot]) pivot = vertex;
    }
    const bool is_candidate = pivot == ring;
    if (is_candidate) pivot = links_[head(State::candidate)].after;
    if (candidates_beside_[pivot] == 0) return std::nullopt;
    work_ += graph_.degree(pivot);
    const Vertex beside = *std::ranges::find(graph_.neighbours(pivot), State::candidate,
                                             [&](Vertex neighbour) { return states_[neighbour]; });
    const bool is_hub = candidates_beside_[beside] >= 2 * candidates_beside_[pivot];
    return is_candidate && !is_hub ? pivot : beside;
}

void PartialSet::list_all(State ring, std::vector<Vertex>& list) const {
    list.clear();
    for (Vertex vertex = links_[head(ring)].after; vertex != head(ring);
         vertex = links_[vertex].after)
        list.push_back(vertex);
}

inline void PartialSet::link(Vertex vertex, Link place) {
    links_[vertex] = place;
    links_[place.before].after = links_[place.after].before = vertex;
}

inline void PartialSet::unlink(Vertex vertex) {
    const auto [before, after] = links_[vertex];
    links_[before].after = after;
    links_[after].before = before;
}

inline void PartialSet::change(Vertex vertex, State state) {
    const State was = std::exchange(states_[vertex], state);
    assert(is_in_ring(was) && was < state);
    changes_.push_back({.vertex = vertex, .link = links_[vertex], .state = was});
    unlink(vertex);
    if (state == State::excluded) {
        const Vertex ring = head(state);
        link(vertex, {.before = ring, .after = links_[ring].after});
    }
    if (was != State::candidate) return;
    --candidate_count_;
    candidate_arcs_ -= 2 * std::size_t{candidates_beside_[vertex]};
    for (const Vertex neighbour : graph_.neighbours(vertex)) {
        if (--candidates_beside_[neighbour] == 0 && states_[neighbour] == State::candidate)
            unopposed_.push_back(neighbour);
    }
    work_ += 4 + graph_.degree(vertex);
}

void PartialSet::add_member(Vertex vertex) {
    worker_.check_stop();
    path_.set(size_++, vertex);
    change(vertex, State::member);
    for (const Vertex neighbour : graph_.neighbours(vertex)) {
        if (is_in_ring(states_[neighbour])) change(neighbour, State::beside_member);
    }
}

// No candidate loses a neighbour by these, so the list does not grow meanwhile.
void PartialSet::add_unopposed() {
    for (const Vertex vertex : unopposed_) {
        if (states_[vertex] == State::candidate) add_member(vertex);
    }
    unopposed_.clear();
}

}  // namespace cliquetool
