#include "maximum/weighted/weight_search.hpp"

namespace cliquetool {

std::vector<Task> WeightedSearch::search(const WeightedMatrix& matrix, const BitSet<0>& candidates,
                                         Vertices clique, std::size_t part) {
    clique_.assign(clique.begin(), clique.end());
    part_ = part;
    leaving_ = false;
    Weight weight = 0;
    for (const Vertex vertex : clique) weight += weights_[vertex];
    matrix.with_all([&](auto set) {
        set.keep(candidates.data());
        expand(matrix, set, weight);
    });
    return std::exchange(deferred_, {});
}

bool WeightedSearch::may_improve(const WeightedMatrix& matrix, Weight held) {
    ++stats.calls;
    const Weight best = best_weight_();
    bool may = held > best;
    matrix.with_all([&](const auto& all) {
        Weight budget = best - held;
        may = may || !bound_.uncovered(matrix, all, budget).empty();
    });
    stats.useless_calls += may ? 0 : 1;
    return may;
}

void WeightedSearch::cut(const WeightedMatrix& parent, Vertices members, WeightedMatrix& part) {
    repacker_.cut(parent, members, part);
    part.weigh(weights_);
    bound_.work += members.size() * members.size() / 16;
}

template <std::size_t Width>
void WeightedSearch::expand(const WeightedMatrix& matrix, BitSet<Width> candidates, Weight weight) {
    const std::size_t size = candidates.size();
    if (matrix.words() > 2 && size > 0 &&
        2 * ComplementMatrix::stride_for(size) <= matrix.words()) {
        if (matrices_in_use_ == matrices_.size()) matrices_.emplace_back();
        WeightedMatrix& part = matrices_[matrices_in_use_++];
        candidates.list_into(members_);
        cut(matrix, members_, part);
        part.with_all([&](const auto& all) { expand(part, all, weight); });
        --matrices_in_use_;
        return;
    }
    ++stats.calls;
    const std::size_t depth = clique_.size();
    const Weight best_before = best_weight_();
    bound_and_branch(matrix, candidates, weight);
    clique_.resize(depth);
    stats.useless_calls += best_weight_() == best_before ? 1 : 0;
}

template <std::size_t Width>
void WeightedSearch::bound_and_branch(const WeightedMatrix& matrix, BitSet<Width>& candidates,
                                      Weight weight) {
    constexpr std::uint64_t work_between_pauses = 1 << 16;
    reduce(matrix, candidates, weight);
    if (weight > best_weight_()) best_.offer(clique_, weight);
    if (work() >= next_pause_) {
        next_pause_ = work() + work_between_pauses;
        leaving_ = pause_() || leaving_;
    }
    Weight budget = best_weight_() - weight;
    BitSet<Width> branches = bound_.uncovered(matrix, candidates, budget);
    const bool is_outermost = open_loops_++ == 0;
    for (std::uint64_t next_bound = 0; !branches.empty();) {
        if (is_outermost && work() >= next_bound) {
            const std::uint64_t before = work();
            const Weight bound = weight + bound_.total(matrix, candidates);
            if (best_.tighten(part_, bound) <= best_weight_()) break;
            next_bound = work() + (30 * (work() - before));
        }
        const std::size_t vertex = candidates.take_branch(branches);
        clique_.push_back(matrix.vertices[vertex]);
        expand(matrix, matrix.neighbours_in(candidates, vertex), weight + matrix.weights[vertex]);
        clique_.pop_back();
        if (leaving_ && !branches.empty()) {
            defer(matrix, candidates, branches, weight, is_outermost ? branches_to_share : 0);
            break;
        }
    }
    --open_loops_;
}

// Leaves the next so many branches as a task each, and all else that the candidates hold as one.
template <std::size_t Width>
void WeightedSearch::defer(const WeightedMatrix& matrix, BitSet<Width>& candidates,
                           BitSet<Width>& branches, Weight weight, std::size_t singly) {
    const Weight bound = std::min(weight + bound_.total(matrix, candidates), best_.bound_of(part_));
    std::vector<Task> tasks;
    const auto add = [&](const BitSet<Width>& among) -> Task& {
        return tasks.emplace_back(Task{.clique = clique_,
                                       .candidates = matrix.vertices_of(among),
                                       .bound = best_.open_subproblem(bound)});
    };
    while (tasks.size() < singly && !branches.empty()) {
        const std::size_t vertex = candidates.take_branch(branches);
        add(matrix.neighbours_in(candidates, vertex)).clique.push_back(matrix.vertices[vertex]);
    }
    if (!branches.empty()) add(candidates);
    // The shallowest, which are the largest, come first.
    deferred_.insert(deferred_.begin(), tasks.begin(), tasks.end());
}

// A candidate that weighs as much as all its non-neighbours is in some heaviest clique.
template <std::size_t Width>
void WeightedSearch::reduce(const WeightedMatrix& matrix, BitSet<Width>& candidates,
                            Weight& weight) {
    constexpr std::size_t most_non_neighbours = 3;
    const std::size_t words = candidates.words.size();
    for (std::size_t before = ~std::size_t{0}; before != clique_.size();) {
        before = clique_.size();
        BitSet<Width>(candidates).for_each([&](std::size_t vertex) {
            const Word* const row = matrix.row(0) + (vertex * words);
            if (count_common(candidates.data(), row, words) > most_non_neighbours) return;
            if (!candidates.contains(vertex)) return;
            Weight non_neighbours = 0;
            for (std::size_t i = 0; i < words; ++i) {
                for_each_bit(candidates.words[i] & row[i], [&](std::size_t j) {
                    non_neighbours += matrix.weights[(i * word_bits) + j];
                });
            }
            if (non_neighbours > matrix.weights[vertex]) return;
            clique_.push_back(matrix.vertices[vertex]);
            weight += matrix.weights[vertex];
            candidates.drop(row);
            candidates.erase(vertex);
        });
    }
}

}  // namespace cliquetool
