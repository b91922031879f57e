#include "maximal/size_test.hpp"

namespace cliquetool {

SizeTest::SizeTest(const Neighbourhood& matrix, const WorkerContext& worker)
    : matrix_(matrix),
      search_(
          best_,
          [&worker] {
              worker.check_stop();
              return AfterPause::go_on;
          },
          false) {}

bool SizeTest::has_clique(const Word* candidates, std::size_t size) {
    witness_.resize(matrix_.words());
    if (has_greedy_clique(candidates, size)) return true;
    cut_out(candidates);
    best_.restart(size, size - 1);
    best_.open_subproblem(size);
    search_.search(part_, part_.all(), {}, size, SizeSearch::Order::rough);
    if (best_.size() < size) return false;
    std::ranges::fill(witness_, 0);
    for (const Vertex column : best_.clique()) set_bit(witness_.data(), column);
    return true;
}

// Grows what is left of the witness.
bool SizeTest::has_greedy_clique(const Word* candidates, std::size_t size) {
    const std::size_t words = matrix_.words();
    std::size_t found = count_common(candidates, witness_.data(), words);
    if (found >= size) return true;
    left_.assign(candidates, candidates + words);
    const auto take = [&](std::size_t column) {
        for (std::size_t i = 0; i < words; ++i) left_[i] &= matrix_.row(column)[i];
    };
    for (std::size_t i = 0; i < words; ++i) {
        for_each_bit(candidates[i] & witness_[i],
                     [&](std::size_t j) { take((i * word_bits) + j); });
    }
    for (std::size_t i = 0; i < words; ++i) {
        for (; left_[i] != 0; ++found) take((i * word_bits) + lowest_bit(left_[i]));
    }
    return found >= size;
}

// Those with most neighbours come first, which is a good order for a colouring.
void SizeTest::cut_out(const Word* candidates) {
    const std::size_t words = matrix_.words();
    left_.clear();
    for_each_bit(candidates, words, [&](std::size_t column) {
        left_.push_back(count_common(candidates, matrix_.row(column), words) << 32 | column);
    });
    std::ranges::sort(left_, std::greater());
    columns_.assign(left_.begin(), left_.end());
    part_.resize(columns_.size());
    part_.vertices = columns_;
    picker_.cut_square(columns_, matrix_.rows(), part_);
    part_.invert();
}

}  // namespace cliquetool
