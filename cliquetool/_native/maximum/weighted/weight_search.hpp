#pragma once

#include <deque>
#include <functional>

#include "core/repack.hpp"
#include "maximum/weighted/cover_bound.hpp"
#include "runtime/search.hpp"

namespace cliquetool {

// One thread's branch and bound for a clique that is heavier than the best so far.
class WeightedSearch {
   public:
    // `pause` is called after each so much work. If it returns true, the search leaves its open
    // branches as tasks, each with the number of its part for a `bound`.
    WeightedSearch(std::span<const Weight> weights, WeightedIncumbent& best,
                   std::function<bool()> pause)
        : weights_(weights), best_(best), best_weight_(best), pause_(std::move(pause)) {}

    // Searches the extensions of `clique` among the `candidates`, and tightens the bound of `part`.
    std::vector<Task> search(const WeightedMatrix& matrix, const BitSet<0>& candidates,
                             Vertices clique, std::size_t part);

    // A quick test of the same, for all of a matrix in any order.
    bool may_improve(const WeightedMatrix& matrix, Weight held);

    // `members` lists the parent's indices in their new order.
    void cut(const WeightedMatrix& parent, Vertices members, WeightedMatrix& part);

    std::uint64_t work() const { return bound_.work; }

    Stats stats;

   private:
    template <std::size_t Width>
    void expand(const WeightedMatrix& matrix, BitSet<Width> candidates, Weight weight);
    template <std::size_t Width>
    void bound_and_branch(const WeightedMatrix& matrix, BitSet<Width>& candidates, Weight weight);
    template <std::size_t Width>
    void reduce(const WeightedMatrix& matrix, BitSet<Width>& candidates, Weight& weight);
    template <std::size_t Width>
    void defer(const WeightedMatrix& matrix, BitSet<Width>& candidates, BitSet<Width>& branches,
               Weight weight, std::size_t singly);

    std::span<const Weight> weights_;  // by vertex
    WeightedIncumbent& best_;
    WeightedIncumbent::Watcher best_weight_;
    std::function<bool()> pause_;
    CoverBound bound_;
    Repacker repacker_;
    std::size_t part_ = 0;
    std::size_t open_loops_ = 0;
    bool leaving_ = false;
    std::uint64_t next_pause_ = 0;
    std::vector<Vertex> clique_;
    std::vector<Vertex> members_;
    std::vector<Task> deferred_;
    std::deque<WeightedMatrix> matrices_;
    std::size_t matrices_in_use_ = 0;
};

}  // namespace cliquetool
