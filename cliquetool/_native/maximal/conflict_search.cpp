#include "maximal/conflict_search.hpp"

#include <array>
#include <stdexcept>

#include "core/interrupt_check.hpp"
#include "maximal/partial_set.hpp"
#include "maximal/wide.hpp"

namespace cliquetool {
namespace {

// The neighbourhood of a partial set, in the complement of the graph.
class SetNeighbourhood final : public Neighbourhood {
   public:
    explicit SetNeighbourhood(const Graph& graph) : graph_(graph), slot_(graph.vertex_count(), 0) {}

    void fill(const PartialSet& set, const WorkerContext& worker) {
        for (const Vertex vertex : vertices_) slot_[vertex] = 0;
        set.list_candidates(vertices_);
        std::ranges::sort(vertices_);
        set.list_excluded(excluded_);
        reshape(vertices_.size(), earlier_count_ = excluded_.size());
        for (Vertex i = 0; i < width_; ++i) slot_[vertices_[i]] = i + 1;
        for (std::size_t index = 0; index < width_ + earlier_count_; ++index) {
            worker.check_stop();
            const bool is_column = index < width_;
            fill_row(is_column ? vertices_[index] : excluded_[index - width_], rows_.row(index));
            if (is_column) clear_bit(rows_.row(index), index);
        }
    }

    std::size_t column(Vertex vertex) const override { return slot_[vertex] - 1; }

    // The columns that are excluded in a task of the wide search, which has `taken` those others.
    std::vector<Vertex> finished(Vertices taken, Vertices candidates) const {
        std::vector<Word> left(words());
        set_first_bits(left.data(), width_);
        for (const Vertex vertex : taken) {
            for (std::size_t i = 0; i < left.size(); ++i) left[i] &= row(column(vertex))[i];
        }
        for (const Vertex vertex : candidates) clear_bit(left.data(), column(vertex));
        std::vector<Vertex> found;
        for_each_bit(left.data(), left.size(), [&](std::size_t i) { found.push_back(vertex(i)); });
        return found;
    }

   private:
    void fill_row(Vertex vertex, Word* bits) const {
        set_first_bits(bits, width_);
        for (const Vertex neighbour : graph_.neighbours(vertex)) {
            if (slot_[neighbour] != 0) clear_bit(bits, column(neighbour));
        }
    }

    const Graph& graph_;
    Array<Vertex> slot_;  // by vertex: its column plus one, or 0
    std::vector<Vertex> excluded_;
};

class ConflictSearcher final : public Searcher {
   public:
    ConflictSearcher(const Graph& graph, Vertices order, SizeRange sizes, Tuning tuning,
                     WorkerContext& worker)
        : vertex_count_(graph.vertex_count()),
          tuning_(tuning),
          state_(worker, sizes, false, Floor(), vertex_count_ + 1),
          set_(graph, order, state_.path, worker),
          matrix_(graph),
          wide_(state_, matrix_) {}

    std::vector<Task> run(const Task& task) override {
        first_open_ = task.clique.size() - std::min(task.optional_count, task.clique.size());
        const bool has_call = go_to(task) || backtrack();
        std::vector<Task> rest = has_call ? search() : std::vector<Task>();
        state_.stats.share_done += pass_on_share(task.share, rest);
        // A block that spanned tasks would step back from the path that it shares with the next.
        if (state_.lists) state_.worker.publish(state_.stats);
        return rest;
    }

    Stats stats() const override { return state_.stats; }

   private:
    struct Decision {
        Vertex vertex;
        bool is_taken;
        bool is_consistent;
        PartialSet::Mark before;
    };

