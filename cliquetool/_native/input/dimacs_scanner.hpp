// The bodies of DIMACS files. Python reads the `p` line.
#pragma once

#include "input/graph_builder.hpp"
#include "input/line_scanner.hpp"

namespace cliquetool {

class DimacsScanner final : public LineScanner {
   public:
    // Adds the vertices 1 to `vertex_count`.
    DimacsScanner(GraphBuilder& builder, std::size_t vertex_count, std::size_t problem_line);

   private:
    const char* scan(const char* text, const char* end) override;
    const char* scan_edge(const char* text);
    GraphBuilder::Key read_vertex(const char*& text);

    GraphBuilder& builder_;
    std::size_t vertex_count_;
    std::size_t problem_line_;
};

// The lower triangle of the matrix: row i has i / 8 + 1 bytes, and the highest bit comes first.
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
