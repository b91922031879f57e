#pragma once

#include <sys/mman.h>

#include <memory>
#include <vector>

namespace cliquetool {

template <class T>
struct ArrayAllocator {
    using value_type = T;
    bool operator==(const ArrayAllocator&) const = default;

    // A large array is mapped by itself. `malloc` would keep the memory of those that have gone.
    static constexpr std::size_t large_bytes = 4 << 20;

    T* allocate(std::size_t count) {
        const std::size_t bytes = count * sizeof(T);
        if (bytes < large_bytes) return std::allocator<T>().allocate(count);
        void* const items =
            mmap(nullptr, bytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
        if (items == MAP_FAILED) throw std::bad_alloc();
#ifdef MADV_HUGEPAGE
        // A large graph is read all over, and with small pages most reads would miss the TLB.
        madvise(items, bytes, MADV_HUGEPAGE);
#endif
        return static_cast<T*>(items);
    }
    void deallocate(T* items, std::size_t count) {
        if (count * sizeof(T) < large_bytes) {
            std::allocator<T>().deallocate(items, count);
        } else {
            munmap(items, count * sizeof(T));
        }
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
