#include "maximum/weighted/weight_search.hpp"

namespace cliquetool {

std::vector<Task> WeightSearch::search(const WeightedMatrix& matrix, const BitSet<0>& candidates,
                                       Vertices clique, Weight bound) {
    weight_ = 0;
    for (const Vertex vertex : clique) weight_ += weights_[vertex];
    std::vector<Task> rest =
        start(matrix, candidates, clique, bound, [&](auto set) { expand(matrix, std::move(set)); });
    best_.close_subproblem(bound_);
    return rest;
}

bool WeightSearch::may_improve(const WeightedMatrix& matrix, Weight held) {
    ++stats.calls;
    const Weight best = best_.value();
    bool may = held > best;
    matrix.with_all([&](const auto& all) {
        Weight budget = best - held;
        may = may || !cover_.uncovered(matrix, all, budget).empty();
    });
    stats.useless_calls += may ? 0 : 1;
    return may;
}

void WeightSearch::cut(const WeightedMatrix& parent, Vertices members, WeightedMatrix& part) {
    repacker_.cut(parent, members, part);
    part.weigh(weights_);
    cover_.work += members.size() * members.size() / 16;
}

template <std::size_t Width>
void WeightSearch::descend(const WeightedMatrix& matrix, BitSet<Width> candidates,
                           std::size_t index) {
    const Weight before = weight_;
    weight_ += matrix.weights[index];
    expand(matrix, std::move(candidates));
    weight_ = before;
}

template <std::size_t Width>
void WeightSearch::expand(const WeightedMatrix& matrix, BitSet<Width> candidates) {
    constexpr std::size_t many_branches = 4;
    constexpr std::uint64_t work_between_pauses = 1 << 16;
    const std::size_t size = candidates.size();
    if (matrix.words() > 2 && size > 0 &&
        2 * ComplementMatrix::stride_for(size) <= matrix.words()) {
        candidates.list_into(members_);
        in_submatrix(matrix,
                     [&](const WeightedMatrix& part, auto all) { expand(part, std::move(all)); });
        return;
    }
    ++stats.calls;
    const std::size_t depth = clique_.size();
    const Weight best_before = best_.value();
    const std::optional<std::size_t> pivot = reduce(matrix, candidates);
    if (weight_ > best_before) best_.offer(clique_, weight_);
    if (work() >= next_pause_) {
        next_pause_ = work() + work_between_pauses;
        const AfterPause wanted = pause_();
        next_ = std::max(next_, wanted);
    }
    Weight budget = best_.value() - weight_;
    BitSet<Width> branches = cover_.uncovered(matrix, candidates, budget);
    // A maximal clique holds the pivot or a non-neighbour of it. That ends the search quickly in a
    // graph with few maximal cliques, where the cover can be weak. It gives up the cover's order,
    // which pays only if that non-neighbour excludes many candidates.
    if (pivot && branches.size() > many_branches) {
        BitSet<Width> pair = candidates;
        pair.keep(matrix.row(*pivot));
        std::size_t excluded = 0;
        pair.for_each([&](std::size_t other) {
            excluded = count_common(candidates.data(), matrix.row(other), candidates.words.size());
        });
        pair.insert(*pivot);
        if (3 * excluded >= candidates.size()) branches = std::move(pair);
    }
    branch(matrix, candidates, std::move(branches));
    clique_.resize(depth);
    stats.useless_calls += best_.value() == best_before ? 1 : 0;
}

// A thirtieth of the work goes on the bound that users see.
template <std::size_t Width>
bool WeightSearch::before_branch(const WeightedMatrix& matrix, const BitSet<Width>& candidates,
                                 bool is_outermost) {
    if (best_.is_proven()) return false;
    if (!is_outermost || work() < next_tightening_) return true;
    const std::uint64_t before = work();
    best_.tighten_subproblem(bound_, bound_for_tasks(matrix, candidates));
    next_tightening_ = work() + (30 * (work() - before));
    return bound_ > best_.value();
}

template <std::size_t Width>
Weight WeightSearch::bound_for_tasks(const WeightedMatrix& matrix,
                                     const BitSet<Width>& candidates) {
    return std::min(bound_, weight_ + cover_.total(matrix, candidates));
}

void WeightSearch::open_task(Task& task, Weight bound) {
    task.weight_bound = bound;
    best_.open_subproblem(bound);
}

// A candidate that weighs as much as all its non-neighbours is in some heaviest clique. Returns
// one that has a single non-neighbour and stays, if there is any.
template <std::size_t Width>
std::optional<std::size_t> WeightSearch::reduce(const WeightedMatrix& matrix,
                                                BitSet<Width>& candidates) {
    constexpr std::size_t most_non_neighbours = 3;
    const std::size_t words = candidates.words.size();
    std::optional<std::size_t> pivot;
    for (std::size_t before = ~std::size_t{0}; before != clique_.size();) {
        before = clique_.size();
        pivot.reset();
        BitSet<Width>(candidates).for_each([&](std::size_t vertex) {
            const Word* const row = matrix.row(0) + (vertex * words);
            const std::size_t count = count_common(candidates.data(), row, words);
            if (count > most_non_neighbours || !candidates.contains(vertex)) return;
            if (count == 1) pivot = vertex;
            Weight non_neighbours = 0;
            for (std::size_t i = 0; i < words; ++i) {
                for_each_bit(candidates.words[i] & row[i], [&](std::size_t j) {
                    non_neighbours += matrix.weights[(i * word_bits) + j];
                });
            }
            if (non_neighbours > matrix.weights[vertex]) return;
            clique_.push_back(matrix.vertices[vertex]);
            weight_ += matrix.weights[vertex];
            candidates.drop(row);
            candidates.erase(vertex);
        });
    }
    return pivot;
}

}  // namespace cliquetool
