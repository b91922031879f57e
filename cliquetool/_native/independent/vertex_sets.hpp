// Scratch sets of vertices that cost nothing to empty.
#pragma once

#include "core/graph.hpp"

namespace cliquetool {

class Marks {
   public:
    // Afterwards it has room for the vertices below `end`.
    void clear(std::size_t end) {
        if (stamps_.size() < end) stamps_.resize(end + (end / 8), 0);
        if (++now_ != 0) return;
        std::ranges::fill(stamps_, 0);
        now_ = 1;
    }
    bool contains(Vertex vertex) const { return stamps_[vertex] == now_; }
    // Whether it is new.
    bool insert(Vertex vertex) {
        const bool is_new = !contains(vertex);
        stamps_[vertex] = now_;
        return is_new;
    }

   private:
    Array<std::uint32_t> stamps_;
    std::uint32_t now_ = 0;
};

// First in, first out. A vertex that is waiting is not added again.
class VertexQueue {
   public:
    void push(Vertex vertex) {
        if (is_waiting_.size() <= vertex) is_waiting_.resize(vertex + (vertex / 2) + 64, 0);
        if (is_waiting_[vertex] != 0) return;
        is_waiting_[vertex] = 1;
        later_.push_back(vertex);
    }
    bool empty() const { return next_ == now_.size() && later_.empty(); }
    Vertex pop() {
        if (next_ == now_.size()) {
            std::swap(now_, later_);
            later_.clear();
            next_ = 0;
        }
        is_waiting_[now_[next_]] = 0;
        return now_[next_++];
    }

   private:
    Array<std::uint8_t> is_waiting_;
    Array<Vertex> now_;
    Array<Vertex> later_;
    std::size_t next_ = 0;
};

}  // namespace cliquetool
