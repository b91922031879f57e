#pragma once

#include <atomic>
#include <map>
#include <mutex>
#include <vector>

#include "core/graph.hpp"

namespace cliquetool {

// Python scales the weights to integers, so that no sum is rounded.
using Weight = __uint128_t;

// The heaviest clique so far, and a bound on any heavier one. All threads share it.
class WeightedIncumbent {
   public:
    void offer(Vertices clique, Weight weight) {
        const std::scoped_lock lock(mutex_);
        if (weight <= weight_) return;
        clique_.assign(clique.begin(), clique.end());
        weight_ = weight;
        ++improvements_;
    }

    std::vector<Vertex> clique() const {
        const std::scoped_lock lock(mutex_);
        return clique_;
    }

    // Each unfinished part of the search has a number and a bound. Open its successors before
    // closing a part.
    std::size_t open_subproblem(Weight bound) {
        const std::scoped_lock lock(mutex_);
        parts_[++last_part_] = bound;
        return last_part_;
    }
    Weight bound_of(std::size_t part) const {
        const std::scoped_lock lock(mutex_);
        return parts_.at(part);
    }
    // Returns its bound, which never rises.
    Weight tighten(std::size_t part, Weight bound) {
        const std::scoped_lock lock(mutex_);
        return parts_[part] = std::min(parts_[part], bound);
    }
    void close_subproblem(std::size_t part) {
        const std::scoped_lock lock(mutex_);
        parts_.erase(part);
    }

    Weight upper_bound() const {
        const std::scoped_lock lock(mutex_);
        Weight largest = weight_;
        for (const auto& [part, bound] : parts_) largest = std::max(largest, bound);
        return largest;
    }

    // One thread's copy of the weight, which is too wide to be read without a lock.
    class Watcher {
       public:
        explicit Watcher(const WeightedIncumbent& best) : best_(best) {}

        Weight operator()() {
            if (best_.improvements_.load(std::memory_order_relaxed) != seen_) {
                const std::scoped_lock lock(best_.mutex_);
                seen_ = best_.improvements_;
                weight_ = best_.weight_;
            }
            return weight_;
        }

       private:
        const WeightedIncumbent& best_;
        std::uint64_t seen_ = 0;
        Weight weight_ = 0;
    };

   private:
    mutable std::mutex mutex_;
    std::vector<Vertex> clique_;
    Weight weight_ = 0;
    std::atomic<std::uint64_t> improvements_ = 0;
    std::map<std::size_t, Weight> parts_;
    std::size_t last_part_ = 0;
};

}  // namespace cliquetool
