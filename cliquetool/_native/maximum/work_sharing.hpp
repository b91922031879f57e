#pragma once

#include "maximum/branch_and_bound.hpp"

namespace cliquetool {

// Decides at each pause whether a thread hands branches to idle ones.
class WorkSharing {
   public:
    // Sharing repeats some work, so at least `least_gap` of work comes between two times.
    WorkSharing(std::uint64_t least_gap, bool always) : least_gap_(least_gap), always_(always) {}

    AfterPause decide(const WorkerContext& worker, std::uint64_t work) {
        if (always_) return AfterPause::share;
        if (work < earliest_ || !worker.has_idle_threads()) return AfterPause::go_on;
        earliest_ = work + least_gap_;
        return AfterPause::share;
    }

   private:
    std::uint64_t least_gap_;
    bool always_;
    std::uint64_t earliest_ = 0;
};

}  // namespace cliquetool
