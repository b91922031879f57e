#include "published/maximum/published_maximum.hpp"

#include "published/maximum/context.hpp"

namespace cliquetool {
namespace {

class LadderSearcher final : public Searcher {
   public:
    LadderSearcher(Context context, MaximumAlgorithm algorithm, std::uint64_t seed)
        : context_(std::move(context)), algorithm_(algorithm), seed_(seed) {}

    std::vector<Task> run(const Task& /*task*/) override {
        context_.number_as(context_.all());
        if (algorithm_ == MaximumAlgorithm::maxclique) {
            run_maxclique(context_);
        } else if (algorithm_ == MaximumAlgorithm::mcf ||
                   algorithm_ == MaximumAlgorithm::parameterized) {
            context_.keeps_ties = algorithm_ == MaximumAlgorithm::parameterized;
            run_mcf(context_);
        } else if (algorithm_ == MaximumAlgorithm::kls) {
            run_kls(context_, seed_, true);
        } else {
            run_tomita(context_, algorithm_, seed_);
        }
        return {};
    }

    Stats stats() const override { return context_.stats; }

   private:
    Context context_;
    MaximumAlgorithm algorithm_;
    std::uint64_t seed_;
};

class LadderSearch final : public Search {
   public:
    LadderSearch(std::shared_ptr<const Graph> graph, std::shared_ptr<Incumbent> best,
                 MaximumAlgorithm algorithm, std::uint64_t seed)
        : graph_(std::move(graph)), best_(std::move(best)), algorithm_(algorithm), seed_(seed) {}

    std::vector<Task> tasks() const override { return {Task()}; }
    std::unique_ptr<Searcher> make_searcher(WorkerContext& worker) const override {
        return std::make_unique<LadderSearcher>(Context(*graph_, *best_, worker), algorithm_,
                                                seed_);
    }
    std::size_t max_depth() const override { return graph_->clique_size_bound(); }

   private:
    std::shared_ptr<const Graph> graph_;
    std::shared_ptr<Incumbent> best_;
    MaximumAlgorithm algorithm_;
    std::uint64_t seed_;
};

}  // namespace

std::shared_ptr<Search> published_maximum(std::shared_ptr<const Graph> graph,
                                          std::shared_ptr<Incumbent> best,
                                          MaximumAlgorithm algorithm, std::uint64_t seed) {
    return std::make_shared<LadderSearch>(std::move(graph), std::move(best), algorithm, seed);
}

}  // namespace cliquetool
