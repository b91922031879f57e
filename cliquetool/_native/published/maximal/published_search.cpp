#include "published/maximal/published_search.hpp"

#include "published/maximal/choices.hpp"
#include "published/maximal/dominance.hpp"
#include "published/maximal/trace.hpp"
#include "runtime/single_task_search.hpp"

namespace cliquetool {
namespace {

class PublishedSearcher final : public Searcher {
   public:
    PublishedSearcher(const Graph& graph, Rules rules, const Request& request,
                      WorkerContext& worker)
        : graph_(graph),
          rules_(rules),
          worker_(worker),
          trace_(worker, request, graph.clique_size_bound()),
          random_(request.seed) {}

    std::vector<Task> run(const Task& /*task*/) override {
        try {
            trace_.call(0, [&] { search_root(); });
        } catch (const Trace::LimitReached&) {
            return {};
        }
        return {};
    }

    Stats stats() const override { return trace_.stats; }

   private:
    void search_root() {
        const std::size_t count = graph_.vertex_count();
        const ListSpace space(graph_, {}, worker_);
        CountedSet candidates(count);
        for (std::size_t vertex = 0; vertex < count; ++vertex) candidates.insert(vertex);
        if (count == 0) return;
        // Either way, a vertex's local number is the vertex itself.
        if (const ListSet all = ListSpace::few(candidates); space.suits_matrix(all.members)) {
            space.narrow(all, {}, Expand{.searcher = this, .depth = 0});
        } else {
            expand(space, std::move(candidates), CountedSet(count), 0);
        }
    }

    // The body of a call that has candidates.
    template <class Space, class Set>
    void expand(const Space& space, Set candidates, Set excluded, std::size_t depth) {
        if (rules_.scheme == Scheme::lookahead) {
            look_ahead(space, candidates, excluded, depth);
            return;
        }
        if (depth == 0 && rules_.scheme == Scheme::degeneracy_roots) {
            for (const Vertex root : degeneracy_roots(graph_, worker_)) {
                branch(space, root, candidates, excluded, 0);
            }
            return;
        }
        Set branches = candidates;
        if (rules_.pivot != Pivot::none) {
            const std::size_t pivot =
                choose_pivot(rules_.pivot, space, candidates, excluded, random_);
            space.drop_neighbours(branches, pivot);
            if (rules_.order == Order::pivot_first && branches.contains(pivot)) {
                branch(space, pivot, candidates, excluded, depth);
                branches.erase(pivot);
            }
        }
        if (rules_.order == Order::largest_degree) {
            branch_by_degree(space, branches, candidates, excluded, depth);
        } else {
            branches.for_each(
                [&](std::size_t local) { branch(space, local, candidates, excluded, depth); });
        }
    }

    // The loop of Cazals and Karande's Figs. 8 and 9.
    template <class Space, class Set>
    void branch_by_degree(const Space& space, Set& branches, Set& candidates, Set& excluded,
                          std::size_t depth) {
        const auto prune = [&](Space::Few suspects) {
            if (rules_.dominance == Dominance::none || branches.empty()) return;
            remove_dominated(rules_.dominance, space, std::move(suspects), candidates, branches,
                             excluded);
        };
        if (!excluded.empty()) prune(space.few(candidates));
        for (LargestFirst<Space> order(branches); !branches.empty();) {
            const std::size_t local = order.next(space, branches, candidates);
            branch(space, local, candidates, excluded, depth);
            branches.erase(local);
            prune(space.among(candidates, local));
        }
    }

    // Their Fig. 10. A chain of lookahead calls can be as long as the graph, so they and the
    // recovery calls are turns of a loop that changes the sets in place. `candidates` is P with Q.
    template <class Space, class Set>
    void look_ahead(const Space& space, Set& candidates, Set& excluded, std::size_t depth) {
        struct Recovery {
            Space::Few pivots;
            std::size_t open_calls;
        };
        std::vector<Recovery> recoveries;
        const std::size_t open_before = trace_.open_calls();
        Set pivots = candidates;
        for (LargestFirst<Space> order(pivots);;) {
            while (!pivots.empty()) {
                const std::size_t pivot = order.next(space, pivots, pivots);
                branch(space, pivot, candidates, excluded, depth);
                recoveries.push_back({space.among(pivots, pivot), trace_.open_calls()});
                pivots.erase(pivot);
                space.drop_neighbours(pivots, pivot);
                trace_.open_call();
            }
            if (recoveries.empty()) break;
            trace_.close_calls_until(recoveries.back().open_calls);
            trace_.open_call();
            recoveries.back().pivots.for_each([&](std::size_t local) { pivots.insert(local); });
            order = LargestFirst<Space>(recoveries.back().pivots);
            recoveries.pop_back();
        }
        trace_.close_calls_until(open_before);
    }

    // Calls the procedure with one more vertex in the clique, and then excludes that vertex.
    template <class Space, class Set>
    void branch(const Space& space, std::size_t local, Set& candidates, Set& excluded,
                std::size_t depth) {
        trace_.path.set(depth, space.vertex(local));
        trace_.call(depth + 1, [&] {
            auto new_candidates = space.among(candidates, local);
            auto new_excluded = space.among(excluded, local);
            if (new_candidates.empty()) {
                if (new_excluded.empty()) trace_.report(depth + 1);
            } else if (!trace_.out_of_range(depth + 1, new_candidates.size())) {
                space.narrow(std::move(new_candidates), std::move(new_excluded),
                             Expand{.searcher = this, .depth = depth + 1});
            }
        });
        candidates.erase(local);
        excluded.insert(local);
        if (depth == 0) trace_.stats.share_done += 1.0 / static_cast<double>(graph_.vertex_count());
    }

    struct Expand {
        PublishedSearcher* searcher;
        std::size_t depth;

        template <class Space, class Set>
        void operator()(const Space& space, Set candidates, Set excluded) const {
            searcher->expand(space, std::move(candidates), std::move(excluded), depth);
        }
    };

    const Graph& graph_;
    Rules rules_;
    WorkerContext& worker_;
    Trace trace_;
    Random random_;
};

}  // namespace

std::shared_ptr<Search> published_search(const std::shared_ptr<const Graph>& graph, Rules rules,
                                         Request request) {
    return std::make_shared<SingleTaskSearch>(
        graph->clique_size_bound(), [=](WorkerContext& worker) {
            return std::make_unique<PublishedSearcher>(*graph, rules, request, worker);
        });
}

}  // namespace cliquetool
