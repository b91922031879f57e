#pragma once

#include <vector>

#include "core/random.hpp"
#include "maximum/matrix.hpp"

namespace cliquetool {

// Looks for a colouring with few colours, by colouring greedily class after class in new orders
// (Culberson), which never adds a colour. Graphs that were built around a colouring give it away.
class Recolouring {
   public:
    Recolouring(const Matrix& matrix, std::uint64_t seed);

    // Does about this much work, in the units of `BranchAndBound`, unless it gets down to `goal`.
    void run(std::uint64_t work, std::size_t goal);

    std::size_t colours() const { return classes_.size(); }
    // The matrix's vertices, class after class from the largest.
    std::vector<Vertex> order() const;

   private:
    using Class = std::vector<Vertex>;

    void take_large_classes();
    void colour_again();

    const Matrix& matrix_;
    Random random_;
    std::vector<Class> classes_;
    std::vector<Word> joinable_;  // for each new class, the vertices that may still join it
    std::int64_t work_left_ = 0;
};

}  // namespace cliquetool