    // Keeps the decisions that it shares with the task. False if no set agrees with the task's.
    bool go_to(const Task& task) {
        auto next_excluded = task.candidates.begin();
        for (std::size_t depth = 0; depth < task.clique.size(); ++depth) {
            const Vertex vertex = task.clique[depth];
            if (vertex >= vertex_count_) throw std::invalid_argument("a task of another graph");
            const bool is_taken =
                next_excluded == task.candidates.end() || *next_excluded != vertex;
            next_excluded += is_taken ? 0 : 1;
            if (depth >= decisions_.size() || decisions_[depth].vertex != vertex ||
                decisions_[depth].is_taken != is_taken) {
                undo_from(depth);
                decide(vertex, is_taken);
            }
            if (!decisions_[depth].is_consistent) {
                undo_from(depth + 1);
                return false;
            }
        }
        undo_from(task.clique.size());
        return true;
    }

    bool decide(Vertex vertex, bool is_taken) {
        const PartialSet::Mark before = set_.mark();
        const bool is_consistent = is_taken ? set_.take(vertex) : set_.exclude(vertex);
        decisions_.push_back({.vertex = vertex,
                              .is_taken = is_taken,
                              .is_consistent = is_consistent,
                              .before = before});
        return is_consistent;
    }

    void undo_from(std::size_t depth) {
        if (depth >= decisions_.size()) return;
        set_.undo_to(decisions_[depth].before);
        decisions_.resize(depth);
    }

    // Excludes the last vertex that was taken, in its place. False if the task has no more.
    bool backtrack() {
        for (std::size_t depth = decisions_.size(); depth-- > first_open_;) {
            if (!decisions_[depth].is_taken) continue;
            const Vertex vertex = decisions_[depth].vertex;
            undo_from(depth);
            if (decide(vertex, false)) return true;
        }
        return false;
    }

    // Until the task is done or its budget is spent. Returns what is left.
    std::vector<Task> search() {
        // The sets are long, so it takes more labels for a task to outweigh its own start.
        constexpr std::int64_t listing_labels = 1 << 20;
        const bool only_counts = state_.lists && state_.worker.detail() != Detail::cliques;
        state_.begin_task(tuning_.eager ? 0 : listing_labels << (only_counts ? 6 : 0));
        const std::uint64_t last_work = set_.work() + (1 << 20) + (64 * decisions_.size());
        std::vector<Task> rest;
        do {
            if (!descend(rest) && !backtrack()) return rest;
        } while (rest.empty() && !state_.spent() && set_.work() < last_work && !tuning_.eager);
        defer_open_decisions(rest);
        return rest;
    }

    // Makes one call. False if it has dealt with all below it, but for what it adds to `rest`.
    bool descend(std::vector<Task>& rest) {
        const std::size_t depth = set_.size();
        const std::optional<Vertex> vertex = set_.branching_vertex();
        if (!vertex || state_.out_of_range(depth, set_.candidate_count())) {
            state_.call([&] {
                if (set_.is_maximal()) state_.report_path(depth);
            });
            return false;
        }
        if (is_hub(*vertex) || !suits_bit_rows()) {
            ++state_.stats.calls;
            return decide(*vertex, true);
        }
        matrix_.fill(set_, state_.worker);
        wide_.forget();
        state_.known_depth = static_cast<std::ptrdiff_t>(depth);
        wide_.search(depth);
        for (const Task& deferred : state_.end_task(0)) {
            const Vertices taken = deferred.clique;
            Task& task = rest.emplace_back(task_of(decisions_.size()));
            task.clique.insert(task.clique.end(), taken.begin(), taken.end());
            for (const Vertex finished : matrix_.finished(taken, deferred.candidates)) {
                task.clique.push_back(finished);
                task.candidates.push_back(finished);
            }
        }
        return false;
    }

    // The wide search would not see that it should be taken before its leaves.
    bool is_hub(Vertex vertex) const {
        const std::size_t count = set_.candidate_count();
        return count > word_bits &&
               set_.candidates_beside(vertex) * count > 8 * set_.candidate_arcs();
    }

