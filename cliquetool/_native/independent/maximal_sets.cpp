#include "independent/maximal_sets.hpp"

#include <stdexcept>

#include "runtime/single_task_search.hpp"

namespace cliquetool {
namespace {

// A maximal set holds any given free vertex or a neighbour of it, and a neighbour of each vertex
// that has been passed over. Each call branches on the fewest such vertices that it can find
// cheaply.
class MaximalSets final : public Searcher {
   public:
    MaximalSets(const Graph& graph, SizeRange sizes, WorkerContext& worker)
        : graph_(graph), sizes_(sizes), worker_(worker), path_(graph.vertex_count()) {}

    std::vector<Task> run(const Task& task) override {
        descend_to(task.clique);
        // Coming back here must stay a small part of the next task.
        const std::uint64_t end = work_ + (1 << 20) + (8 * task.clique.size());
        do {
            worker_.check_stop();
            ++stats_.calls;
            enter();
            if (!next_branch()) return {};
        } while (work_ < end);
        Task rest;
        rest.clique.assign(path().begin(), path().end());
        return {rest};
    }

    Stats stats() const override { return stats_; }

   private:
    // Its parts of `branches_` and `passed_` start at these places.
    struct Call {
        std::size_t first_branch;
        std::size_t next_branch;
        std::size_t first_passed;
        Vertex first_free;  // no lower vertex is free
    };

    Vertices path() const { return path_.first(calls_.size()); }
    bool is_free(Vertex vertex) const { return blocks_[vertex] == 0; }

    void descend_to(Vertices wanted) {
        if (!blocks_.empty() && std::ranges::equal(wanted, path())) return;
        blocks_.assign(graph_.vertex_count(), 0);
        free_count_ = graph_.vertex_count();
        calls_.clear();
        branches_.clear();
        passed_.clear();
        for (const Vertex vertex : wanted) {
            worker_.check_stop();
            begin_call();
            while (has_branch() && branches_[calls_.back().next_branch] != vertex) pass_over();
            if (!has_branch()) throw std::invalid_argument("the task is not one of this graph");
            take();
        }
    }

    void enter() {
        const std::size_t depth = calls_.size();
        const bool is_maximal = begin_call();
        if (is_maximal && sizes_.holds(depth)) {
            ++stats_.cliques;
            if (worker_.lists()) worker_.report(path_.clique(depth));
            work_ += worker_.lists() ? depth : 0;
        }
        if (depth + free_count_ < sizes_.min || depth >= sizes_.max)
            branches_.resize(calls_.back().first_branch);
    }

    // Finds its branches. Returns whether the path is a maximal set.
    bool begin_call() {
        const Call parent = calls_.empty() ? Call{} : calls_.back();
        const std::size_t parents_end = passed_.size();
        Call& call = calls_.emplace_back(Call{.first_branch = branches_.size(),
                                              .next_branch = branches_.size(),
                                              .first_passed = parents_end,
                                              .first_free = parent.first_free});
        std::pair pivot(~std::size_t{0}, Vertex{0});
        for (std::size_t i = parent.first_passed; i < parents_end; ++i) {
            const Vertex vertex = passed_[i];
            if (blocks_[vertex] > 1) continue;  // a neighbour is in the set
            passed_.push_back(vertex);
            const auto ways = std::ranges::count(graph_.neighbours(vertex), 0,
                                                 [&](Vertex other) { return blocks_[other]; });
            pivot = std::min(pivot, {static_cast<std::size_t>(ways), vertex});
            work_ += graph_.degree(vertex);
        }
        if (passed_.size() == parents_end) {
            if (free_count_ == 0) return true;
            for (; !is_free(call.first_free); ++work_) ++call.first_free;
            branches_.push_back(pivot.second = call.first_free);
        }
        std::ranges::copy_if(graph_.neighbours(pivot.second), std::back_inserter(branches_),
                             [&](Vertex other) { return is_free(other); });
        return false;
    }

    bool has_branch() const { return calls_.back().next_branch < branches_.size(); }

    // Leaves the calls that are done, and takes the next branch. False if there is none.
    bool next_branch() {
        while (!has_branch()) {
            const Call call = calls_.back();
            for (std::size_t i = call.first_branch; i < call.next_branch; ++i)
                unblock(branches_[i]);
            branches_.resize(call.first_branch);
            passed_.resize(call.first_passed);
            calls_.pop_back();
            if (calls_.empty()) {
                blocks_.clear();
                return false;
            }
            const Vertex last = branches_[calls_.back().next_branch];
            unblock(last);
            for (const Vertex neighbour : graph_.neighbours(last)) unblock(neighbour);
            pass_over();
        }
        take();
        return true;
    }

    void take() {
        const Vertex vertex = branches_[calls_.back().next_branch];
        path_.set(calls_.size() - 1, vertex);
        block(vertex);
        for (const Vertex neighbour : graph_.neighbours(vertex)) block(neighbour);
        work_ += 8 + graph_.degree(vertex);
    }

    void pass_over() {
        const Vertex vertex = branches_[calls_.back().next_branch++];
        block(vertex);
        passed_.push_back(vertex);
    }

    void block(Vertex vertex) { free_count_ -= blocks_[vertex]++ == 0 ? 1 : 0; }
    void unblock(Vertex vertex) { free_count_ += --blocks_[vertex] == 0 ? 1 : 0; }

    const Graph& graph_;
    SizeRange sizes_;
    WorkerContext& worker_;
    Path path_;
    // By vertex: its neighbours in the set, and one more if it is in the set or was passed over.
    std::vector<Vertex> blocks_;
    std::size_t free_count_ = 0;
    std::vector<Call> calls_;
    std::vector<Vertex> branches_;
    std::vector<Vertex> passed_;  // for each call, those that no member is adjacent to yet
    std::uint64_t work_ = 0;
    Stats stats_;
};

}  // namespace

std::shared_ptr<Search> maximal_independent_sets(std::shared_ptr<const Graph> graph,
                                                 SizeRange sizes) {
    return std::make_shared<SingleTaskSearch>(
        0, [graph = std::move(graph), sizes](WorkerContext& worker) {
            return std::make_unique<MaximalSets>(*graph, sizes, worker);
        });
}

}  // namespace cliquetool
