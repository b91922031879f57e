#pragma once

#include <deque>
#include <functional>

#include "core/repack.hpp"
#include "maximum/colour_bound.hpp"
#include "maximum/incumbent.hpp"
#include "runtime/search.hpp"

namespace cliquetool {

// One thread's search for a clique larger than the incumbent.
class BranchAndBound {
   public:
    // That of the matrix: worth sorting at once, sorted for these candidates, or never to be
    // sorted.
    enum class Order : std::uint8_t { rough, sorted, fixed };

    // What follows a pause. To `leave` is to turn the open branches of each call into one task. To
    // `share` also makes a task of each of the next few outermost ones, which may well be small.
    enum class Next : std::uint8_t { go_on, leave, share };

    // `pause` is called after each so much work. With `report`, it lists: every clique that beats
    // the incumbent goes there, and the incumbent, its parts included, stays as it is.
    BranchAndBound(Incumbent& best, std::function<Next()> pause, bool eager,
                   std::function<void(Vertices)> report = nullptr)
        : best_(best), pause_(std::move(pause)), report_(std::move(report)), eager_(eager) {}

    // Searches the extensions of `clique` among the `candidates` of `matrix`, none of which is
    // larger than `bound`. That bound is an open part of the incumbent, and is closed here.
    std::vector<Task> search(const ComplementMatrix& matrix, const BitSet<0>& candidates,
                             Vertices clique, std::size_t bound, Order order);

    // In units of some nanoseconds. Unlike a clock, it makes a run on one thread repeatable.
    std::uint64_t work() const { return work_; }

    Stats stats;

   private:
    bool lists() const { return report_ != nullptr; }
    void take_clique();
    template <class Visit>
    void in_part(const ComplementMatrix& matrix, Visit visit);
    void plan_pause();
    template <std::size_t Width>
    void expand(const ComplementMatrix& matrix, BitSet<Width> candidates, bool is_sorted);
    template <std::size_t Width>
    void bound_and_branch(const ComplementMatrix& matrix, BitSet<Width>& candidates,
                          bool is_sorted);
    template <std::size_t Width>
    void branch(const ComplementMatrix& matrix, BitSet<Width>& candidates, BitSet<Width> branches);
    template <std::size_t Width>
    void defer(const ComplementMatrix& matrix, BitSet<Width>& candidates, BitSet<Width>& branches,
               std::size_t singly);
    template <std::size_t Width>
    void repack(const ComplementMatrix& matrix, const BitSet<Width>& candidates,
                const BitSet<Width>* branches);
    template <std::size_t Width>
    void reduce(const ComplementMatrix& matrix, BitSet<Width>& candidates);
    template <std::size_t Width>
    std::size_t bound_of(const ComplementMatrix& matrix, const BitSet<Width>& candidates);

    Incumbent& best_;
    std::function<Next()> pause_;
    std::function<void(Vertices)> report_;
    bool eager_;
    bool keeps_order_ = false;
    Next next_ = Next::go_on;
    std::uint64_t work_ = 0;
    std::uint64_t next_pause_ = 0;
    std::uint64_t work_at_start_ = 0;
    std::uint64_t earliest_leave_ = 0;
    std::uint64_t improvements_ = 0;
    std::size_t bound_ = 0;
    std::size_t open_loops_ = 0;
    std::vector<Vertex> clique_;
    std::vector<Task> deferred_;
    ColourBounds bounds_;
    Repacker repacker_;
    std::vector<Vertex> members_;
    std::deque<ComplementMatrix> matrices_;
    std::size_t matrices_in_use_ = 0;
};

}  // namespace cliquetool
