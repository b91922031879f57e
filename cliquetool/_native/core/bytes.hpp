// Fast appending. Copies run on in fixed-width chunks, so sources and targets carry slack.
#pragma once

#include <cstring>
#include <string_view>

#include "core/array.hpp"

namespace cliquetool {

inline constexpr std::size_t slack = 64;

// Copies `text` and returns its end. May read and write up to `Chunk` bytes further.
template <std::size_t Chunk = 16>
char* put(char* target, std::string_view text) {
    static_assert(Chunk <= slack);
    // Left to itself, GCC moves 16 bytes at a time.
    using Part[[gnu::vector_size(Chunk < 32 ? Chunk : 32)]] = char;
    std::size_t done = 0;
    do {
        for (std::size_t i = done; i < done + Chunk; i += sizeof(Part)) {
            Part part;
            std::memcpy(&part, text.data() + i, sizeof part);
            std::memcpy(target + i, &part, sizeof part);
        }
        done += Chunk;
    } while (done < text.size());
    return target + text.size();
}

// The same, for text that is known to fit one chunk if `Fits`.
template <bool Fits, std::size_t Chunk = 16>
char* put_if_fits(char* target, std::string_view text) {
    put<Chunk>(target, {text.data(), Fits ? Chunk : text.size()});
    return target + text.size();
}

// For text without slack.
inline char* put_exactly(char* target, std::string_view text) {
    std::memcpy(target, text.data(), text.size());
    return target + text.size();
}

class ByteBuffer {
   public:
    // Where to write up to `count` bytes; `commit` their end afterwards.
    char* room(std::size_t count) {
        if (size_ + count + slack > bytes_.size())
            bytes_.resize(size_ + (size_ / 4) + count + slack);
        return bytes_.data() + size_;
    }
    void commit(const char* end) { size_ = static_cast<std::size_t>(end - bytes_.data()); }
    void append(std::string_view text) {
        if (!text.empty()) commit(put_exactly(room(text.size()), text));
    }
    void truncate(std::size_t size) { size_ = size; }

    // Empties it. Only a buffer that is mostly unused is copied.
    ByteBuffer take() {
        ByteBuffer other;
        if (4 * size_ < 3 * capacity()) {
            other.append(view());
            size_ = 0;
        } else {
            other.bytes_.resize(capacity());
            std::swap(*this, other);
        }
        return other;
    }

    std::size_t capacity() const { return bytes_.size(); }
    char* data() { return bytes_.data(); }
    std::size_t size() const { return size_; }
    std::string_view view() const { return {bytes_.data(), size_}; }

   private:
    Array<char> bytes_ = Array<char>(slack);
    std::size_t size_ = 0;
};

}  // namespace cliquetool
