#include "ladder/ladder.hpp"

#include "ladder/context.hpp"

namespace cliquetool {
namespace {

class LadderSearcher final : public Searcher {
   public:
    LadderSearcher(Context context, Rung rung, std::uint64_t seed)
        : context_(std::move(context)), rung_(rung), seed_(seed) {}

    std::vector<Task> run(const Task& /*task*/) override {
        context_.number_as(context_.all());
        if (rung_ == Rung::maxclique) {
            run_maxclique(context_);
        } else if (rung_ == Rung::mcf || rung_ == Rung::parameterized) {
            context_.keeps_ties = rung_ == Rung::parameterized;
            run_mcf(context_);
        } else if (rung_ == Rung::kls) {
            run_kls(context_, seed_, true);
        } else {
            run_tomita(context_, rung_, seed_);
        }
        return {};
    }

    Figures figures() const override { return context_.figures; }

   private:
    Context context_;
    Rung rung_;
    std::uint64_t seed_;
};

class LadderSearch final : public Search {
   public:
    LadderSearch(std::shared_ptr<const Graph> graph, std::shared_ptr<Incumbent> best, Rung rung,
                 std::uint64_t seed)
        : graph_(std::move(graph)), best_(std::move(best)), rung_(rung), seed_(seed) {}

    std::vector<Task> tasks() const override { return {Task()}; }
    std::unique_ptr<Searcher> make_searcher(Outlet& outlet) const override {
        return std::make_unique<LadderSearcher>(Context(*graph_, *best_, outlet), rung_, seed_);
    }
    std::size_t deepest() const override { return graph_->clique_size_bound(); }

   private:
    std::shared_ptr<const Graph> graph_;
    std::shared_ptr<Incumbent> best_;
    Rung rung_;
    std::uint64_t seed_;
};

}  // namespace

std::shared_ptr<Search> published_maximum(std::shared_ptr<const Graph> graph,
                                          std::shared_ptr<Incumbent> best, Rung rung,
                                          std::uint64_t seed) {
    return std::make_shared<LadderSearch>(std::move(graph), std::move(best), rung, seed);
}

}  // namespace cliquetool
