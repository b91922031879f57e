#pragma once

#include <memory>
#include <vector>

namespace cliquetool {

template <class T>
struct UninitialisedAllocator : std::allocator<T> {
    template <class U>
    void construct(U* place) {
        ::new (static_cast<void*>(place)) U;
    }
    template <class U>
    void construct(U* place, const U& value) {
        ::new (static_cast<void*>(place)) U(value);
    }
};

// A vector that does not zero what it grows by: zeroing gigabytes is slow and deaf to Ctrl-C.
template <class T>
using Array = std::vector<T, UninitialisedAllocator<T>>;

}  // namespace cliquetool
