#pragma once

#include <algorithm>
#include <atomic>
#include <cassert>
#include <concepts>
#include <deque>
#include <mutex>
#include <set>
#include <vector>

#include "core/graph.hpp"

namespace cliquetool {

// The best clique so far, and an upper bound on any better one. All threads share it. A clique's
// `Value` is its size or its weight.
template <class Value>
class BasicIncumbent {
    static constexpr bool is_by_size = !std::same_as<Value, Weight>;

   public:
    // `ceiling` is the first upper bound. Cliques of up to `floor` are of no interest: the value
    // starts there, with no clique.
    explicit BasicIncumbent(Value ceiling = ~Value{0}, Value floor = 0) { restart(ceiling, floor); }

    // Only while no search is using it.
    void restart(Value ceiling, Value floor) {
        assert(subproblems_.empty());
        values_.clear();
        ceiling_ = ceiling;
        set_value(floor);
    }

    Value value() const { return *value_.load(std::memory_order_acquire); }
    bool is_proven() const { return is_proven_.load(std::memory_order_relaxed); }

    void offer(Vertices clique, Value its_value) {
        const std::scoped_lock lock(mutex_);
        if (its_value <= value()) return;
        clique_.assign(clique.begin(), clique.end());
        set_value(its_value);
    }

    std::size_t size() const
        requires is_by_size
    {
        return value();
    }
    void offer(Vertices clique)
        requires is_by_size
    {
        offer(clique, clique.size());
    }

    // For a clique that was found elsewhere.
    void raise_floor(Value floor) {
        const std::scoped_lock lock(mutex_);
        if (floor > value()) set_value(floor);
    }

    std::vector<Vertex> clique() const {
        const std::scoped_lock lock(mutex_);
        return clique_;
    }

    // No clique that is better than the incumbent is better than `bound`.
    void lower_ceiling(Value bound) {
        const std::scoped_lock lock(mutex_);
        set_ceiling(bound);
    }

    // Each unfinished subproblem has a bound. Open its successors before closing a subproblem.
    void open_subproblem(Value bound) {
        const std::scoped_lock lock(mutex_);
        subproblems_.insert(bound);
    }
    void close_subproblem(Value bound) {
        const std::scoped_lock lock(mutex_);
        assert(subproblems_.contains(bound));
        subproblems_.erase(subproblems_.find(bound));
        set_ceiling(subproblems_.empty() ? 0 : *subproblems_.rbegin());
    }
    // Lowers the `bound` of an open subproblem to `tighter`, if that is lower.
    void tighten_subproblem(Value& bound, Value tighter) {
        if (tighter >= bound) return;
        open_subproblem(tighter);
        close_subproblem(bound);
        bound = tighter;
    }

    Value upper_bound() const {
        const std::scoped_lock lock(mutex_);
        return std::max(ceiling_, value());
    }

   private:
    void set_value(Value best) {
        value_.store(&values_.emplace_back(best), std::memory_order_release);
        is_proven_.store(best >= ceiling_, std::memory_order_relaxed);
    }
    void set_ceiling(Value bound) {
        ceiling_ = std::min(ceiling_, bound);
        is_proven_.store(value() >= ceiling_, std::memory_order_relaxed);
    }

    // Every search node reads these two, with no lock. A weight is too wide to be atomic itself,
    // so each value that there has been stays where it is in `values_`.
    std::atomic<const Value*> value_ = nullptr;
    std::atomic<bool> is_proven_ = false;

    mutable std::mutex mutex_;
    std::deque<Value> values_;
    std::vector<Vertex> clique_;
    Value ceiling_ = 0;
    std::multiset<Value> subproblems_;
};

using Incumbent = BasicIncumbent<std::size_t>;
using WeightedIncumbent = BasicIncumbent<Weight>;

}  // namespace cliquetool
