#include "runtime/slicer.hpp"

#include <ranges>

#include "runtime/thread.hpp"

namespace cliquetool {

Slice Slicer::run(std::vector<Task> tasks, double seconds, std::size_t most_blocks) {
    slice_.rest = std::move(tasks);
    deadline_ = Clock::now() +
                std::chrono::duration_cast<Clock::duration>(std::chrono::duration<double>(seconds));
    std::exception_ptr failure;
    {
        const Thread thread(search_->stack_bytes(), [&] {
            try {
                work(most_blocks);
            } catch (...) {
                failure = std::current_exception();
            }
        });
    }
    if (failure) std::rethrow_exception(failure);
    return std::exchange(slice_, {});
}

void Slicer::work(std::size_t most_blocks) {
    if (!searcher_) searcher_ = search_->make_searcher(*this);
    const Stats before = searcher_->stats();
    std::vector<Task>& stack = slice_.rest;
    std::ranges::reverse(stack);
    while (!stack.empty()) {
        const Task task = std::move(stack.back());
        stack.pop_back();
        std::vector<Task> rest = searcher_->run(task);
        std::ranges::move(std::views::reverse(rest), std::back_inserter(stack));
        if (has_idle_threads() || slice_.blocks.size() >= most_blocks) break;
    }
    std::ranges::reverse(stack);
    const Stats after = searcher_->stats();
    publish(after);
    slice_.stats = {.cliques = after.cliques - before.cliques,
                    .calls = after.calls - before.calls,
                    .useless_calls = after.useless_calls - before.useless_calls,
                    .share_done = after.share_done - before.share_done,
                    .further_cliques = after.further_cliques - before.further_cliques};
}

}  // namespace cliquetool
