#include "k_cliques/one_size.hpp"

#include <numeric>
#include <ranges>

#include "core/interrupt_check.hpp"
#include "core/repack.hpp"
#include "k_cliques/family_counter.hpp"
#include "maximum/colour_bound.hpp"
#include "runtime/matrix_builder.hpp"

namespace cliquetool {
namespace {

std::vector<Vertex> all_but(std::size_t count, Vertices ascending) {
    std::vector<Vertex> others;
    std::ranges::set_difference(std::views::iota(Vertex{0}, static_cast<Vertex>(count)), ascending,
                                std::back_inserter(others));
    return others;
}

// Its graph and its tasks leave out the required vertices.
class OneSize final : public Search {
   public:
    OneSize(const Graph& whole, SizeRange wanted, std::vector<Vertex> held, TallyBy by,
            const GivenOrder& order)
        : required(std::move(held)),
          outer(all_but(whole.vertex_count(), required)),
          sizes(wanted),
          in_families(by == TallyBy::family || by == TallyBy::family_and_vertex),
          needs_members(by != TallyBy::family),
          graph(whole.induced(outer, [interrupts = InterruptCheck()](
                                         std::size_t steps) mutable { interrupts.tick(steps); })),
          ordered(graph, 0, order) {}

    std::vector<Task> first_tasks() const override {
        const std::size_t count = graph.vertex_count();
        if (sizes.max <= required.size() || count == 0) {
            return std::vector<Task>(sizes.holds(required.size()) ? 1 : 0);
        }
        std::vector<Task> tasks(1);
        tasks[0].share = 1;
        if (3 * graph.edge_count() > count * count) {  // each root's matrix would be nearly all
            tasks[0].candidates.resize(count);
            std::iota(tasks[0].candidates.begin(), tasks[0].candidates.end(), 0);
        } else {
            tasks[0].end_rank = static_cast<Vertex>(count);
            if (sizes.holds(required.size())) tasks.emplace_back();  // that clique has no root
        }
        return tasks;
    }
    std::unique_ptr<Searcher> make_searcher(WorkerContext& worker) const override;
    std::size_t max_depth() const override { return ordered.order.degeneracy + 2; }
    const OrderedGraph* ordered_graph() const override { return &ordered; }
    std::size_t largest_clique() const { return required.size() + ordered.order.degeneracy + 1; }

    const std::vector<Vertex> required;
    const std::vector<Vertex> outer;  // by vertex: its number in the whole graph
    const SizeRange sizes;
    const bool in_families;
    const bool needs_members;
    const Graph graph;
    const OrderedGraph ordered;
};

class OneSizeSearcher final : public Searcher {
   public:
    OneSizeSearcher(const OneSize& plan, WorkerContext& worker)
        : plan_(plan),
          worker_(worker),
          builder_(plan.ordered, &worker),
          counter_(plan.sizes, plan.largest_clique()),
          path_(plan.largest_clique()) {}

    std::vector<Task> run(const Task& task) override {
        work_left_ = work_a_task;
        if (task.has_roots()) {
            search_roots(task);
        } else {
            const Vertices clique = task.clique;
            begin(clique.first(clique.size() - task.optional_count),
                  clique.last(task.optional_count));
            search(builder_.with_vertices(task.candidates));
        }
        counter_.flush([&](std::size_t held, std::size_t optional, std::uint64_t families) {
            Batch batch = path_.clique(held);  // only the lengths count
            batch.optional = path_.first(optional);
            batch.times = families;
            worker_.report(batch);
        });
        stats_.share_done += pass_on_share(task.share, deferred_);
        return std::exchange(deferred_, {});
    }

    Stats stats() const override { return stats_; }

   private:
    static constexpr std::int64_t work_a_task = 1 << 19;
    // So that the sum over all threads cannot overflow. Families have no such limit.
    static constexpr std::uint64_t most_counted = std::uint64_t{1} << 53;

    // How many more vertices a clique may have, and must have. Only families tell the two apart.
    std::size_t room() const { return plan_.sizes.max - held_.size(); }
    std::size_t needed() const { return plan_.sizes.min - std::min(plan_.sizes.min, held_.size()); }
    bool has_one_size() const { return plan_.sizes.min == plan_.sizes.max; }

    void begin(Vertices held, Vertices optional) {
        held_ = plan_.required;
        optional_.clear();
        for (const Vertex vertex : held) held_.push_back(plan_.outer[vertex]);
        for (const Vertex vertex : optional) optional_.push_back(plan_.outer[vertex]);
    }

