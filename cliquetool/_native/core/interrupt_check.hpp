#pragma once

#include <algorithm>
#include <cstddef>

namespace cliquetool {

// Lets a signal or the deadline end a long loop on the caller's thread. Searches have a stop flag
// instead.
class InterruptCheck {
   public:
    // Set by the binding; throws if the work must end.
    static inline void (*check_interrupt)() = nullptr;

    void tick(std::size_t steps = 1) {
        steps_ += steps;
        if (steps_ < steps_between_checks) return;
        steps_ = 0;
        if (check_interrupt != nullptr) check_interrupt();
    }

    // For a step on each of so many items.
    template <class Step>
    void for_each_index(std::size_t count, Step step) {
        for (std::size_t start = 0; start < count; start += steps_between_checks) {
            const std::size_t end = std::min(count, start + steps_between_checks);
            for (std::size_t index = start; index < end; ++index) step(index);
            tick(end - start);
        }
    }

   private:
    static constexpr std::size_t steps_between_checks = 1 << 19;
    std::size_t steps_ = 0;
};

}  // namespace cliquetool
