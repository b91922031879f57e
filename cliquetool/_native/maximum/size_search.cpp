#include "maximum/size_search.hpp"

namespace cliquetool {
namespace {

// A call with this many branches, times the vertices still needed, has a subtree that repays a
// narrower matrix, or a fresh order.
constexpr std::size_t weight_for_repacking = 16;
constexpr std::size_t weight_for_sorting = 800;

}  // namespace

std::vector<Task> SizeSearch::search(const ComplementMatrix& matrix, const BitSet<0>& candidates,
                                     Vertices clique, std::size_t bound, Order order) {
    keeps_order_ = order == Order::fixed;
    if (lists()) plan_pause();  // so that no cut depends on what this thread did before
    work_at_start_ = work_;
    earliest_leave_ = ~std::uint64_t{0};
    std::vector<Task> rest = start(matrix, candidates, clique, bound, [&](auto set) {
        expand(matrix, std::move(set), order != Order::rough);
    });
    if (!lists()) best_.close_subproblem(bound_);
    return rest;
}

void SizeSearch::take_clique() {
    ++improvements_;
    if (!lists()) {
        best_.offer(clique_);
        return;
    }
    ++stats.cliques;
    report_(clique_);
    work_ += 4 * clique_.size();  // which bounds the output of a task
}

void SizeSearch::plan_pause() {
    constexpr std::uint64_t work_between_pauses = 1 << 17;
    next_pause_ = work_ + (eager_ ? 100 : work_between_pauses);
}

template <std::size_t Width>
void SizeSearch::expand(const ComplementMatrix& matrix, BitSet<Width> candidates, bool is_sorted) {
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
void SizeSearch::bound_and_branch(const ComplementMatrix& matrix, BitSet<Width>& candidates,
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
            in_submatrix(matrix, [&](const ComplementMatrix& part, auto all) {
                bound_and_branch(part, all, is_sorted);
            });
            return;
        }
    }
    const BitSet<Width> branches = bound.split(matrix, candidates, colours);
    work_ += (size + (2 * std::exchange(bound.propagation.rounds, 0))) * (2 + matrix.words());
    if (work_ >= next_pause_) {
        plan_pause();
        const AfterPause wanted = pause_();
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

void SizeSearch::enter_outermost() {
    // What is left must do the first call again, so that has to be a small part of each task.
    earliest_leave_ = work_ + (eager_ ? 0 : 4 * (work_ - work_at_start_));
    next_tightening_ = work_;
}

template <std::size_t Width>
void SizeSearch::after_branch(const ComplementMatrix& matrix, const BitSet<Width>& candidates,
                              bool is_outermost) {
    if (!is_outermost || Width == 1 || work_ < next_tightening_ || lists()) return;
    next_tightening_ = work_ + (eager_ ? 0 : 20 * matrix.size() * matrix.words());
    best_.tighten_subproblem(bound_, bound_for_tasks(matrix, candidates));
}

template <std::size_t Width>
std::size_t SizeSearch::bound_for_tasks(const ComplementMatrix& matrix,
                                        const BitSet<Width>& candidates) {
    if (lists()) return 0;
    const std::size_t colours =
        std::get<ColourBound<Width>>(bounds_).count_colours(matrix, candidates);
    return std::min(bound_, clique_.size() + colours);
}

void SizeSearch::open_task(Task& task, std::size_t bound) {
    task.size_bound = bound;
    if (!lists()) best_.open_subproblem(bound);
}

// Goes on in a matrix of the candidates alone: with these branches, or else in a fresh order.
template <std::size_t Width>
void SizeSearch::repack(const ComplementMatrix& matrix, const BitSet<Width>& candidates,
                        const BitSet<Width>* branches) {
    candidates.list_into(members_);
    if (branches == nullptr) repacker_.sort(matrix, candidates.data(), members_);
    in_submatrix(matrix, [&](const ComplementMatrix& part, auto all) {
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

void SizeSearch::cut(const ComplementMatrix& parent, Vertices members, ComplementMatrix& part) {
    repacker_.cut(parent, members, part);
    work_ += members.size() * members.size() / (parent.words() > 8 ? 4 : 16);
}

// If a clique can hold at most one of a candidate's non-neighbours, some largest clique has the
// candidate; all have it only if it has no non-neighbour. One with too many non-neighbours is in no
// clique that beats the incumbent.
template <std::size_t Width>
void SizeSearch::reduce(const ComplementMatrix& matrix, BitSet<Width>& candidates) {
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