    void search_roots(Task task) {
        while (task.has_roots() && work_left_ > 0) {
            const Vertex rank = task.first_rank++;
            const Vertices later = plan_.ordered.later(rank);
            begin({&plan_.ordered.order.vertices[rank], 1}, {});
            if (later.size() < needed()) continue;
            search(builder_.with_ranks(room() > 0 ? later : Vertices()));
        }
        // What is left goes in two halves, so that there is soon work for every thread.
        const Vertex middle = std::midpoint(task.first_rank, task.end_rank);
        for (const auto& [first, end] :
             {std::pair(task.first_rank, middle), std::pair(middle, task.end_rank)}) {
            if (first < end) deferred_.push_back(Task::of_roots(first, end));
        }
    }

    void search(const ComplementMatrix& matrix) {
        // Making the matrix must stay a small part of a task that goes on in it.
        const auto cells = static_cast<std::int64_t>(matrix.size() * matrix.size());
        const std::int64_t extra_work = std::max<std::int64_t>(0, cells - work_left_);
        work_left_ += extra_work;
        matrix.with_all([&](const auto& all) { visit(matrix, all); });
        work_left_ -= extra_work + 16 + (cells / 4);
    }

    template <std::size_t Width>
    void visit(const ComplementMatrix& matrix, BitSet<Width> candidates) {
        ++stats_.calls;
        worker_.check_stop();
        const std::size_t count = candidates.size();
        work_left_ -=
            static_cast<std::int64_t>(8 + (room() > 1 ? count * candidates.words.size() : 0));
        if (count + optional_.size() < needed()) {
            ++stats_.useless_calls;
        } else if (room() == 0) {
            report();
        } else if (room() <= 2 && has_one_size() && !plan_.needs_members &&
                   stats_.cliques < most_counted) {
            count_directly(matrix, candidates, count);
        } else if (Width == 1 && !plan_.needs_members && room() > 4 && 0 < count &&
                   count <= FamilyCounter::most_candidates &&
                   counter_.has_room_for(held_.size() + optional_.size() + count)) {
            const std::size_t calls =
                counter_.count(matrix.row(0), candidates.words[0], held_.size(), optional_.size());
            stats_.calls += calls;
            work_left_ -= static_cast<std::int64_t>(16 * calls);
        } else if (plan_.in_families && Width != 1 && room() > 2 && count > 8 &&
                   count <= word_bits) {
            candidates.list_into(members_);
            repacker_.cut(matrix, members_, narrow_);
            pivot(narrow_, narrow_.all<1>());
        } else if (plan_.in_families) {
            pivot(matrix, std::move(candidates));
        } else if (room() == count && count >= 3) {
            report_if_clique(matrix, std::move(candidates));
        } else if (room() < 3) {
            branch(matrix, candidates, candidates);
        } else {
            list(matrix, std::move(candidates));
        }
    }

    template <std::size_t Width>
    void report_if_clique(const ComplementMatrix& matrix, BitSet<Width> candidates) {
        const std::size_t before = held_.size();
        for (BitSet<Width> left = candidates; !left.empty();) {
            const std::size_t vertex = candidates.take_branch(left);
            if (count_common(left.data(), matrix.row(vertex), left.words.size()) != 0) break;
            held_.push_back(plan_.outer[matrix.vertices[vertex]]);
        }
        if (room() == 0) report();
        held_.resize(before);
    }

    // Branches on what a colouring leaves, or on a pivot's non-neighbours where those are fewer.
    // A graph with few maximal cliques can defeat the colouring, but not the pivot.
    template <std::size_t Width>
    void list(const ComplementMatrix& matrix, BitSet<Width> candidates) {
        constexpr std::size_t least_needed_to_pivot = 5;
        for (;;) {
            const BitSet<Width> uncoloured =
                std::get<ColourBound<Width>>(bounds_).split(matrix, candidates, room() - 1);
            const std::size_t none = matrix.size();
            std::pair best(uncoloured.size(), none);
            if (room() >= least_needed_to_pivot && best.first > 1) {
                work_left_ -= static_cast<std::int64_t>(candidates.size() * matrix.words());
                candidates.for_each([&](std::size_t i) {
                    const std::size_t non_neighbours =
                        count_common(candidates.data(), matrix.row(i), candidates.words.size());
                    if (non_neighbours > 0 && non_neighbours < best.first)
                        best = {non_neighbours, i};
                });
            }
            if (best.second == none) {
                branch(matrix, candidates, uncoloured);
                return;
            }
            BitSet<Width> non_neighbours = candidates;
            non_neighbours.keep(matrix.row(best.second));
            if (!branch(matrix, candidates, non_neighbours)) return;
            if (work_left_ <= 0) {
                defer(matrix, candidates);
                return;
            }
        }
    }

