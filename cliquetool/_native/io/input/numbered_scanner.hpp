// The bodies of formats that give each vertex by its number. Python reads their headers.
#pragma once

#include "io/input/graph_builder.hpp"
#include "io/input/line_scanner.hpp"

namespace cliquetool {

struct VertexRange {
    std::size_t first;
    std::size_t count;
    std::string header;  // what a message calls the line that gave the count
};

class NumberedScanner : public LineScanner {
   public:
    // Pairs of a vertex and its weight, as the file spells them.
    std::vector<std::pair<std::string, std::string>> vertex_weights;

    NumberedScanner(GraphBuilder& builder, VertexRange range, std::size_t first_line)
        : builder_(builder), range_(std::move(range)) {
        line = first_line;
    }

   protected:
    // `text` is past any blanks. It may be left anywhere in the line.
    virtual void take_line(const char*& text) = 0;

    // Its place, from 0.
    Vertex read_vertex(const char*& text) const;
    // Two vertices, and perhaps a weight.
    void read_edge(const char*& text, std::string_view default_weight = {});

    GraphBuilder& builder_;
    const VertexRange range_;

   private:
    const char* scan(const char* text, const char* end) override;
    Vertex read_odd_vertex(const char*& text) const;
};

// Also PACE's variant, which leaves out the `e`.
class DimacsScanner final : public NumberedScanner {
   public:
    using NumberedScanner::NumberedScanner;

   private:
    void take_line(const char*& text) override;
};

// An edge a line, as in ComplementMatrix Market and Pajek.
class PairScanner final : public NumberedScanner {
   public:
    using NumberedScanner::NumberedScanner;

    std::string default_weight;
    bool reads_weights = true;

   private:
    void take_line(const char*& text) override;
};

// A vertex and then its neighbours, a line, as in Pajek.
class ListScanner final : public NumberedScanner {
   public:
    using NumberedScanner::NumberedScanner;

   private:
    void take_line(const char*& text) override;
};

// Line i lists the neighbours of vertex i, so an empty line counts.
class MetisScanner final : public NumberedScanner {
   public:
    using NumberedScanner::NumberedScanner;

    std::size_t weight_field = 0;   // of the vertex, if it is below `vertex_fields`
    std::size_t vertex_fields = 0;  // its size and its weights, before the neighbours
    bool has_edge_weights = false;
    std::size_t rows = 0;

   private:
    void take_line(const char*& text) override;
};

}  // namespace cliquetool
