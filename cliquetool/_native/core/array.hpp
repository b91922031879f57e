#pragma once

#include <sys/mman.h>

#include <memory>
#include <vector>

namespace cliquetool {

template <class T>
struct ArrayAllocator : std::allocator<T> {
    T* allocate(std::size_t count) {
        T* const items = std::allocator<T>::allocate(count);
#ifdef MADV_HUGEPAGE
        // A large graph is read all over, and with small pages most reads would miss the TLB.
        constexpr std::size_t huge = 2 << 20;
        void* start = items;
        std::size_t bytes = count * sizeof(T);
        if (bytes >= 2 * huge && std::align(huge, huge, start, bytes) != nullptr) {
            madvise(start, bytes / huge * huge, MADV_HUGEPAGE);
        }
#endif
        return items;
    }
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
using Array = std::vector<T, ArrayAllocator<T>>;

}  // namespace cliquetool
