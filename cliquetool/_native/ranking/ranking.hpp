#pragma once

#include <optional>

#include "maximum/incumbent.hpp"
#include "ranking/keepers.hpp"
#include "ranking/scorers.hpp"
#include "runtime/output.hpp"

namespace cliquetool {

// Scores the cliques, keeps the best, and writes nothing.
class Ranking : public Output {
   public:
    // No thread may be searching. They are by rank, or by vertex.
    virtual CliqueList cliques() const = 0;
};

// How many to keep. With none, it is the best for each vertex.
using Wanted = std::optional<std::size_t>;

// It raises the `floor` to what a clique must weigh to be kept, so that the search can prune.
std::shared_ptr<Ranking> rank_by_vertices(std::vector<SignedWeight> weights, Wanted wanted,
                                          std::shared_ptr<WeightedIncumbent> floor);

// `originals` has the number in the weights' graph of each vertex that is searched.
std::shared_ptr<Ranking> rank_by_edges(std::shared_ptr<const EdgeWeights> weights,
                                       std::vector<Vertex> originals, bool takes_mean,
                                       Wanted wanted);

}  // namespace cliquetool
