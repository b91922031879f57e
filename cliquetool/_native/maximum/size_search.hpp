#pragma once

#include "maximum/branch_and_bound.hpp"
#include "maximum/colour_bound.hpp"

namespace cliquetool {

// One thread's search for a clique larger than the incumbent, under a colour bound.
class SizeSearch : public BranchAndBound<SizeSearch, ComplementMatrix, std::size_t> {
   public:
    // That of the matrix: worth sorting at once, sorted for these candidates, or never to be
    // sorted.
    enum class Order : std::uint8_t { rough, sorted, fixed };

    // With `report`, it lists: every clique that beats the incumbent goes there, and the incumbent,
    // its subproblems included, stays as it is.
    SizeSearch(Incumbent& best, std::function<AfterPause()> pause, bool eager,
               std::function<void(Vertices)> report = nullptr)
        : BranchAndBound(best, std::move(pause)), report_(std::move(report)), eager_(eager) {}

    // Searches the extensions of `clique` among the `candidates` of `matrix`, none of which is
    // larger than `bound`. That bound is an open subproblem of the incumbent, and is closed here.
    std::vector<Task> search(const ComplementMatrix& matrix, const BitSet<0>& candidates,
                             Vertices clique, std::size_t bound, Order order);

    // In units of some nanoseconds. Unlike a clock, it makes a run on one thread repeatable.
    std::uint64_t work() const { return work_; }

   private:
    friend BranchAndBound;

    // The policy.
    bool lists() const { return report_ != nullptr; }
    void cut(const ComplementMatrix& parent, Vertices members, ComplementMatrix& part);
    template <std::size_t Width>
    void descend(const ComplementMatrix& matrix, BitSet<Width> candidates, std::size_t /*index*/) {
        expand(matrix, std::move(candidates), false);
    }
    void enter_outermost();
    template <std::size_t Width>
    bool before_branch(const ComplementMatrix& /*matrix*/, const BitSet<Width>& /*candidates*/,
                       bool /*is_outermost*/) const {
        return !best_.is_proven();
    }
    template <std::size_t Width>
    void after_branch(const ComplementMatrix& matrix, const BitSet<Width>& candidates,
                      bool is_outermost);
    template <std::size_t Width>
    std::size_t bound_for_tasks(const ComplementMatrix& matrix, const BitSet<Width>& candidates);
    void open_task(Task& task, std::size_t bound);

    void take_clique();
    void plan_pause();
    template <std::size_t Width>
    void expand(const ComplementMatrix& matrix, BitSet<Width> candidates, bool is_sorted);
    template <std::size_t Width>
    void bound_and_branch(const ComplementMatrix& matrix, BitSet<Width>& candidates,
                          bool is_sorted);
    template <std::size_t Width>
    void repack(const ComplementMatrix& matrix, const BitSet<Width>& candidates,
                const BitSet<Width>* branches);
    template <std::size_t Width>
    void reduce(const ComplementMatrix& matrix, BitSet<Width>& candidates);

    std::function<void(Vertices)> report_;
    bool eager_;
    bool keeps_order_ = false;
    std::uint64_t work_ = 0;
    std::uint64_t work_at_start_ = 0;
    std::uint64_t earliest_leave_ = 0;
    std::uint64_t improvements_ = 0;
    ColourBounds bounds_;
};

}  // namespace cliquetool
