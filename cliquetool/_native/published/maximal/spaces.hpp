// Three ways to hold the subgraph of one call: adjacency lists, a bit matrix, and rows of one or
// two words. A search is written once over them, and moves to a tighter one as its sets shrink, so
// its memory follows the largest neighbourhood. Local numbers keep label order, so the choice of
// space never changes a step.
//
// `Set` can hold any vertices of the space, and `Few` some neighbours of one vertex. Edges between
// two excluded vertices are never asked for, and may be missing.
#pragma once

#include "core/column_picker.hpp"
#include "published/maximal/sets.hpp"
#include "runtime/search.hpp"

namespace cliquetool {

template <class Bits>
struct SmallSpace;

// Packs two sets of a wider space, and visits them there. It is not inlined, so that a deep search
// of wide calls does not carry these arrays on its stack.
template <class Bits, class Wider, class Set, class Visit>
[[gnu::noinline]] void visit_small(const Wider& wider, const Set& candidates, Set members,
                                   Visit visit) {
    SmallSpace<Bits> tight;
    SmallSet<Bits> new_candidates;
    SmallSet<Bits> new_excluded;
    std::array<std::uint32_t, SmallSet<Bits>::capacity> locals;
    std::size_t size = 0;
    members.add(candidates);
    members.for_each([&](std::size_t local) {
        const bool is_candidate = candidates.contains(local);
        new_candidates.bits |= Bits{is_candidate} << size;
        new_excluded.bits |= Bits{!is_candidate} << size;
        tight.vertices[size] = wider.vertex(local);
        tight.rows[size] = 0;
        locals[size++] = static_cast<Vertex>(local);
    });
    ColumnPicker().cut_square(
        std::span(locals).first(size), size == 0 ? 0 : words_for(locals[size - 1] + 1),
        [&](std::size_t local) { return wider.row(local); },
        [&](std::size_t i, std::size_t first, Word word) { tight.rows[i] |= Bits{word} << first; });
    visit(tight, new_candidates, new_excluded);
}

template <class Bits>
struct SmallSpace {
    using Set = SmallSet<Bits>;
    using Few = Set;

    Vertex vertex(std::size_t local) const { return vertices[local]; }
    std::size_t degree_in(Set set, std::size_t local) const { return among(set, local).size(); }
    Few among(Set set, std::size_t local) const { return {set.bits & rows[local]}; }
    void drop_neighbours(Set& set, std::size_t local) const { set.bits &= ~rows[local]; }
    static Few few(Set set) { return set; }
    void keep_neighbours(Few& set, std::size_t local) const { set.bits &= rows[local]; }
    void move_neighbours(Few& from, std::size_t local, Few& to) const {
        to.add(among(from, local));
        drop_neighbours(from, local);
    }

    // Calls `visit(space, candidates, excluded)` with a tight space that holds both sets.
    template <class Visit>
    void narrow(Few candidates, Few excluded, Visit visit) const {
        if constexpr (Set::capacity > word_bits) {
            // Packing pays only if the search below is long.
            constexpr std::size_t worth_packing = 20;
            if (candidates.size() >= worth_packing &&
                candidates.size() + excluded.size() <= word_bits) {
                visit_small<Word>(*this, candidates, excluded, visit);
                return;
            }
        }
        visit(*this, candidates, excluded);
    }

    const Word* row(std::size_t local) const { return reinterpret_cast<const Word*>(&rows[local]); }

    std::array<Bits, Set::capacity> rows;
    std::array<Vertex, Set::capacity> vertices;
};

class MatrixSpace {
   public:
    using Set = CountedSet;
    using Few = CountedSet;

    MatrixSpace(std::vector<Vertex> vertices, const WorkerContext& worker)
        : vertices_(std::move(vertices)), worker_(worker) {
        rows_.reset(vertices_.size(), words_for(vertices_.size()));
    }

    void add_arc(std::size_t from, std::size_t to) { set_bit(rows_.row(from), to); }

    Vertex vertex(std::size_t local) const { return vertices_[local]; }
    std::size_t degree_in(const Set& set, std::size_t local) const {
        return count_common(set.data(), row(local), rows_.words());
    }
    Few among(Set set, std::size_t local) const {
        worker_.check_stop();
        keep_neighbours(set, local);
        return set;
    }
    void drop_neighbours(Set& set, std::size_t local) const {
        set.apply(row(local), [](Word own, Word neighbours) { return own & ~neighbours; });
    }
    static Few few(Set set) { return set; }
    void keep_neighbours(Few& set, std::size_t local) const {
        set.apply(row(local), std::bit_and{});
    }
    void move_neighbours(Few& from, std::size_t local, Few& to) const {
        from.move_to(to, row(local));
    }

    template <class Visit>
    void narrow(Few candidates, Few excluded, Visit visit) const {
        const std::size_t size = candidates.size() + excluded.size();
        if (size <= word_bits) {
            visit_small<Word>(*this, candidates, excluded, visit);
        } else if (size <= 2 * word_bits) {
            visit_small<DoubleWord>(*this, candidates, excluded, visit);
        } else if (2 * size <= vertices_.size()) {
            visit_smaller(candidates, std::move(excluded), visit);
        } else {
            visit(*this, std::move(candidates), std::move(excluded));
        }
    }

