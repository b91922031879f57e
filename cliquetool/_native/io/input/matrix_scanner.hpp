#pragma once

#include "io/input/graph_builder.hpp"
#include "io/input/row_scanner.hpp"

namespace cliquetool {

// The rows of an adjacency matrix. Links the row and the column of each cell that is not zero.
class MatrixScanner final : public RowScanner {
   public:
    MatrixScanner(GraphBuilder& builder, RowSyntax row_syntax, std::size_t width, bool named_rows)
        : RowScanner(std::move(row_syntax)),
          builder_(builder),
          width_(width),
          named_rows_(named_rows) {}

    std::size_t rows = 0;
    std::vector<std::string> row_names;
    Diagnostic missing_cells;

   private:
    void take_row(const std::vector<Field>& fields) override;
    void take_cell(std::string_view cell, std::size_t column);

    GraphBuilder& builder_;
    std::size_t width_;
    bool named_rows_;
};

}  // namespace cliquetool
