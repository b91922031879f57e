#include "maximum/size_search.hpp"

namespace cliquetool {
namespace {

// A call with this many branches, times the vertices still needed, has a subtree that repays a
// narrower matrix, or a fresh order.
constexpr std::size_t weight_for_repacking = 16;
constexpr std::size_t weight_for_sorting = 800;

}  // namespace

std::vector<Task> BranchAndBound::search(const ComplementMatrix& matrix,
                                         const BitSet<0>& candidates, Vertices clique,
                                         std::size_t bound, Order order) {
    clique_.assign(clique.begin(), clique.end());
    keeps_order_ = order == Order::fixed;
    bound_ = bound;
    next_ = Next::go_on;
    matrices_in_use_ = open_loops_ = 0;
    if (lists()) plan_pause();  // so that no cut depends on what this thread did before
    work_at_start_ = work_;
    earliest_leave_ = ~std::uint64_t{0};
    matrix.with_all([&](auto set) {
        set.keep(candidates.data());
        expand(matrix, set, order != Order::rough);
    });
    if (lists()) return std::exchange(deferred_, {});
    best_.close_subproblem(bound_);
    // The shallowest, which are the largest, come first.
    std::ranges::reverse(deferred_);
    return std::exchange(deferred_, {});
}

void BranchAndBound::take_clique() {
    ++improvements_;
    if (!lists()) {
        best_.offer(clique_);
        return;
    }
    ++stats.cliques;
    report_(clique_);
    work_ += 4 * clique_.size();  // which bounds the output of a task
}

void BranchAndBound::plan_pause() {
    constexpr std::uint64_t work_between_pauses = 1 << 17;
    next_pause_ = work_ + (eager_ ? 100 : work_between_pauses);
}

template <std::size_t Width>
void BranchAndBound::expand(const ComplementMatrix& matrix, BitSet<Width> candidates,
                            bool is_sorted) {
    ++stats.calls;
    const std::uint64_t improvements_before = improvements_;
    const std::size_t depth = clique_.size();
    // With about three candidates for each vertex still needed, many have hardly any
    // non-neighbours.
    const bool is_nearly_complete = (5 * candidates.size()) + (16 * depth) < 16 * best_.size();
    if (is_nearly_complete && (matrix.words() > 2 || eager_ || lists())) reduce(matrix, candidates);
    bound_and_branch(matrix, candidates, is_sorted);
    clique_.resize(depth);
    stats.useless_calls += improvements_ == improvements_before ? 1 : 0;
}

template <std::size_t Width>
void BranchAndBound::bound_and_branch(const ComplementMatrix& matrix, BitSet<Width>& candidates,
                                      bool is_sorted) {
    const std::size_t size = candidates.size();
    const std::size_t best = best_.size();
    if (clique_.size() + size <= best) return;
    if (size == 0) {
        take_clique();
        return;
    }
    auto& bound = std::get<ColourBound<Width>>(bounds_);
    const std::size_t colours = best - std::min(best, clique_.size());
    if (Width == 0 && 2 * ComplementMatrix::stride_for(size) <= matrix.words() && !is_sorted &&
        !keeps_order_) {
        // In rows this wide and this empty, only the cheapest test is worth its time.
        work_ += size * (2 + matrix.words());
        if (bound.count_colours(matrix, candidates) <= colours) return;
        reduce(matrix, candidates);
        repack<Width>(matrix, candidates, nullptr);
        return;
    }
    if constexpr (Width >= 4) {
        // Even one colouring in half the words repays the packing.
        if (ComplementMatrix::stride_for(size) < Width) {
            candidates.list_into(members_);
            in_part(matrix, [&](const ComplementMatrix& part, auto all) {
                bound_and_branch(part, all, is_sorted);
            });
            return;
        }
    }
    const BitSet<Width> branches = bound.split(matrix, candidates, colours);
    work_ += (size + (2 * std::exchange(bound.propagation.rounds, 0))) * (2 + matrix.words());
    if (work_ >= next_pause_) {
        plan_pause();
        const Next wanted = pause_();
        if (work_ >= earliest_leave_) next_ = std::max(next_, wanted);
    }
    if (branches.empty()) return;

    const std::size_t weight =
        eager_ ? size % 3 * weight_for_sorting / 2 : branches.size() * colours;
    if (weight >= weight_for_sorting && !is_sorted && !keeps_order_) {
        reduce(matrix, candidates);
        repack<Width>(matrix, candidates, nullptr);
    } else if (weight >= weight_for_repacking &&
               4 * ComplementMatrix::stride_for(size) <= 3 * matrix.words()) {
        repack(matrix, candidates, &branches);
    } else {
        branch(matrix, candidates, branches);
    }
}

template <std::size_t Width>
void BranchAndBound::branch(const ComplementMatrix& matrix, BitSet<Width>& candidates,
                            BitSet<Width> branches) {
    const bool is_outermost = open_loops_++ == 0;
    // What is left must do the first call again, so that has to be a small part of each task.
    if (is_outermost) earliest_leave_ = work_ + (eager_ ? 0 : 4 * (work_ - work_at_start_));
    std::uint64_t next_bound = work_;
    while (!branches.empty() && !best_.is_proven()) {
        const std::size_t vertex = candidates.take_branch(branches);
        clique_.push_back(matrix.vertices[vertex]);
        expand(matrix, matrix.neighbours_in(candidates, vertex), false);
        clique_.pop_back();

        if (next_ != Next::go_on && !branches.empty()) {
            defer(matrix, candidates, branches,
                  next_ == Next::share && is_outermost ? branches_to_share : 0);
            break;
        }
        if (is_outermost && Width != 1 && work_ >= next_bound && !lists()) {
            next_bound = work_ + (eager_ ? 0 : 20 * matrix.size() * matrix.words());
            const std::size_t tighter = bound_of(matrix, candidates);
            if (tighter == bound_) continue;
            best_.open_subproblem(tighter);
            best_.close_subproblem(std::exchange(bound_, tighter));
        }
    }
    --open_loops_;
}

// Leaves the next so many branches as a task each, and all else that the candidates hold as one.
template <std::size_t Width>
[[gnu::noinline]] void BranchAndBound::defer(const ComplementMatrix& matrix,
                                             BitSet<Width>& candidates, BitSet<Width>& branches,
                                             std::size_t singly) {
    const std::size_t bound = lists() ? 0 : bound_of(matrix, candidates);
    const std::size_t first = deferred_.size();
    const auto add = [&](const BitSet<Width>& among) -> Task& {
        if (!lists()) best_.open_subproblem(bound);
        return deferred_.emplace_back(
            Task{.clique = clique_, .candidates = matrix.vertices_of(among), .bound = bound});
    };
    for (; singly > 0 && !branches.empty(); --singly) {
        const std::size_t vertex = candidates.take_branch(branches);
        add(matrix.neighbours_in(candidates, vertex)).clique.push_back(matrix.vertices[vertex]);
    }
    if (!branches.empty()) add(candidates);
    if (!lists())
        std::ranges::reverse(std::span(deferred_).subspan(first));  // `search` turns them back
}

template <std::size_t Width>
std::size_t BranchAndBound::bound_of(const ComplementMatrix& matrix,
                                     const BitSet<Width>& candidates) {
    const std::size_t colours =
        std::get<ColourBound<Width>>(bounds_).count_colours(matrix, candidates);
    return std::min(bound_, clique_.size() + colours);
}

// Goes on in a matrix of the candidates alone: with these branches, or else in a fresh order.
template <std::size_t Width>
void BranchAndBound::repack(const ComplementMatrix& matrix, const BitSet<Width>& candidates,
                            const BitSet<Width>* branches) {
    candidates.list_into(members_);
    if (branches == nullptr) repacker_.sort(matrix, candidates.data(), members_);
    in_part(matrix, [&](const ComplementMatrix& part, auto all) {
        if (branches == nullptr) {
            expand(part, all, true);
            return;
        }
        auto chosen = all;
        chosen.clear();
        for (std::size_t i = 0; i < members_.size(); ++i) {
            chosen.words[i / word_bits] |= Word{has_bit(branches->data(), members_[i])}
                                           << (i % word_bits);
        }
        branch(part, all, chosen);
    });
}

// Calls `visit` with the matrix of `members_`, and the set of all its vertices.
template <class Visit>
void BranchAndBound::in_part(const ComplementMatrix& matrix, Visit visit) {
    if (matrices_in_use_ == matrices_.size()) matrices_.emplace_back();
    ComplementMatrix& part = matrices_[matrices_in_use_++];
    repacker_.cut(matrix, members_, part);
    work_ += members_.size() * members_.size() / (matrix.words() > 8 ? 4 : 16);
    part.with_all([&](const auto& all) { visit(part, all); });
    --matrices_in_use_;
}

// If a clique can hold at most one of a candidate's non-neighbours, some largest clique has the
// candidate; all have it only if it has no non-neighbour. One with too many non-neighbours is in no
// clique that beats the incumbent.
template <std::size_t Width>
void BranchAndBound::reduce(const ComplementMatrix& matrix, BitSet<Width>& candidates) {
    const std::size_t best = best_.size();
    const std::size_t most_non_neighbours = lists() ? 0 : 2;
    const auto are_non_adjacent = [&](std::size_t vertex) {
        std::size_t i = 0;
        while ((candidates.words[i] & matrix.row(vertex)[i]) == 0) ++i;
        const Word* const first =
            matrix.row((i * word_bits) + lowest_bit(candidates.words[i] & matrix.row(vertex)[i]));
        Word common = 0;
        for (; i < candidates.words.size(); ++i)
            common |= candidates.words[i] & matrix.row(vertex)[i] & first[i];
        return common != 0;
    };
    for (std::size_t size = candidates.size(), before = 0; size != before;) {
        before = size;
        BitSet<Width>(candidates).for_each([&](std::size_t vertex) {
            if (!candidates.contains(vertex)) return;
            const std::size_t non_neighbours =
                count_common(candidates.data(), matrix.row(vertex), candidates.words.size());
            if (non_neighbours <= most_non_neighbours &&
                (non_neighbours < 2 || are_non_adjacent(vertex))) {
                clique_.push_back(matrix.vertices[vertex]);
                candidates.drop(matrix.row(vertex));
                size -= non_neighbours;
            } else if (clique_.size() + size - non_neighbours > best) {
                return;
            }
            candidates.erase(vertex);
            --size;
        });
    }
}

}  // namespace cliquetool