    // If a row is no longer than a list, or if only a bound by colours could prune by size. By
    // Turán's theorem, the candidates hold an independent set of `sure_size`.
    bool suits_bit_rows() const {
        const std::size_t count = set_.candidate_count();
        const std::size_t arcs = set_.candidate_arcs();
        if (count > tuning_.widest_rows) return false;
        if (count * (words_for(count) - 1) <= arcs) return true;
        const std::size_t sure_size = count * count / (arcs + count);
        return set_.size() + sure_size < state_.sizes.min;
    }

    // A task for each open decision would take quadratic memory, so later tasks get ever more.
    void defer_open_decisions(std::vector<Task>& rest) const {
        std::size_t end = decisions_.size();
        bool excludes_last = false;
        for (std::size_t span = 1;; span *= 4, excludes_last = true) {
            Task& task = rest.emplace_back(task_of(end));
            const std::size_t start = std::max(first_open_, end - std::min(end, span));
            task.optional_count = end - start;
            if (excludes_last) task.candidates.push_back(task.clique.back());
            for (end = start; end > first_open_ && !decisions_[end - 1].is_taken;) --end;
            if (end == first_open_) return;
        }
    }

    // For the sets that agree with the first `count` decisions.
    Task task_of(std::size_t count) const {
        Task task;
        task.clique.reserve(count);
        for (const Decision& decision : std::span(decisions_).first(count)) {
            task.clique.push_back(decision.vertex);
            if (!decision.is_taken) task.candidates.push_back(decision.vertex);
        }
        return task;
    }

    std::size_t vertex_count_;
    Tuning tuning_;
    EnumerationState state_;
    PartialSet set_;
    SetNeighbourhood matrix_;
    WideSearch wide_;
    std::vector<Decision> decisions_;
    std::size_t first_open_ = 0;  // from this decision on, the task also has the other branch
};

// Many vertices with the same few hubs make few sets. They go first, or else each set of the other
// vertices would go through them all again. So the order is by how many times larger a vertex's
// largest neighbour is, roughly, and then by ascending degree.
std::vector<Vertex> branching_order(const Graph& graph) {
    InterruptCheck interrupts;
    std::array<std::vector<Vertex>, word_bits> by_bits_of_ratio;
    std::vector<Vertex> order = graph.by_ascending_degree();
    for (const Vertex vertex : order) {
        std::size_t largest = graph.degree(vertex);
        for (const Vertex neighbour : graph.neighbours(vertex))
            largest = std::max(largest, graph.degree(neighbour));
        const std::size_t ratio = largest / std::max<std::size_t>(1, graph.degree(vertex));
        by_bits_of_ratio[std::bit_width(ratio)].push_back(vertex);
        interrupts.tick(8 * (1 + graph.degree(vertex)));
    }
    auto end = order.begin();
    for (const auto& some : std::views::reverse(by_bits_of_ratio))
        end = std::ranges::copy(some, end).out;
    return order;
}

class ConflictSearch final : public Search {
   public:
    ConflictSearch(std::shared_ptr<const Graph> graph, SizeRange sizes, Tuning tuning)
        : graph_(std::move(graph)),
          order_(branching_order(*graph_)),
          sizes_(sizes),
          tuning_(tuning) {}

    std::vector<Task> first_tasks() const override { return with_even_shares({Task()}); }
    std::unique_ptr<Searcher> make_searcher(WorkerContext& worker) const override {
        return std::make_unique<ConflictSearcher>(*graph_, order_, sizes_, tuning_, worker);
    }
    // Only the bit rows recurse, and each of their columns has an edge.
    std::size_t max_depth() const override {
        return std::min({graph_->vertex_count(), 2 * graph_->edge_count(), tuning_.widest_rows}) +
               1;
    }

   private:
    std::shared_ptr<const Graph> graph_;
    std::vector<Vertex> order_;
    SizeRange sizes_;
    Tuning tuning_;
};

}  // namespace

std::shared_ptr<Search> maximal_independent_sets(std::shared_ptr<const Graph> graph,
                                                 SizeRange sizes, Tuning tuning) {
    return std::make_shared<ConflictSearch>(std::move(graph), sizes, tuning);
}

}  // namespace cliquetool
