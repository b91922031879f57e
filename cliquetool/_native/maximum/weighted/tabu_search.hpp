#pragma once

#include "core/random.hpp"
#include "maximum/moving_clique.hpp"
#include "maximum/tabu_list.hpp"
#include "maximum/weighted/weighted_matrix.hpp"

namespace cliquetool {

// Looks for heavy cliques. Each move is the best of adding, swapping or dropping a vertex, and a
// vertex that has left is tabu for a while.
class TabuSearch {
   public:
    // The vertices of `held` are adjacent to all of the matrix, and weigh `held_weight`.
    TabuSearch(const WeightedMatrix& matrix, Vertices held, Weight held_weight,
               WeightedIncumbent& best, std::uint64_t seed);

    // Does about this much work, in the units of `CoverBound`.
    void run(std::uint64_t work);

   private:
    static constexpr std::size_t none = ~std::size_t{0};

    void restart();
    void move();
    void add(std::size_t vertex);
    void remove(std::size_t vertex);

    const WeightedMatrix& matrix_;
    std::vector<Vertex> held_;
    Weight held_weight_;
    WeightedIncumbent& best_;
    Random random_;
    MovingClique clique_;
    TabuList tabu_;
    std::vector<double> rough_weights_;
    Weight weight_ = 0;
    Weight best_of_walk_ = 0;
    std::size_t walks_ = 0;
    std::size_t moves_left_ = 0;
    std::int64_t work_left_ = 0;
};

}  // namespace cliquetool
