#include "maximum/weighted/tabu_search.hpp"

#include <limits>

namespace cliquetool {

TabuSearch::TabuSearch(const WeightedMatrix& matrix, Vertices held, Weight held_weight,
                       WeightedIncumbent& best, std::uint64_t seed)
    : matrix_(matrix),
      held_(held.begin(), held.end()),
      held_weight_(held_weight),
      best_(best),
      random_(seed),
      clique_(matrix, matrix.size()),
      tabu_(clique_.tabu),
      rough_weights_(matrix.weights.begin(), matrix.weights.end()) {}

void TabuSearch::run(std::uint64_t work) {
    for (work_left_ += static_cast<std::int64_t>(work); work_left_ > 0; --moves_left_) {
        if (moves_left_ == 0) restart();
        move();
    }
}

void TabuSearch::restart() {
    ++walks_;
    clique_.clear();
    weight_ = held_weight_;
    best_of_walk_ = 0;
    moves_left_ = 1;
    add(random_.below(matrix_.size()));
}

void TabuSearch::move() {
    tabu_.begin_move();
    work_left_ -= 2 * clique_.find_moves();

    struct Move {
        double gain = std::numeric_limits<double>::lowest();
        std::size_t in = none;
        std::size_t out = none;
    } chosen;
    // A little noise breaks ties.
    const auto noise = [&] { return 1 + (static_cast<double>(random_.next() >> 40) * 1e-9); };
    const auto offer = [&](double gain, std::size_t in, std::size_t out) {
        if (gain > chosen.gain) chosen = {.gain = gain, .in = in, .out = out};
        work_left_ -= 4;
    };
    clique_.addable.for_each(
        [&](std::size_t in) { offer(rough_weights_[in] * noise(), in, none); });
    clique_.swappable.for_each([&](std::size_t in) {
        const std::size_t out = clique_.non_neighbour_of(in);
        offer((rough_weights_[in] * noise()) - rough_weights_[out], in, out);
    });
    if (chosen.gain < 0) {
        clique_.members.for_each([&](std::size_t out) { offer(-rough_weights_[out], none, out); });
    }
    if (chosen.out != none) remove(chosen.out);
    if (chosen.in != none) add(chosen.in);
}

void TabuSearch::add(std::size_t vertex) {
    clique_.add(vertex);
    weight_ += matrix_.weights[vertex];
    if (weight_ <= best_of_walk_) return;
    best_of_walk_ = weight_;
    // Walks of every length get a like share of the time: hidden cliques want many short ones.
    moves_left_ = std::size_t{4} << lowest_bit(walks_ | 256);
    if (weight_ <= best_.value()) return;
    std::vector<Vertex> found = matrix_.vertices_of(clique_.members);
    found.insert(found.end(), held_.begin(), held_.end());
    best_.offer(found, weight_);
}

void TabuSearch::remove(std::size_t vertex) {
    clique_.remove(vertex);
    weight_ -= matrix_.weights[vertex];
    tabu_.add(vertex, 7 + random_.below(10));
}

}  // namespace cliquetool
