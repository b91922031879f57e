#pragma once

#include "maximal/neighbourhood.hpp"
#include "maximum/weighted/weight_search.hpp"

namespace cliquetool {

// As `SizeTest`, for a clique of a given weight.
class WeightTest {
   public:
    WeightTest(const Neighbourhood& matrix, std::span<const Weight> weights,
               const WorkerContext& worker);

    // The matrix has other columns now.
    void forget() { witness_.clear(); }
    bool has_clique(const Word* candidates, Weight weight);

   private:
    bool has_greedy_clique(const Word* candidates, Weight weight);

    const Neighbourhood& matrix_;
    std::span<const Weight> weights_;  // by vertex
    WeightedIncumbent best_;
    WeightSearch search_;
    std::vector<Vertex> witness_;  // the columns of the last clique that was found
    std::vector<Word> left_;
    std::vector<Vertex> columns_;
    ColumnPicker picker_;
    WeightedMatrix unsorted_;
    WeightedMatrix part_;
};

}  // namespace cliquetool
