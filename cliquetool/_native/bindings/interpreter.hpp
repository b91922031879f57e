// Living inside a Python process: its lock, its signals, its exit, and the caller's deadline.
#pragma once

#include <nanobind/nanobind.h>

namespace cliquetool {

// Lets go of the GIL while it lives. nanobind's own guard would abort a process that exits
// meanwhile.
class ReleasedGil {
   public:
    ReleasedGil();
    ReleasedGil(const ReleasedGil&) = delete;
    ReleasedGil& operator=(const ReleasedGil&) = delete;
    ~ReleasedGil();
};

// Makes every `InterruptCheck` heed Python's signal handlers and its thread's deadline.
void bind_interpreter(nanobind::module_& module);

}  // namespace cliquetool
