#pragma once

#include <exception>
#include <list>
#include <memory>
#include <mutex>

#include "runtime/collector.hpp"
#include "runtime/task_queue.hpp"
#include "runtime/thread.hpp"

namespace cliquetool {

// A search under way on its own threads. One other thread reads from it.
class Run {
   public:
    // With `starts_here`, the caller's thread does the first tasks at once, and threads are started
    // only if that leaves some. Each task must then be short, and its output small.
    Run(std::shared_ptr<const Search> search, std::shared_ptr<Collector> collector,
        std::size_t threads, bool starts_here);
    Run(const Run&) = delete;
    Run& operator=(const Run&) = delete;
    ~Run();

    // Waits at most `seconds`, and moves some output to the collector. False once there is no more.
    bool advance(double seconds);
    // Only so many of the threads may work. The others wait where they next publish their stats.
    void allow(std::size_t threads);
    // Ends the threads. What they found can still be read.
    void stop();

    // Whether the search came to its end, or to the limit.
    bool finished();
    Stats stats();

   private:
    class Worker;

    std::vector<Task> do_first_tasks();

    std::shared_ptr<const Search> search_;
    std::shared_ptr<Collector> collector_;
    Stats first_stats_;  // of what the caller's thread did
    TaskQueue queue_;
    std::mutex mutex_;  // for the next three, and the workers' stats
    std::size_t allowed_threads_;
    std::condition_variable more_allowed_;
    std::exception_ptr failure_;
    std::vector<std::unique_ptr<Worker>> workers_;
    std::list<Thread> threads_;
};

}  // namespace cliquetool
