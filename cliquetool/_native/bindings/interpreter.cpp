#include "bindings/interpreter.hpp"

#include <unistd.h>

#include <chrono>
#include <limits>
#include <utility>

#include "bindings/bindings.hpp"
#include "core/interrupt_check.hpp"

namespace cliquetool {
namespace {

struct OutOfTime : std::exception {};

thread_local PyThreadState* released_state = nullptr;
thread_local double thread_deadline = std::numeric_limits<double>::infinity();

double seconds_now() {
    using Clock = std::chrono::steady_clock;
    return std::chrono::duration<double>(Clock::now().time_since_epoch()).count();
}

void release_gil() { released_state = PyEval_SaveThread(); }

// While Python exits, it ends each daemon thread that asks for the GIL, by unwinding its stack.
// C++ aborts on that, so the thread sleeps here instead until the process is gone.
[[gnu::noinline]] void retake_gil() {
    struct SleepIfUnwound {
        bool is_unwinding = true;
        ~SleepIfUnwound() {
            if (is_unwinding) {
                for (;;) pause();
            }
        }
    } guard;
    PyEval_RestoreThread(std::exchange(released_state, nullptr));
    guard.is_unwinding = false;
}

// Returns the seconds that were left before.
double set_deadline(double seconds_left) {
    const double now = seconds_now();
    return std::exchange(thread_deadline, now + seconds_left) - now;
}

void check_deadline() {
    if (seconds_now() > thread_deadline) throw OutOfTime();
}

void run_signal_handlers() {
    if (PyErr_CheckSignals() != 0) throw nb::python_error();
}

void check_signals_and_deadline() {
    if (released_state != nullptr) {
        retake_gil();
        const struct ReleaseAgain {
            ~ReleaseAgain() { release_gil(); }
        } guard;
        run_signal_handlers();
    } else if (PyGILState_GetThisThreadState() != nullptr) {  // the kernel's threads have none
        run_signal_handlers();
    }
    check_deadline();
}

}  // namespace

ReleasedGil::ReleasedGil() { release_gil(); }
ReleasedGil::~ReleasedGil() { retake_gil(); }

void bind_interpreter(nb::module_& module) {
    InterruptCheck::check_interrupt = &check_signals_and_deadline;
    const nb::exception<OutOfTime> out_of_time(module, "OutOfTime");
    module.def("set_deadline", &set_deadline, "seconds_left"_a);
    module.def("check_deadline", &check_deadline);
}

}  // namespace cliquetool
