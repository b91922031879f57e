#include "runtime/task_queue.hpp"

namespace cliquetool {
namespace {

// Waking the reader for less would cost more than writing it.
constexpr std::size_t read_bytes = 512 << 10;

}  // namespace

TaskQueue::TaskQueue(std::vector<Task> tasks, std::size_t most_held_bytes)
    : most_held_bytes_(most_held_bytes) {
    for (Task& task : tasks) slots_.emplace_back().task = std::move(task);
    slots_.emplace_back().taken = true;
}

std::optional<TaskQueue::Ticket> TaskQueue::take() {
    std::unique_lock lock(mutex_);
    while (!stopping_ && !all_done()) {
        const auto free = std::ranges::find(slots_, false, &Slot::taken);
        if (free != slots_.end()) {
            free->taken = true;
            return free;
        }
        ++idle_threads_;
        task_free_.wait(lock);
        --idle_threads_;
    }
    return std::nullopt;
}

void TaskQueue::deliver(Ticket ticket, Block block) {
    std::unique_lock lock(mutex_);
    room_free_.wait(lock, [&] {
        return stopping_ || held_bytes_ < most_held_bytes_ ||
               (ticket == slots_.begin() && ticket->bytes < 2 * read_bytes);
    });
    // After a stop nothing waits for room, and only the earliest task is sure to be read.
    ticket->has_gap = ticket->has_gap || (stopping_ && ticket != slots_.begin());
    if (ticket->has_gap) return;
    held_bytes_ += block.memory();
    ticket->bytes += block.memory();
    ticket->blocks.push_back(std::move(block));
    if (worth_reading()) readable_.notify_one();
}

void TaskQueue::finish(Ticket ticket, std::vector<Task> rest) {
    const std::scoped_lock lock(mutex_);
    if (ticket->has_gap) return;
    const auto after = std::next(ticket);
    for (Task& task : rest) slots_.emplace(after)->task = std::move(task);
    Slot& successor = *std::next(ticket);
    successor.blocks.splice(successor.blocks.begin(), ticket->blocks);
    successor.bytes += ticket->bytes;
    const bool was_first = ticket == slots_.begin();
    slots_.erase(ticket);

    if (rest.size() > 1 || all_done()) task_free_.notify_all();
    if (was_first) room_free_.notify_all();
    if (worth_reading()) readable_.notify_one();
}

bool TaskQueue::worth_reading() const {
    return stopping_ || all_done() || slots_.front().bytes >= read_bytes;
}

void TaskQueue::wait(std::chrono::duration<double> timeout) {
    std::unique_lock lock(mutex_);
    readable_.wait_for(lock, timeout, [&] { return worth_reading(); });
}

std::optional<Block> TaskQueue::next_block() {
    const std::scoped_lock lock(mutex_);
    Slot& first = slots_.front();
    if (first.blocks.empty()) return std::nullopt;
    Block block = std::move(first.blocks.front());
    first.blocks.pop_front();
    first.bytes -= block.memory();
    held_bytes_ -= block.memory();
    room_free_.notify_all();
    return block;
}

bool TaskQueue::finished() {
    const std::scoped_lock lock(mutex_);
    return all_done();
}

bool TaskQueue::has_block() {
    const std::scoped_lock lock(mutex_);
    return !slots_.front().blocks.empty();
}

void TaskQueue::stop() {
    const std::scoped_lock lock(mutex_);
    stopping_ = true;
    task_free_.notify_all();
    room_free_.notify_all();
    readable_.notify_all();
}

}  // namespace cliquetool
