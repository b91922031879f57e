#pragma once

#include <vector>

#include "core/column_picker.hpp"
#include "core/complement_matrix.hpp"

namespace cliquetool {

// Cuts smaller matrices out of a larger one.
class Repacker {
   public:
    // `members` lists the parent's indices in their new order.
    void cut(const ComplementMatrix& parent, Vertices members, ComplementMatrix& part);

    // Orders `members` so that each has fewest neighbours among those up to it. A colouring then
    // meets the dense part first, and a search the sparse part.
    void sort(const ComplementMatrix& matrix, const Word* set, std::vector<Vertex>& members);

   private:
    ColumnPicker picker_;
    std::vector<std::uint32_t> keys_;  // by place in `members`
    std::vector<Vertex> place_;
    std::vector<Word> left_;
};

}  // namespace cliquetool
