#pragma once

#include <cstddef>

namespace cliquetool {

// Lets Ctrl-C into a long loop on the caller's thread. Searches have a stop flag instead.
class InterruptCheck {
   public:
    // Set by the binding; throws if the user has interrupted.
    static inline void (*check_interrupt)() = nullptr;

    void tick(std::size_t steps = 1) {
        steps_ += steps;
        if (steps_ < steps_between_checks) return;
        steps_ = 0;
        if (check_interrupt != nullptr) check_interrupt();
    }

   private:
    static constexpr std::size_t steps_between_checks = 1 << 19;
    std::size_t steps_ = 0;
};

}  // namespace cliquetool
