#pragma once

#include <optional>

#include "runtime/search.hpp"

namespace cliquetool {

// An independent set on its way to being maximal, on adjacency lists, with steps that can be
// undone. A candidate may yet join it. An excluded vertex may not, so a neighbour of it must. All
// other vertices are settled: they are members, or adjacent to one.
//
// A candidate that is adjacent to no other candidate joins by itself.
class PartialSet {
   public:
    // Where to go back to.
    struct Mark {
        std::size_t changes;
        std::size_t size;
    };

    // It keeps its members in `path`, and prefers to branch on the first in `order`.
    PartialSet(const Graph& graph, Vertices order, Path& path, const WorkerContext& worker);

    // Each is false if that contradicts the steps before it.
    bool take(Vertex vertex);
    bool exclude(Vertex vertex);
    Mark mark() const { return {.changes = changes_.size(), .size = size_}; }
    void undo_to(Mark mark);

    // A candidate to take or to exclude. None if the set is maximal or cannot become so.
    std::optional<Vertex> branching_vertex();
    bool is_maximal() const { return candidate_count_ == 0 && is_empty(State::excluded); }

    std::size_t size() const { return size_; }
    std::size_t candidate_count() const { return candidate_count_; }
    // The sum of the degrees among the candidates.
    std::size_t candidate_arcs() const { return candidate_arcs_; }
    std::size_t candidates_beside(Vertex vertex) const { return candidates_beside_[vertex]; }
    std::uint64_t work() const { return work_; }

    void list_candidates(std::vector<Vertex>& list) const { list_all(State::candidate, list); }
    void list_excluded(std::vector<Vertex>& list) const { list_all(State::excluded, list); }

   private:
    enum class State : std::uint8_t { candidate, excluded, member, beside_member };

    // The candidates form one ring, and the excluded vertices another.
    struct Link {
        Vertex before;
        Vertex after;
    };
    struct Change {
        Vertex vertex;
        Link link;
        State state;
    };

    static bool is_in_ring(State state) { return state <= State::excluded; }
    Vertex head(State ring) const {
        return static_cast<Vertex>(states_.size()) + static_cast<Vertex>(ring);
    }
    bool is_empty(State ring) const { return links_[head(ring)].after == head(ring); }
    void list_all(State ring, std::vector<Vertex>& list) const;
    void link(Vertex vertex, Link place);
    void unlink(Vertex vertex);
    void change(Vertex vertex, State state);
    void add_member(Vertex vertex);
    void add_unopposed();

    const Graph& graph_;
    Path& path_;
    const WorkerContext& worker_;
    Array<State> states_;
    Array<Link> links_;
    Array<Vertex> candidates_beside_;  // by vertex: how many of its neighbours are candidates
    Array<Change> changes_;
    Array<Vertex> unopposed_;
    std::size_t size_ = 0;
    std::size_t candidate_count_;
    std::size_t candidate_arcs_;
    std::uint64_t work_ = 0;
};

}  // namespace cliquetool
