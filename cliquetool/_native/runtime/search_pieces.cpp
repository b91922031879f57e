#include "runtime/search_pieces.hpp"

#include <map>
#include <numeric>
#include <queue>

#include "core/interrupt_check.hpp"
#include "runtime/matrix_builder.hpp"

namespace cliquetool {
namespace {

// The estimates are rough, so each shard needs many pieces for their errors to cancel.
std::size_t wanted_pieces(Shard shard) {
    return std::min<std::size_t>(1024 * shard.count, 1 << 19);
}

constexpr std::size_t smallest_to_cut = 12;

// The size of a search tree on a random graph that is as large and as dense.
double estimate(const ComplementMatrix& matrix, const BitSet<0>& candidates) {
    std::size_t non_neighbours = 0;
    candidates.for_each([&](std::size_t i) {
        non_neighbours += count_common(candidates.data(), matrix.row(i), matrix.words());
    });
    auto size = static_cast<double>(candidates.size());
    const double missing = static_cast<double>(non_neighbours) / std::max(1.0, size * size);
    double nodes = 1;
    while (size > smallest_to_cut && nodes < 1e200) {
        nodes *= 1 + (size * missing / 3);
        size -= 1 + (size * missing);
    }
    return nodes;
}

// Cuts the heaviest piece, again and again.
class Cutter {
   public:
    // `matrix_of(top)` gives the matrix of a top piece.
    Cutter(std::function<const ComplementMatrix&(std::size_t)> matrix_of, Branching branching,
           Shard shard)
        : matrix_of_(std::move(matrix_of)), branching_(branching), shard_(shard) {
        for (std::size_t index = 0; index < shard.count; ++index) loads_.emplace(0, index);
    }

    // Tops are numbered as they come.
    void add_top(const ComplementMatrix& matrix, std::vector<Vertex> clique) {
        add(matrix, pieces_.size(), std::move(clique), matrix.all());
    }

    void cut() {
        while (!heaviest_.empty() && pieces_.size() < wanted_pieces(shard_)) {
            const std::size_t index = heaviest_.top().second;
            heaviest_.pop();
            split(index);
        }
    }

    // Each piece goes to the shard that has least so far.
    void deal(std::size_t top, std::vector<Task>& own) {
        for (std::vector<std::size_t> stack{top}; !stack.empty();) {
            Piece& piece = pieces_[stack.back()];
            stack.pop_back();
            for (std::size_t child = piece.end_child; child-- > piece.first_child;)
                stack.push_back(child);
            if (piece.end_child != 0) continue;
            const auto [load, index] = loads_.top();
            loads_.pop();
            loads_.emplace(load + piece.weight, index);
            if (index != shard_.index) continue;
            Task& task = own.emplace_back();
            task.clique = std::move(piece.clique);
            task.candidates = matrix_for(piece.top).vertices_of(piece.candidates);
        }
    }

   private:
    struct Piece {
        std::size_t top;
        std::vector<Vertex> clique;
        BitSet<0> candidates;
        double weight;
        std::size_t first_child = 0;
        std::size_t end_child = 0;
    };
    using Weighted = std::pair<double, std::size_t>;

    const ComplementMatrix& matrix_for(std::size_t top) {
        const auto [place, is_new] = matrices_.try_emplace(top);
        if (is_new) place->second = matrix_of_(top);
        return place->second;
    }

    void add(const ComplementMatrix& matrix, std::size_t top, std::vector<Vertex> clique,
             BitSet<0> candidates) {
        const double weight = estimate(matrix, candidates);
        if (weight > 1 && clique.size() < branching_.deepest)
            heaviest_.emplace(weight, pieces_.size());
        interrupts_.tick(matrix.size() * matrix.words());
        pieces_.push_back({.top = top,
                           .clique = std::move(clique),
                           .candidates = std::move(candidates),
                           .weight = weight});
    }

