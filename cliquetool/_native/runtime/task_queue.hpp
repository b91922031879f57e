#pragma once

#include <chrono>
#include <condition_variable>
#include <list>
#include <mutex>
#include <optional>

#include "runtime/search.hpp"

namespace cliquetool {

// The unfinished tasks in order, with the output that waits for them. Threads always take the
// earliest free task, and wait when too much output is held, so memory is bounded however slow the
// reader is. The earliest task may always add a little, so nothing waits for ever.
class TaskQueue {
    struct Slot {
        Task task;
        bool taken = false;
        bool has_gap = false;  // it lost a block when the run stopped
        // All that is unread, from after the slot before up to where this task has come.
        std::list<Block> blocks;
        std::size_t bytes = 0;
    };

   public:
    using Ticket = std::list<Slot>::iterator;

    TaskQueue(std::vector<Task> tasks, std::size_t most_held_bytes);

    // For search threads. `take` gives nothing once all is done or stopped.
    std::optional<Ticket> take();
    void deliver(Ticket ticket, Block block);
    void finish(Ticket ticket, std::vector<Task> rest);

    // For the reader. `wait` returns when there is much to read, or nothing more will come.
    void wait(std::chrono::duration<double> timeout);
    std::optional<Block> next_block();
    bool finished();
    bool has_block();

    bool has_idle_threads() const { return idle_threads_.load(std::memory_order_relaxed) > 0; }

    void stop();
    const std::atomic<bool>& stopping() const { return stopping_; }

   private:
    bool all_done() const { return slots_.size() == 1; }
    bool worth_reading() const;

    std::mutex mutex_;
    std::condition_variable task_free_;
    std::condition_variable room_free_;
    std::condition_variable readable_;
    std::list<Slot> slots_;  // the last has no task, and collects the last output
    std::size_t held_bytes_ = 0;
    std::size_t most_held_bytes_;
    std::atomic<std::size_t> idle_threads_ = 0;
    std::atomic<bool> stopping_ = false;
};

}  // namespace cliquetool
