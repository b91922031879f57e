#pragma once

#include <optional>

#include "maximum/branch_and_bound.hpp"
#include "maximum/weighted/cover_bound.hpp"

namespace cliquetool {

// One thread's search for a clique heavier than the incumbent, under a `CoverBound`.
class WeightSearch : public BranchAndBound<WeightSearch, WeightedMatrix, Weight> {
   public:
    WeightSearch(std::span<const Weight> weights, WeightedIncumbent& best,
                 std::function<AfterPause()> pause)
        : BranchAndBound(best, std::move(pause)), weights_(weights) {}

    // Searches the extensions of `clique` among the `candidates` of `matrix`, none of which is
    // heavier than `bound`. That bound is an open subproblem of the incumbent, and is closed here.
    std::vector<Task> search(const WeightedMatrix& matrix, const BitSet<0>& candidates,
                             Vertices clique, Weight bound);

    // A quick test of the same, for all of a matrix in any order, beside a clique of weight `held`.
    bool may_improve(const WeightedMatrix& matrix, Weight held);

    // `members` lists the parent's indices in their new order.
    void cut(const WeightedMatrix& parent, Vertices members, WeightedMatrix& part);

    std::uint64_t work() const { return cover_.work; }

   private:
    friend BranchAndBound;

    // The rest of the policy.
    static bool lists() { return false; }
    template <std::size_t Width>
    void descend(const WeightedMatrix& matrix, BitSet<Width> candidates, std::size_t index);
    void enter_outermost() { next_tightening_ = 0; }
    template <std::size_t Width>
    bool before_branch(const WeightedMatrix& matrix, const BitSet<Width>& candidates,
                       bool is_outermost);
    template <std::size_t Width>
    void after_branch(const WeightedMatrix& /*matrix*/, const BitSet<Width>& /*candidates*/,
                      bool /*is_outermost*/) {}
    template <std::size_t Width>
    Weight bound_for_tasks(const WeightedMatrix& matrix, const BitSet<Width>& candidates);
    void open_task(Task& task, Weight bound);

    template <std::size_t Width>
    void expand(const WeightedMatrix& matrix, BitSet<Width> candidates);
    template <std::size_t Width>
    std::optional<std::size_t> reduce(const WeightedMatrix& matrix, BitSet<Width>& candidates);

    std::span<const Weight> weights_;  // by vertex
    CoverBound cover_;
    Weight weight_ = 0;  // of `clique_`
};

}  // namespace cliquetool