    void split(std::size_t index) {
        const std::size_t top = pieces_[index].top;
        const ComplementMatrix& matrix = matrix_for(top);
        const std::vector<Vertex> clique = std::move(pieces_[index].clique);
        BitSet<0> candidates = std::move(pieces_[index].candidates);
        BitSet<0> branches = candidates;
        if (branching_.by_pivot) {
            std::pair pivot(matrix.size(), std::size_t{0});
            candidates.for_each([&](std::size_t i) {
                pivot = std::min(
                    pivot, {count_common(candidates.data(), matrix.row(i), matrix.words()), i});
            });
            branches.keep(matrix.row(pivot.second));
            branches.insert(pivot.second);
        }
        pieces_[index].first_child = pieces_.size();
        while (!branches.empty()) {
            const std::size_t vertex = candidates.take_branch(branches);
            std::vector<Vertex> longer = clique;
            longer.push_back(matrix.vertices[vertex]);
            add(matrix, top, std::move(longer), matrix.neighbours_in(candidates, vertex));
        }
        pieces_[index].end_child = pieces_.size();
    }

    std::function<const ComplementMatrix&(std::size_t)> matrix_of_;
    Branching branching_;
    Shard shard_;
    InterruptCheck interrupts_;
    std::vector<Piece> pieces_;
    std::map<std::size_t, ComplementMatrix> matrices_;
    std::priority_queue<Weighted> heaviest_;
    std::priority_queue<Weighted, std::vector<Weighted>, std::greater<>> loads_;
};

// Those that are worth a matrix, in ascending order.
std::vector<Vertex> widest_roots(const OrderedGraph& ordered, Vertex first_rank, Shard shard) {
    std::vector<Vertex> roots;
    for (Vertex rank = first_rank; rank < ordered.graph.vertex_count(); ++rank) {
        if (ordered.later(rank).size() > smallest_to_cut) roots.push_back(rank);
    }
    std::ranges::sort(roots, std::greater(),
                      [&](Vertex rank) { return std::pair(ordered.later(rank).size(), rank); });
    std::size_t count = 0;
    for (std::size_t cells = 0;
         count < std::min(roots.size(), 64 * shard.count) && cells < (1 << 28); ++count) {
        cells += ordered.later(roots[count]).size() * ordered.later(roots[count]).size();
    }
    roots.resize(count);
    std::ranges::sort(roots);
    return roots;
}

}  // namespace

std::vector<Task> shard_of_roots(const OrderedGraph& ordered, Vertex first_rank,
                                 Branching branching, Shard shard) {
    const std::vector<Vertex> roots = widest_roots(ordered, first_rank, shard);
    MatrixBuilder builder(ordered);
    const auto matrix_of = [&](std::size_t top) -> const ComplementMatrix& {
        return builder.with_ranks(ordered.later(roots[top]));
    };
    Cutter cutter(matrix_of, branching, shard);
    for (std::size_t top = 0; top < roots.size(); ++top) {
        cutter.add_top(matrix_of(top), {ordered.order.vertices[roots[top]]});
    }
    cutter.cut();

    // The other roots go round in runs.
    const auto end_rank = static_cast<Vertex>(ordered.graph.vertex_count());
    const auto run = static_cast<Vertex>(1 + (end_rank / wanted_pieces(shard)));
    std::vector<Task> own;
    std::size_t turn = 0;
    for (Vertex rank = first_rank, top = 0; rank < end_rank;) {
        if (top < roots.size() && roots[top] == rank) {
            cutter.deal(top++, own);
            ++rank;
            continue;
        }
        Task task;
        task.first_rank = rank;
        task.end_rank = rank = std::min(rank + run, top < roots.size() ? roots[top] : end_rank);
        if (turn++ % shard.count == shard.index) own.push_back(std::move(task));
    }
    return with_even_shares(std::move(own));
}

std::vector<Task> shard_of_matrix(const ComplementMatrix& matrix, Shard shard) {
    Cutter cutter([&](std::size_t /*top*/) -> const ComplementMatrix& { return matrix; },
                  {.by_pivot = false}, shard);
    cutter.add_top(matrix, {});
    cutter.cut();
    std::vector<Task> own;
    cutter.deal(0, own);
    return with_even_shares(std::move(own));
}

}  // namespace cliquetool
