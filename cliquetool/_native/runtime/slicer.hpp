#pragma once

#include <chrono>

#include "runtime/search.hpp"

namespace cliquetool {

struct Slice {
    std::vector<Block> blocks;
    std::vector<Task> rest;
    Stats stats;
};

// Works through the start of a list of tasks on one thread, for a caller that keeps the list
// itself. Where it stops depends on the clock, but which tasks there are does not.
class Slicer final : private WorkerContext {
   public:
    Slicer(std::shared_ptr<const Search> search, std::unique_ptr<Sink> sink)
        : WorkerContext(std::move(sink), stopping_), search_(std::move(search)) {}

    // Does at least one task. Throws `Stopped` after `stop`.
    Slice run(std::vector<Task> tasks, double seconds, std::size_t most_blocks);
    void stop() { stopping_ = true; }

   private:
    using Clock = std::chrono::steady_clock;

    void work(std::size_t most_blocks);
    bool has_idle_threads() const override { return Clock::now() >= deadline_; }
    void deliver(Block block) override { slice_.blocks.push_back(std::move(block)); }
    void record(const Stats& /*stats*/) override {}

    std::atomic<bool> stopping_ = false;
    std::shared_ptr<const Search> search_;
    std::unique_ptr<Searcher> searcher_;
    Clock::time_point deadline_;
    Slice slice_;
};

}  // namespace cliquetool
