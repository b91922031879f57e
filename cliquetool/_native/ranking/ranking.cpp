#include "ranking/ranking.hpp"

#include <deque>
#include <functional>

namespace cliquetool {
namespace {

template <class Scorer, class Keeper>
class RankingSink final : public Sink {
   public:
    RankingSink(Scorer scorer, Keeper& keeper, WeightedIncumbent* floor)
        : scorer_(std::move(scorer)), keeper_(keeper), floor_(floor) {}

   private:
    void write(const Batch& batch, std::size_t kept) override {
        scorer_.follow(batch, kept);
        keeper_.follow(batch, kept);
        for (const Word subset : batch.subsets) {
            if (scorer_.may_reach(batch, subset, keeper_.least(batch, subset)))
                offer(batch, subset);
        }
    }

    [[gnu::noinline]] void offer(const Batch& batch, Word subset) {
        members_.assign(batch.path.begin(), batch.path.end());
        for_each_bit(subset, [&](std::size_t i) { members_.push_back(batch.leaf[i]); });
        std::ranges::sort(members_);
        keeper_.offer(scorer_.score(members_), members_);
        const auto least = keeper_.least(batch, subset);
        if (floor_ != nullptr && least > 0 && static_cast<Weight>(least) > floor_->value()) {
            floor_->raise_floor(static_cast<Weight>(least));
        }
    }

    Scorer scorer_;
    Keeper& keeper_;
    WeightedIncumbent* floor_;
    std::vector<Vertex> members_;
};

template <class Scorer, class Keeper>
class RankingOf final : public Ranking {
   public:
    // `make_scorer` owns what the scorers refer to.
    RankingOf(std::function<Scorer()> make_scorer, std::size_t size,
              std::shared_ptr<WeightedIncumbent> floor)
        : make_scorer_(std::move(make_scorer)), size_(size), floor_(std::move(floor)) {}

    std::unique_ptr<Sink> make_sink() override {
        return std::make_unique<RankingSink<Scorer, Keeper>>(
            make_scorer_(), keepers_.emplace_back(size_, Scorer::lowest), floor_.get());
    }

    CliqueList cliques() const override {
        Keeper all(size_, Scorer::lowest);
        for (const Keeper& keeper : keepers_) all.absorb(keeper);
        return all.cliques();
    }

   private:
    std::function<Scorer()> make_scorer_;
    std::size_t size_;
    std::shared_ptr<WeightedIncumbent> floor_;
    std::deque<Keeper> keepers_;
};

template <class Scorer>
std::shared_ptr<Ranking> ranking_by(std::function<Scorer()> make_scorer, std::size_t vertex_count,
                                    Wanted wanted, std::shared_ptr<WeightedIncumbent> floor) {
    using Score = Scorer::Score;
    if (!wanted) {
        return std::make_shared<RankingOf<Scorer, BestByVertex<Score>>>(std::move(make_scorer),
                                                                        vertex_count, nullptr);
    }
    return std::make_shared<RankingOf<Scorer, BestOverall<Score>>>(std::move(make_scorer), *wanted,
                                                                   std::move(floor));
}

}  // namespace

std::shared_ptr<Ranking> rank_by_vertices(std::vector<SignedWeight> weights, Wanted wanted,
                                          std::shared_ptr<WeightedIncumbent> floor) {
    const std::size_t count = weights.size();
    return ranking_by<VertexScorer>(
        [weights = std::move(weights)] { return VertexScorer(weights); }, count, wanted,
        std::move(floor));
}

std::shared_ptr<Ranking> rank_by_edges(std::shared_ptr<const EdgeWeights> weights,
                                       std::vector<Vertex> originals, bool takes_mean,
                                       Wanted wanted) {
    const std::size_t count = originals.size();
    return ranking_by<EdgeScorer>(
        [weights = std::move(weights), originals = std::move(originals), takes_mean] {
            return EdgeScorer(*weights, originals, takes_mean);
        },
        count, wanted, nullptr);
}

}  // namespace cliquetool
