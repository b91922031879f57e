// What every search offers to the threads that run it.
#pragma once

#include <atomic>
#include <cstdint>
#include <exception>
#include <limits>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

#include "core/ordered_graph.hpp"
#include "runtime/sink.hpp"
#include "runtime/task.hpp"

namespace cliquetool {

struct SizeRange {
    std::size_t min = 1;
    std::size_t max = std::numeric_limits<Vertex>::max();

    bool holds(std::size_t size) const { return min <= size && size <= max; }
    bool restricts() const { return min > 1 || max < std::numeric_limits<Vertex>::max(); }
};

struct Stats {
    std::uint64_t cliques = 0;
    std::uint64_t calls = 0;
    std::uint64_t useless_calls = 0;
    double share_done = 0;
    Weight further_cliques = 0;  // counted many at a time, so 64 bits may not hold them

    Stats& operator+=(const Stats& other) {
        cliques += other.cliques;
        calls += other.calls;
        useless_calls += other.useless_calls;
        share_done += other.share_done;
        further_cliques += other.further_cliques;
        return *this;
    }
};

// The vertices on the way from the root, and how many of them the sink has already seen.
class Path {
   public:
    explicit Path(std::size_t longest) : vertices_(longest) {}

    void set(std::size_t depth, Vertex vertex) {
        vertices_[depth] = vertex;
        kept_ = std::min(kept_, depth);
    }
    // Sets only what differs, so that tree form does not show where tasks were cut.
    void follow(Vertices start) {
        for (std::size_t depth = 0; depth < start.size(); ++depth) {
            if (vertices_[depth] != start[depth]) set(depth, start[depth]);
        }
    }
    Vertices first(std::size_t depth) const { return {vertices_.data(), depth}; }
    // Call once for each batch.
    std::size_t kept_until(std::size_t depth) {
        return std::min(std::exchange(kept_, depth), depth);
    }
    // The batch of the clique that ends at `depth`.
    Batch clique(std::size_t depth) { return Batch::clique(first(depth), kept_until(depth)); }

   private:
    std::vector<Vertex> vertices_;
    std::size_t kept_ = 0;
};

// Unwinds a search whose run was stopped.
struct Stopped : std::exception {};

// One thread's link to its run.
class WorkerContext {
   public:
    WorkerContext(std::unique_ptr<Sink> sink, const std::atomic<bool>& stopping)
        : sink_(std::move(sink)), stopping_(stopping) {}
    virtual ~WorkerContext() = default;

    bool lists() const { return sink_ != nullptr; }

    Detail detail() const { return sink_->detail(); }
    void add_count(std::size_t key, std::uint64_t count) { sink_->add_count(key, count); }

    void report(const Batch& batch) {
        sink_->take(batch);
        if (sink_->full()) deliver(sink_->cut());
    }

    void check_stop() const {
        if (stopping_.load(std::memory_order_relaxed)) throw Stopped{};
    }

    virtual bool has_idle_threads() const = 0;

    // Passes on all output so far, and `stats` as the thread's totals. A long task calls this
    // now and then.
    void publish(const Stats& stats) {
        if (sink_ && !sink_->empty()) deliver(sink_->cut());
        record(stats);
    }

   private:
    virtual void deliver(Block block) = 0;
    virtual void record(const Stats& stats) = 0;

    std::unique_ptr<Sink> sink_;
    const std::atomic<bool>& stopping_;
};

// One thread's workspace.
class Searcher {
   public:
    virtual ~Searcher() = default;
    // Does the start of the task, or all of it, and returns what is left, in order.
    virtual std::vector<Task> run(const Task& task) = 0;
    virtual Stats stats() const = 0;
};

class Search {
   public:
    virtual ~Search() = default;

    // Those that a run starts with.
    std::vector<Task> tasks() const { return assigned_ ? *assigned_ : first_tasks(); }
    // Limits the search to these, such as those of one shard.
    void assign(std::vector<Task> own) { assigned_ = std::move(own); }

    virtual std::unique_ptr<Searcher> make_searcher(WorkerContext& worker) const = 0;
    // A bound on the depth of recursion.
    virtual std::size_t max_depth() const = 0;
    std::size_t stack_bytes() const { return (1 << 20) + (max_depth() * (8 << 10)); }
    // Null unless tasks refer to ranks.
    virtual const OrderedGraph* ordered_graph() const { return nullptr; }

   private:
    // Together, they are the whole search.
    virtual std::vector<Task> first_tasks() const = 0;

    std::optional<std::vector<Task>> assigned_;
};

}  // namespace cliquetool
