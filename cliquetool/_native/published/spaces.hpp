// Three ways to hold the subgraph of one call: adjacency lists, a bit matrix, and a matrix of
// single words. A search is written once over them, and moves to a tighter one as its sets shrink,
// so its memory follows the largest neighbourhood. Local numbers keep label order, so the choice of
// space never changes a step.
//
// `Set` can hold any vertices of the space, and `Few` some neighbours of one vertex. Edges between
// two excluded vertices are never asked for, and may be missing.
#pragma once

#include <functional>

#include "core/column_picker.hpp"
#include "published/sets.hpp"
#include "search/search.hpp"

namespace cliquetool {

struct WordSpace {
    using Set = WordSet;
    using Few = WordSet;

    Vertex vertex(std::size_t local) const { return vertices[local]; }
    std::size_t degree_in(Set set, std::size_t local) const { return among(set, local).size(); }
    Few among(Set set, std::size_t local) const { return {set.bits & rows[local]}; }
    void drop_neighbours(Set& set, std::size_t local) const { set.bits &= ~rows[local]; }

    // Calls `visit(space, candidates, excluded)` with the tightest space that holds both sets.
    template <class Visit>
    void narrow(Few candidates, Few excluded, Visit visit) const {
        visit(*this, candidates, excluded);
    }

    std::array<Word, word_bits> rows;
    std::array<Vertex, word_bits> vertices;
};

class MatrixSpace {
   public:
    using Set = BitSet;
    using Few = BitSet;

    MatrixSpace(std::vector<Vertex> vertices, const Outlet& outlet)
        : vertices_(std::move(vertices)),
          words_(words_for(vertices_.size())),
          rows_((vertices_.size() * words_) + 1),
          outlet_(outlet) {}

    void add_arc(std::size_t from, std::size_t to) { set_bit(&rows_[from * words_], to); }

    Vertex vertex(std::size_t local) const { return vertices_[local]; }
    std::size_t degree_in(const Set& set, std::size_t local) const {
        return count_common(set.data(), row(local), words_);
    }
    Few among(Set set, std::size_t local) const {
        outlet_.check_stop();
        set.apply(row(local), std::bit_and{});
        return set;
    }
    void drop_neighbours(Set& set, std::size_t local) const {
        set.apply(row(local), [](Word own, Word neighbours) { return own & ~neighbours; });
    }

    template <class Visit>
    void narrow(Few candidates, Few excluded, Visit visit) const {
        if (candidates.size() + excluded.size() > word_bits) {
            visit(*this, std::move(candidates), std::move(excluded));
            return;
        }
        WordSpace tight;
        const WordSet packed = pack(candidates, std::move(excluded), tight);
        visit(tight, packed, WordSet{first_bits(picker_.size()) & ~packed.bits});
    }

   private:
    const Word* row(std::size_t local) const { return &rows_[local * words_]; }

    WordSet pack(const Set& candidates, Set members, WordSpace& tight) const {
        members.apply(candidates.data(), std::bit_or{});
        picker_.choose(std::as_const(members).data(), words_);
        WordSet packed;
        for (std::size_t i = 0; i < picker_.size(); ++i) {
            const std::size_t local = picker_.column(i);
            tight.rows[i] = picker_.pack(row(local));
            tight.vertices[i] = vertices_[local];
            packed.bits |= Word{candidates.contains(local)} << i;
        }
        return packed;
    }

    std::vector<Vertex> vertices_;
    std::size_t words_;
    std::vector<Word> rows_;
    const Outlet& outlet_;
    mutable ColumnPicker picker_;
};

class ListSpace {
   public:
    using Set = BitSet;
    using Few = ListSet;

    // With no `vertices`, local numbers are the vertices themselves.
    ListSpace(const Graph& graph, std::vector<Vertex> vertices, const Outlet& outlet)
        : graph_(graph), vertices_(std::move(vertices)), outlet_(outlet) {}

    Vertex vertex(std::size_t local) const {
        return vertices_.empty() ? static_cast<Vertex>(local) : vertices_[local];
    }
    std::size_t degree_in(const Set& set, std::size_t local) const {
        outlet_.check_stop();
        return static_cast<std::size_t>(std::ranges::count_if(
            graph_.neighbours(local), [&](Vertex other) { return set.contains(other); }));
    }
    Few among(const Set& set, std::size_t local) const {
        outlet_.check_stop();
        Few few;
        for (const Vertex other : graph_.neighbours(local)) {
            if (set.contains(other)) few.members.push_back(other);
        }
        return few;
    }
    void drop_neighbours(Set& set, std::size_t local) const {
        for (const Vertex other : graph_.neighbours(local)) set.erase(other);
    }

    template <class Visit>
    void narrow(const Few& candidates, const Few& excluded, Visit visit) const {
        std::vector<Vertex> members(candidates.size() + excluded.size());
        std::ranges::merge(candidates.members, excluded.members, members.begin());
        std::vector<Vertex> vertices;
        BitSet new_candidates(members.size());
        BitSet new_excluded(members.size());
        for (std::size_t i = 0, next = 0; i < members.size(); ++i) {
            const bool is_candidate =
                next < candidates.size() && candidates.members[next] == members[i];
            next += is_candidate ? 1 : 0;
            (is_candidate ? new_candidates : new_excluded).insert(i);
            vertices.push_back(vertex(members[i]));
        }
        if (suits_matrix(members)) {
            const auto matrix = std::make_unique<MatrixSpace>(std::move(vertices), outlet_);
            fill(*matrix, members, new_candidates);
            matrix->narrow(std::move(new_candidates), std::move(new_excluded), visit);
        } else {
            const Graph part = graph_.induced(members, [&](std::size_t) { outlet_.check_stop(); });
            visit(ListSpace(part, std::move(vertices), outlet_), std::move(new_candidates),
                  std::move(new_excluded));
        }
    }

   private:
    // A matrix is used if it is small, or no larger than the lists might be.
    bool suits_matrix(Vertices members) const {
        constexpr std::size_t always = 2048;
        if (members.size() <= always) return true;
        std::size_t arcs = 0;
        for (const Vertex member : members) arcs += std::min(graph_.degree(member), members.size());
        return members.size() * members.size() <= arcs * 8 * sizeof(Vertex);
    }

    void fill(MatrixSpace& matrix, Vertices members, const BitSet& candidates) const {
        candidates.for_each([&](std::size_t from) {
            outlet_.check_stop();
            for_each_common(members, graph_.neighbours(members[from]), [&](std::size_t to) {
                matrix.add_arc(from, to);
                if (!candidates.contains(to)) matrix.add_arc(to, from);
            });
        });
    }

    const Graph& graph_;
    std::vector<Vertex> vertices_;
    const Outlet& outlet_;
};

}  // namespace cliquetool
