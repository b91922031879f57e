#include "published/published_search.hpp"

#include <cmath>

#include "published/spaces.hpp"
#include "published/trace.hpp"

namespace cliquetool {
namespace {

// A clique of k vertices has k(k - 1)/2 edges.
std::size_t clique_size_bound(const Graph& graph) {
    return static_cast<std::size_t>(std::sqrt(2.0 * static_cast<double>(graph.edge_count()))) + 2;
}

class PublishedSearcher final : public Searcher {
   public:
    PublishedSearcher(const Graph& graph, const Request& request, Outlet& outlet)
        : graph_(graph), outlet_(outlet), trace_(outlet, request, clique_size_bound(graph)) {}

    std::vector<Task> run(const Task& /*task*/) override {
        const std::size_t count = graph_.vertex_count();
        BitSet all(count);
        for (std::size_t vertex = 0; vertex < count; ++vertex) all.insert(vertex);
        try {
            trace_.call(0, [&] {
                if (count > 0) expand(ListSpace(graph_, {}, outlet_), all, BitSet(count), 0);
            });
        } catch (const Trace::LimitReached&) {
            return {};
        }
        return {};
    }

    Figures figures() const override { return trace_.figures; }

   private:
    template <class Space, class Set>
    void expand(const Space& space, Set candidates, Set excluded, std::size_t depth) {
        std::size_t pivot = 0;
        std::size_t to_beat = 0;
        const auto offer = [&](std::size_t local) {
            const std::size_t score = 1 + space.degree_in(candidates, local);
            if (score > to_beat || (score == to_beat && local < pivot)) {
                to_beat = score;
                pivot = local;
            }
        };
        candidates.for_each(offer);
        excluded.for_each(offer);

        Set branches = candidates;
        space.drop_neighbours(branches, pivot);
        const double share = 1.0 / static_cast<double>(branches.size() + 1);
        const auto branch = [&](std::size_t local) {
            step_down(space, local, candidates, excluded, depth);
            candidates.erase(local);
            excluded.insert(local);
            if (depth == 0) trace_.figures.share_done += share;
        };
        if (branches.contains(pivot)) branch(pivot);
        branches.erase(pivot);
        branches.for_each(branch);
    }

    template <class Space, class Set>
    void step_down(const Space& space, std::size_t local, const Set& candidates,
                   const Set& excluded, std::size_t depth) {
        trace_.path.set(depth++, space.vertex(local));
        trace_.call(depth, [&] {
            auto new_candidates = space.among(candidates, local);
            auto new_excluded = space.among(excluded, local);
            if (new_candidates.empty()) {
                if (new_excluded.empty()) trace_.report(depth);
            } else if (!trace_.out_of_range(depth, new_candidates.size())) {
                space.narrow(std::move(new_candidates), std::move(new_excluded),
                             Expand{.searcher = this, .depth = depth});
            }
        });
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
    Outlet& outlet_;
    Trace trace_;
};

class PublishedSearch final : public Search {
   public:
    PublishedSearch(std::shared_ptr<const Graph> graph, Request request)
        : graph_(std::move(graph)), request_(request) {}

    std::vector<Task> tasks() const override { return {Task()}; }
    std::unique_ptr<Searcher> make_searcher(Outlet& outlet) const override {
        return std::make_unique<PublishedSearcher>(*graph_, request_, outlet);
    }
    std::size_t deepest() const override { return clique_size_bound(*graph_); }

   private:
    std::shared_ptr<const Graph> graph_;
    Request request_;
};

}  // namespace

std::shared_ptr<Search> published_search(std::shared_ptr<const Graph> graph, Request request) {
    return std::make_shared<PublishedSearch>(std::move(graph), request);
}

}  // namespace cliquetool
