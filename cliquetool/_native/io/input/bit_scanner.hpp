#pragma once

#include "io/input/graph_builder.hpp"

namespace cliquetool {

// The lower triangle of binary DIMACS: row i has i / 8 + 1 bytes, and the highest bit comes first.
class DimacsBitScanner {
   public:
    DimacsBitScanner(GraphBuilder& builder, std::size_t vertex_count)
        : builder_(builder), vertex_count_(vertex_count) {}

    void feed(std::string_view bytes);
    void finish() const;

   private:
    GraphBuilder& builder_;
    std::size_t vertex_count_;
    Vertex row_ = 0;
    Vertex column_ = 0;
};

}  // namespace cliquetool
