#include "maximal/weight_test.hpp"

namespace cliquetool {

WeightTest::WeightTest(const Neighbourhood& matrix, std::span<const Weight> weights,
                       const WorkerContext& worker)
    : matrix_(matrix), weights_(weights), search_(weights, best_, [&worker] {
          worker.check_stop();
          return AfterPause::go_on;
      }) {}

bool WeightTest::has_clique(const Word* candidates, Weight weight) {
    const std::size_t words = matrix_.words();
    Weight total = 0;
    columns_.clear();
    for_each_bit(candidates, words, [&](std::size_t column) {
        columns_.push_back(static_cast<Vertex>(column));
        total += weights_[matrix_.vertex(column)];
    });
    if (total < weight) return false;
    if (has_greedy_clique(candidates, weight)) return true;

    unsorted_.resize(columns_.size());
    std::ranges::transform(columns_, unsorted_.vertices.begin(),
                           [&](Vertex column) { return matrix_.vertex(column); });
    picker_.cut_square(columns_, matrix_.rows(), unsorted_);
    unsorted_.invert();
    unsorted_.weigh(weights_);
    best_.restart(weight, weight - 1);
    if (!search_.may_improve(unsorted_, 0)) return false;
    search_.cut(unsorted_, unsorted_.search_order(), part_);
    best_.open_subproblem(weight);
    search_.search(part_, part_.all(), {}, weight);
    if (best_.value() < weight) return false;
    witness_ = best_.clique();
    for (Vertex& member : witness_) member = static_cast<Vertex>(matrix_.column(member));
    return true;
}

// Grows what is left of the witness.
bool WeightTest::has_greedy_clique(const Word* candidates, Weight weight) {
    left_.assign(candidates, candidates + matrix_.words());
    Weight found = 0;
    for (const Vertices columns : {Vertices(witness_), Vertices(columns_)}) {
        for (const Vertex column : columns) {
            if (!has_bit(left_.data(), column)) continue;
            found += weights_[matrix_.vertex(column)];
            for (std::size_t i = 0; i < left_.size(); ++i) left_[i] &= matrix_.row(column)[i];
        }
    }
    return found >= weight;
}

}  // namespace cliquetool
