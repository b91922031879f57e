#pragma once

#include <chrono>

#include "published/maximal/published_search.hpp"

namespace cliquetool {

// The record of a published search: its path, its results and its calls.
class Trace {
   public:
    // Unwinds the search once it has found as many cliques as were asked for.
    struct LimitReached : std::exception {};

    Trace(WorkerContext& worker, const Request& request, std::size_t longest_path)
        : path(longest_path), worker_(worker), request_(request) {}

    // Runs `body` as one call at the end of a path of `depth` vertices.
    template <class Body>
    void call(std::size_t depth, Body body) {
        const std::uint64_t cliques_before = stats.cliques;
        const std::uint64_t own_number = enter();
        body();
        if (stats.cliques != cliques_before) return;
        ++stats.useless_calls;
        if (request_.dead_ends && stats.calls == own_number && depth > 0) {
            worker_.report(Batch::dead_end(path.first(depth), path.kept_until(depth)));
        }
    }

    // For calls that add no vertex, and that a search makes without recursing.
    void open_call() {
        enter();
        cliques_at_opening_.push_back(stats.cliques);
    }
    std::size_t open_calls() const { return cliques_at_opening_.size(); }
    void close_calls_until(std::size_t count) {
        for (; cliques_at_opening_.size() > count; cliques_at_opening_.pop_back()) {
            stats.useless_calls += stats.cliques == cliques_at_opening_.back() ? 1 : 0;
        }
    }

    void report(std::size_t depth) {
        if (!request_.sizes.holds(depth) || depth < largest_) return;
        if (request_.only_largest) largest_ = depth;
        if (worker_.lists()) worker_.report(path.clique(depth));
        if (++stats.cliques >= request_.limit) throw LimitReached{};
    }

    bool out_of_range(std::size_t depth, std::size_t candidates) const {
        return depth + candidates < request_.sizes.min || depth >= request_.sizes.max;
    }

    Path path;
    Stats stats;

   private:
    static constexpr std::uint64_t calls_between_looks = 1024;

    std::uint64_t enter() {
        if (++stats.calls % calls_between_looks == 0) look_around();
        return stats.calls;
    }

    // The whole search is one task, so output and stats would otherwise wait for its end.
    void look_around() {
        worker_.check_stop();
        const auto now = std::chrono::steady_clock::now();
        if (now < next_publication_) return;
        next_publication_ = now + std::chrono::milliseconds(20);
        worker_.publish(stats);
    }

    WorkerContext& worker_;
    Request request_;
    std::size_t largest_ = 0;
    std::vector<std::uint64_t> cliques_at_opening_;
    std::chrono::steady_clock::time_point next_publication_;
};

}  // namespace cliquetool
