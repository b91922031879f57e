#pragma once

#include <cassert>
#include <deque>
#include <functional>

#include "core/repack.hpp"
#include "maximum/incumbent.hpp"
#include "runtime/search.hpp"

namespace cliquetool {

// What follows a pause of a branch and bound. To `leave` is to turn the open branches of each call
// into one task. To `share` also makes a task of each of the next few outermost branches.
enum class AfterPause : std::uint8_t { go_on, leave, share };

// What one thread's searches by size and by weight have in common: the clique at hand, the loop
// over the branches, narrower matrices, pauses, and leaving branches as tasks.
//
// `Policy` derives from it, reduces and bounds each subproblem, and provides:
//   cut(parent, members, part)          fills a narrower matrix
//   descend(matrix, candidates, index)  searches below the vertex that has just joined `clique_`
//   enter_outermost()                   starts the first loop over branches
//   before_branch(matrix, candidates, is_outermost)   false ends the loop
//   after_branch(matrix, candidates, is_outermost)
//   bound_for_tasks(matrix, candidates) bounds what is left for later
//   open_task(task, bound)              gives a new task that bound
//   lists()                             whether cliques are output, which fixes the order of tasks
template <class Policy, class Matrix, class Value>
class BranchAndBound {
   public:
    Stats stats;

   private:
    friend Policy;

    // `pause` is called after each so much work.
    BranchAndBound(BasicIncumbent<Value>& best, std::function<AfterPause()> pause)
        : best_(best), pause_(std::move(pause)) {}

    Policy& policy() { return static_cast<Policy&>(*this); }

    // Calls `expand` with the `candidates` in the type that suits the matrix. Returns the tasks
    // that are left.
    template <class Expand>
    std::vector<Task> start(const Matrix& matrix, const BitSet<0>& candidates, Vertices clique,
                            Value bound, Expand expand) {
        assert(candidates.words.size() == matrix.words());
        clique_.assign(clique.begin(), clique.end());
        bound_ = bound;
        next_ = AfterPause::go_on;
        matrices_in_use_ = open_loops_ = 0;
        matrix.with_all([&](auto set) {
            set.keep(candidates.data());
            expand(std::move(set));
        });
        assert(matrices_in_use_ == 0 && open_loops_ == 0);
        return std::exchange(deferred_, {});
    }

    template <std::size_t Width>
    void branch(const Matrix& matrix, BitSet<Width>& candidates, BitSet<Width> branches) {
        const bool is_outermost = open_loops_++ == 0;
        if (is_outermost) policy().enter_outermost();
        while (!branches.empty() && policy().before_branch(matrix, candidates, is_outermost)) {
            const std::size_t index = candidates.take_branch(branches);
            clique_.push_back(matrix.vertices[index]);
            policy().descend(matrix, matrix.neighbours_in(candidates, index), index);
            clique_.pop_back();
            if (next_ != AfterPause::go_on && !branches.empty()) {
                defer(matrix, candidates, branches,
                      next_ == AfterPause::share && is_outermost ? branches_to_share : 0);
                break;
            }
            policy().after_branch(matrix, candidates, is_outermost);
        }
        --open_loops_;
    }

    // Leaves the next so many branches as a task each, and all else that the candidates hold as
    // one.
    template <std::size_t Width>
    [[gnu::noinline]] void defer(const Matrix& matrix, BitSet<Width>& candidates,
                                 BitSet<Width>& branches, std::size_t singly) {
        const Value bound = policy().bound_for_tasks(matrix, candidates);
        // The shallowest tasks are the largest, so they go first unless the order is the output's.
        auto place = policy().lists() ? deferred_.end() : deferred_.begin();
        const auto add = [&](const BitSet<Width>& among) -> Task& {
            place = deferred_.insert(
                place, Task{.clique = clique_, .candidates = matrix.vertices_of(among)});
            policy().open_task(*place, bound);
            return *place++;
        };
        for (; singly > 0 && !branches.empty(); --singly) {
            const std::size_t index = candidates.take_branch(branches);
            add(matrix.neighbours_in(candidates, index)).clique.push_back(matrix.vertices[index]);
        }
        if (!branches.empty()) add(candidates);
    }

    // Calls `visit` with the matrix of `members_`, and the set of all its indices.
    template <class Visit>
    void in_submatrix(const Matrix& matrix, Visit visit) {
        if (matrices_in_use_ == matrices_.size()) matrices_.emplace_back();
        Matrix& part = matrices_[matrices_in_use_++];
        policy().cut(matrix, members_, part);
        part.with_all([&](auto all) { visit(part, std::move(all)); });
        --matrices_in_use_;
    }

    static constexpr std::size_t branches_to_share = 32;

    BasicIncumbent<Value>& best_;
    std::function<AfterPause()> pause_;
    AfterPause next_ = AfterPause::go_on;
    Value bound_ = 0;  // of the subproblem that `start` was given
    // Amounts of work.
    std::uint64_t next_pause_ = 0;
    std::uint64_t next_tightening_ = 0;

    std::size_t open_loops_ = 0;
    std::vector<Vertex> clique_;
    std::vector<Task> deferred_;
    Repacker repacker_;
    std::vector<Vertex> members_;
    std::deque<Matrix> matrices_;
    std::size_t matrices_in_use_ = 0;
};

}  // namespace cliquetool
