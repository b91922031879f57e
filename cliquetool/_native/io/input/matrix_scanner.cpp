#include "io/input/matrix_scanner.hpp"

namespace cliquetool {

void MatrixScanner::take_row(const std::vector<Field>& fields) {
    std::span<const Field> cells = fields;
    if (named_rows_) {
        row_names.emplace_back(cells[0].text);
        cells = cells.subspan(1);
    }
    while (cells.size() > width_ && cells.back().text.empty())
        cells = cells.first(cells.size() - 1);
    // Writers may leave out the empty cells of an upper triangle.
    const bool is_triangle = cells.size() == rows || cells.size() == rows + 1;
    if (cells.size() > width_ || (cells.size() < width_ && !is_triangle)) {
        fail("the row has " + std::to_string(cells.size()) + " cells and the matrix " +
             std::to_string(width_) + " columns; see --delimiter and --input-format");
    }
    // Rows beyond the last are only counted, for the message that it is not square.
    for (std::size_t column = 0; column < cells.size() && rows < width_; ++column) {
        take_cell(cells[column].text, column);
    }
    ++rows;
}

void MatrixScanner::take_cell(std::string_view cell, std::size_t column) {
    // In a matrix of distances, zero is the strongest edge and not the lack of one.
    const bool zero_is_edge = builder_.weights.most && column != rows;
    if (cell.empty() || (cell == "0" && !zero_is_edge)) return;
    const std::optional<double> weight = read_number(cell);
    if (!weight && (cell == "-" || cell == ".")) return;
    if (!weight) fail("the cell '" + excerpt(cell) + "' is not a number; see --input-format");
    if (std::isnan(*weight)) {
        if (column != rows) missing_cells.note(line);
    } else if ((*weight != 0 || zero_is_edge) && builder_.weights.keeps(*weight, line)) {
        builder_.link(static_cast<Vertex>(rows), static_cast<Vertex>(column));
    }
}

}  // namespace cliquetool
