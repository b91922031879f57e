#include "published/maximum/published_maximum.hpp"

#include "published/maximum/context.hpp"
#include "runtime/single_task_search.hpp"

namespace cliquetool {
namespace {

class PublishedMaximumSearcher final : public Searcher {
   public:
    PublishedMaximumSearcher(Context context, MaximumAlgorithm algorithm, std::uint64_t seed)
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

}  // namespace

std::shared_ptr<Search> published_maximum(const std::shared_ptr<const Graph>& graph,
                                          const std::shared_ptr<Incumbent>& best,
                                          MaximumAlgorithm algorithm, std::uint64_t seed) {
    return std::make_shared<SingleTaskSearch>(
        graph->clique_size_bound(), [=](WorkerContext& worker) {
            return std::make_unique<PublishedMaximumSearcher>(Context(*graph, *best, worker),
                                                              algorithm, seed);
        });
}

}  // namespace cliquetool