    // All single vertices or pairs will do, but for pairs of non-neighbours.
    template <std::size_t Width>
    void count_directly(const ComplementMatrix& matrix, const BitSet<Width>& candidates,
                        std::size_t count) {
        const std::size_t all = count + optional_.size();
        std::size_t ways = room() == 1 ? 2 * all : all * (all - 1);
        if (room() == 2) {
            const std::size_t words = candidates.words.size();
            candidates.for_each([&, rows = matrix.row(0)](std::size_t i) {
                ways -= count_common(candidates.data(), rows + (i * words), words);
            });
        }
        stats_.cliques += ways / 2;
    }

    // A clique either holds one of the pivot's non-neighbours, or else may have the pivot or not.
    template <std::size_t Width>
    void pivot(const ComplementMatrix& matrix, BitSet<Width> candidates) {
        const std::size_t before = optional_.size();
        while (work_left_ > 0 || optional_.size() == before) {
            const BitSet<Width> all = candidates;
            std::pair best(matrix.size(), std::size_t{0});
            all.for_each([&](std::size_t i) {
                const std::size_t non_neighbours =
                    room() == 1 ? 0 : count_common(all.data(), matrix.row(i), all.words.size());
                if (non_neighbours == 0) {
                    optional_.push_back(plan_.outer[matrix.vertices[i]]);
                    candidates.erase(i);
                } else {
                    best = std::min(best, {non_neighbours, i});
                }
            });
            if (candidates.empty()) break;
            BitSet<Width> non_neighbours = candidates;
            non_neighbours.keep(matrix.row(best.second));
            if (!branch(matrix, candidates, non_neighbours)) {
                optional_.resize(before);
                return;
            }
            candidates.erase(best.second);
            optional_.push_back(plan_.outer[matrix.vertices[best.second]]);
        }
        if (!candidates.empty()) {
            defer(matrix, candidates);
        } else if (optional_.size() >= needed()) {
            report();
        }
        optional_.resize(before);
    }

    // False if some were left for later, together with all else that the candidates hold.
    template <std::size_t Width>
    bool branch(const ComplementMatrix& matrix, BitSet<Width>& candidates, BitSet<Width> branches) {
        while (!branches.empty()) {
            const std::size_t vertex = candidates.take_branch(branches);
            held_.push_back(plan_.outer[matrix.vertices[vertex]]);
            visit(matrix, matrix.neighbours_in(candidates, vertex));
            held_.pop_back();
            if (work_left_ <= 0 && !branches.empty()) {
                defer(matrix, candidates);
                return false;
            }
        }
        return true;
    }

    template <std::size_t Width>
    void defer(const ComplementMatrix& matrix, const BitSet<Width>& candidates) {
        Task& task = deferred_.emplace_back();
        for (const Vertices part :
             {Vertices(held_).subspan(plan_.required.size()), Vertices(optional_)}) {
            for (const Vertex vertex : part) {
                task.clique.push_back(static_cast<Vertex>(
                    std::ranges::lower_bound(plan_.outer, vertex) - plan_.outer.begin()));
            }
        }
        task.optional_count = optional_.size();
        task.candidates = matrix.vertices_of(candidates);
    }

    void report() {
        work_left_ -= static_cast<std::int64_t>(held_.size());
        stats_.cliques += plan_.in_families ? 0 : 1;
        if (!worker_.lists()) return;
        path_.follow(held_);
        Batch batch = path_.clique(held_.size());
        batch.optional = optional_;
        worker_.report(batch);
    }

    const OneSize& plan_;
    WorkerContext& worker_;
    MatrixBuilder builder_;
    FamilyCounter counter_;
    ColourBounds bounds_;
    Repacker repacker_;
    ComplementMatrix narrow_;
    std::vector<Vertex> members_;
    Stats stats_;
    std::int64_t work_left_ = 0;
    // In the numbers of the whole graph.
    std::vector<Vertex> held_;
    std::vector<Vertex> optional_;
    Path path_;
    std::vector<Task> deferred_;
};

std::unique_ptr<Searcher> OneSize::make_searcher(WorkerContext& worker) const {
    return std::make_unique<OneSizeSearcher>(*this, worker);
}

}  // namespace

std::shared_ptr<Search> cliques_of_size(const Graph& graph, SizeRange sizes,
                                        const std::vector<Vertex>& required, TallyBy by,
                                        const GivenOrder& order) {
    return std::make_shared<OneSize>(graph, sizes, required, by, order);
}

}  // namespace cliquetool
