#pragma once

#include <atomic>
#include <mutex>
#include <set>
#include <vector>

#include "core/graph.hpp"

namespace cliquetool {

// The largest clique so far, and a bound on any larger one. All threads share it.
class Incumbent {
   public:
    // Cliques of up to `floor` vertices are of no interest: `size` starts there, with no clique.
    explicit Incumbent(std::size_t ceiling, std::size_t floor = 0)
        : size_(floor), ceiling_(ceiling) {}

    // Only while no search is using it.
    void restart(std::size_t ceiling, std::size_t floor) {
        size_ = floor;
        ceiling_ = ceiling;
    }

    std::size_t size() const { return size_.load(std::memory_order_relaxed); }
    bool is_proven() const { return size() >= ceiling_.load(std::memory_order_relaxed); }

    void offer(Vertices clique) {
        const std::scoped_lock lock(mutex_);
        if (clique.size() <= size()) return;
        clique_.assign(clique.begin(), clique.end());
        size_ = clique.size();
    }

    // For a clique that was found elsewhere.
    void raise_floor(std::size_t floor) {
        const std::scoped_lock lock(mutex_);
        size_ = std::max(size(), floor);
    }

    std::vector<Vertex> clique() const {
        const std::scoped_lock lock(mutex_);
        return clique_;
    }

    // No clique that is larger than the incumbent is larger than `bound`.
    void lower_ceiling(std::size_t bound) {
        const std::scoped_lock lock(mutex_);
        ceiling_ = std::min(ceiling_.load(), bound);
    }

    // Each unfinished part of a search has a bound. Open its successors before closing a part.
    void open_subproblem(std::size_t bound) {
        const std::scoped_lock lock(mutex_);
        parts_.insert(bound);
    }
    void close_subproblem(std::size_t bound) {
        const std::scoped_lock lock(mutex_);
        parts_.erase(parts_.find(bound));
        ceiling_ = std::min(ceiling_.load(), parts_.empty() ? 0 : *parts_.rbegin());
    }

    std::size_t upper_bound() const {
        const std::scoped_lock lock(mutex_);
        return std::max(ceiling_.load(), size());
    }

   private:
    mutable std::mutex mutex_;
    std::vector<Vertex> clique_;
    std::atomic<std::size_t> size_;
    std::atomic<std::size_t> ceiling_;
    std::multiset<std::size_t> parts_;
};

}  // namespace cliquetool
