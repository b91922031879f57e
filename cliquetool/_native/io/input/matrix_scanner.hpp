#pragma once

#include <array>

#include "io/input/graph_builder.hpp"
#include "io/input/row_scanner.hpp"

namespace cliquetool {

// Where the rows of a file have the names and the cells of a matrix.
struct MatrixShape {
    std::size_t width = 0;
    std::optional<std::size_t> name_field;
    std::size_t first_field = 0;  // of the cells
    bool has_margins = false;     // further rows and columns, such as totals, which are passed over
    // A triangle's first row has `first_cells`, and each later one has `growth` more: 1 or -1.
    int growth = 0;
    std::size_t first_cells = 0;
};

// The rows of an adjacency matrix. Links the row and the column of each cell that is not zero.
class MatrixScanner final : public RowScanner {
   public:
    MatrixScanner(GraphBuilder& builder, RowSyntax row_syntax, MatrixShape shape)
        : RowScanner(std::move(row_syntax)), builder_(builder), shape_(shape) {}

    // Among distances, zero is the strongest edge. But a triangle that has only zeros, beside one
    // that has more, is unused. So zeros are held back, and this links those that are left.
    void link_zeros();

    std::size_t rows = 0;
    std::vector<std::string> row_names;
    Diagnostic missing_cells;

   private:
    struct Triangle {
        bool is_used = false;
        std::vector<Edge> zeros;
    };

    void take_row(const std::vector<Field>& fields) override;
    void take_cell(std::string_view cell, std::size_t column);

    GraphBuilder& builder_;
    MatrixShape shape_;
    std::array<Triangle, 2> triangles_;
};

}  // namespace cliquetool
