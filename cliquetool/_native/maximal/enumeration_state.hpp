#pragma once

#include <vector>

#include "core/bits.hpp"
#include "maximal/floor.hpp"
#include "runtime/search.hpp"

namespace cliquetool {

// What the levels of the enumerator share while they work on one task.
//
// A task has a budget, counted in work and never in time, so the cuts depend on the graph alone.
// Once it is spent, every open call returns after its current branch and leaves its other branches
// as a new task. That splits heavy roots as finely as needed and bounds the output of a task.
class EnumerationState {
   public:
    EnumerationState(WorkerContext& to, SizeRange wanted, bool in_groups, const Floor& floor,
                     std::size_t longest_path)
        : worker(to),
          lists(to.lists()),
          filters(wanted.restricts() || floor.least),
          only_counts(!filters && !in_groups && (!lists || to.detail() != Detail::cliques)),
          weights(floor.weights),
          sizes(wanted),
          group_depth(in_groups ? wanted.min - 1 : max_vertices),
          path(longest_path),
          floor_(floor.least.get()) {}

    void begin_task(std::int64_t labels = listing_labels) {
        last_call_ = stats.calls + (lists ? listing_calls : counting_calls);
        labels_left_ = labels;
        follow_floor();
    }

    void follow_floor() {
        if (floor_ == nullptr || !weights.empty()) return;
        sizes.min = std::max(sizes.min, static_cast<std::size_t>(floor_->value()));
    }

    // What the rest of a clique must weigh, beside the path up to `depth`.
    Weight missing_weight(std::size_t depth) const {
        if (weights.empty()) return 0;
        Weight missing = floor_->value();
        for (const Vertex vertex : path.first(depth)) missing -= std::min(missing, weights[vertex]);
        return missing;
    }

    bool spent() const { return stats.calls > last_call_; }

    // Runs `body` as one call, for the stats.
    template <class Body>
    [[gnu::always_inline]] void call(Body body) {
        ++stats.calls;
        const std::uint64_t before = stats.cliques;
        body();
        stats.useless_calls += stats.cliques == before && deferred_.empty() ? 1 : 0;
    }

    void report(std::size_t depth, Vertices leaf, std::span<const Subset> subsets) {
        worker.report({.path = path.first(depth),
                       .kept = path.kept_until(depth),
                       .leaf = leaf,
                       .subsets = subsets});
        spend_labels(subsets.size() * depth);
    }

    [[gnu::always_inline]] void report_leaf(std::size_t depth, Vertices leaf,
                                            std::span<Subset> subsets) {
        if (filters) {
            const auto is_unwanted = [&](Subset each) {
                return !sizes.holds(depth + count_bits(each));
            };
            subsets = {subsets.begin(), std::ranges::remove_if(subsets, is_unwanted).begin()};
        }
        stats.cliques += subsets.size();
        if (lists && !subsets.empty()) report(depth, leaf, subsets);
    }

    void report_path(std::size_t depth) {
        if (!sizes.holds(depth)) return;
        ++stats.cliques;
        if (lists) report(depth, {}, Batch::clique({}, 0).subsets);
    }

    // Stands for all cliques that add some of the `candidates` to the path.
    void report_group(std::size_t depth, Vertices candidates) {
        ++stats.cliques;
        Batch batch = path.clique(depth);
        batch.optional = candidates;
        worker.report(batch);
        spend_labels(depth + candidates.size());
    }

    // Whether no clique of a wanted size adds one or more of `candidates` to a path of `depth`.
    bool out_of_range(std::size_t depth, std::size_t candidates) const {
        return depth + candidates < sizes.min || depth >= sizes.max;
    }

    // Leaves `task` for later. It is `left` of the `total` branches of its call.
    void defer(Task task, std::size_t left, std::size_t total) {
        const auto branches = static_cast<double>(total);
        for (Task& deeper : deferred_) deeper.share /= branches;
        task.share = static_cast<double>(left) / branches;
        deferred_.push_back(std::move(task));
    }

    void defer_branches(std::size_t depth, std::vector<Vertex> candidates, std::size_t left,
                        std::size_t total) {
        Task task;
        task.clique.assign(path.first(depth).begin() + known_depth, path.first(depth).end());
        task.candidates = std::move(candidates);
        defer(std::move(task), left, total);
    }

    // What was deferred, each with its part of the task's `share`.
    std::vector<Task> end_task(double share) {
        stats.share_done += share;
        for (Task& task : deferred_) {
            task.share *= share;
            stats.share_done -= task.share;
        }
        return std::exchange(deferred_, {});
    }

    WorkerContext& worker;
    const bool lists;
    const bool filters;
    const bool only_counts;
    const std::span<const Weight> weights;  // of the floor, if it has any
    SizeRange sizes;
    const std::size_t group_depth;
    Path path;
    std::ptrdiff_t known_depth = 0;  // deferred tasks leave out so much of the path
    Stats stats;

   private:
    void spend_labels(std::size_t count) {
        labels_left_ -= static_cast<std::int64_t>(count);
        if (labels_left_ < 0) last_call_ = 0;
    }

    // Output waits in memory for earlier tasks, so tasks that list must be small.
    static constexpr std::uint64_t counting_calls = 1 << 17;
    static constexpr std::uint64_t listing_calls = 1 << 15;
    static constexpr std::int64_t listing_labels = 1 << 18;

    const WeightedIncumbent* floor_;
    std::uint64_t last_call_ = 0;
    std::int64_t labels_left_ = 0;
    std::vector<Task> deferred_;
};

}  // namespace cliquetool