    const Word* row(std::size_t local) const { return rows_.row(local); }

   private:
    template <class Visit>
    [[gnu::noinline]] void visit_smaller(const Set& candidates, Set members, Visit visit) const {
        members.add(candidates);
        const std::size_t size = members.size();
        std::vector<Vertex> locals;
        MatrixSpace tight(std::vector<Vertex>(size), worker_);
        CountedSet new_candidates(size);
        CountedSet new_excluded(size);
        members.for_each([&](std::size_t local) {
            (candidates.contains(local) ? new_candidates : new_excluded).insert(locals.size());
            tight.vertices_[locals.size()] = vertices_[local];
            locals.push_back(static_cast<Vertex>(local));
        });
        ColumnPicker().cut_square(locals, rows_, tight.rows_);
        visit(tight, std::move(new_candidates), std::move(new_excluded));
    }

    std::vector<Vertex> vertices_;
    BitMatrix rows_;
    const WorkerContext& worker_;
};

class ListSpace {
   public:
    using Set = CountedSet;
    using Few = ListSet;

    // With no `vertices`, local numbers are the vertices themselves.
    ListSpace(const Graph& graph, std::vector<Vertex> vertices, const WorkerContext& worker)
        : graph_(graph), vertices_(std::move(vertices)), worker_(worker) {}

    Vertex vertex(std::size_t local) const {
        return vertices_.empty() ? static_cast<Vertex>(local) : vertices_[local];
    }
    std::size_t degree_in(const Set& set, std::size_t local) const {
        worker_.check_stop();
        return static_cast<std::size_t>(std::ranges::count_if(
            graph_.neighbours(local), [&](Vertex other) { return set.contains(other); }));
    }
    Few among(const Set& set, std::size_t local) const {
        worker_.check_stop();
        Few few;
        for (const Vertex other : graph_.neighbours(local)) {
            if (set.contains(other)) few.members.push_back(other);
        }
        return few;
    }
    void drop_neighbours(Set& set, std::size_t local) const {
        for (const Vertex other : graph_.neighbours(local)) set.erase(other);
    }
    static Few few(const Set& set) {
        Few all;
        set.for_each([&](std::size_t local) { all.members.push_back(static_cast<Vertex>(local)); });
        return all;
    }
    void keep_neighbours(Few& set, std::size_t local) const {
        worker_.check_stop();
        std::size_t kept = 0;
        const Vertices members = set.members;
        for_each_common(members, graph_.neighbours(local),
                        [&](std::size_t i) { set.members[kept++] = members[i]; });
        set.members.resize(kept);
    }
    void move_neighbours(Few& from, std::size_t local, Few& to) const {
        const std::size_t before = to.size();
        for_each_common(from.members, graph_.neighbours(local),
                        [&](std::size_t index) { to.members.push_back(from.members[index]); });
        if (to.size() == before) return;
        const Vertices moved = Vertices(to.members).subspan(before);
        std::erase_if(from.members,
                      [&](Vertex other) { return std::ranges::binary_search(moved, other); });
    }

    template <class Visit>
    void narrow(const Few& candidates, const Few& excluded, Visit visit) const {
        std::vector<Vertex> members(candidates.size() + excluded.size());
        std::ranges::merge(candidates.members, excluded.members, members.begin());
        std::vector<Vertex> vertices;
        CountedSet new_candidates(members.size());
        CountedSet new_excluded(members.size());
        for (std::size_t i = 0, next = 0; i < members.size(); ++i) {
            const bool is_candidate =
                next < candidates.size() && candidates.members[next] == members[i];
            next += is_candidate ? 1 : 0;
            (is_candidate ? new_candidates : new_excluded).insert(i);
            vertices.push_back(vertex(members[i]));
        }
        if (suits_matrix(members)) {
            const auto matrix = std::make_unique<MatrixSpace>(std::move(vertices), worker_);
            fill(*matrix, members, new_candidates);
            matrix->narrow(std::move(new_candidates), std::move(new_excluded), visit);
        } else {
            const Graph part = graph_.induced(members, [&](std::size_t) { worker_.check_stop(); });
            visit(ListSpace(part, std::move(vertices), worker_), std::move(new_candidates),
                  std::move(new_excluded));
        }
    }

    // A matrix is used if it is small, or no larger than the lists might be.
    bool suits_matrix(Vertices members) const {
        constexpr std::size_t always = 1024;
        if (members.size() <= always) return true;
        std::size_t arcs = 0;
        for (const Vertex member : members) arcs += std::min(graph_.degree(member), members.size());
        return members.size() * members.size() <= arcs * 8 * sizeof(Vertex);
    }

   private:
    void fill(MatrixSpace& matrix, Vertices members, const CountedSet& candidates) const {
        candidates.for_each([&](std::size_t from) {
            worker_.check_stop();
            for_each_common(members, graph_.neighbours(members[from]), [&](std::size_t to) {
                matrix.add_arc(from, to);
                if (!candidates.contains(to)) matrix.add_arc(to, from);
            });
        });
    }

    const Graph& graph_;
    std::vector<Vertex> vertices_;
    const WorkerContext& worker_;
};

}  // namespace cliquetool
