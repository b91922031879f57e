#include "io/input/matrix_scanner.hpp"

#include <algorithm>

namespace cliquetool {

void MatrixScanner::take_row(const std::vector<Field>& fields) {
    if (shape_.has_margins && rows == shape_.width) return;
    if (fields.size() < shape_.first_field) fail("the row has no cells; see --delimiter");
    if (shape_.name_field) row_names.emplace_back(fields[*shape_.name_field].text);
    std::span<const Field> cells = std::span(fields).subspan(shape_.first_field);
    std::size_t expected = shape_.width;
    if (shape_.growth > 0) expected = shape_.first_cells + rows;
    if (shape_.growth < 0) expected = shape_.first_cells - std::min(rows, shape_.first_cells);
    while (cells.size() > expected && (shape_.has_margins || cells.back().text.empty()))
        cells = cells.first(cells.size() - 1);
    // Writers may leave out the empty cells of an upper triangle.
    const bool is_cut = shape_.growth == 0 && (cells.size() == rows || cells.size() == rows + 1);
    if (cells.size() > expected || (cells.size() < expected && !is_cut)) {
        fail("the row has " + std::to_string(cells.size()) + " cells where the matrix needs " +
             std::to_string(expected) + "; see --delimiter and --input-format");
    }
    const std::size_t first = shape_.growth < 0 ? shape_.width - expected : 0;
    // Rows beyond the last are only counted, for the message that it is not square.
    for (std::size_t i = 0; i < cells.size() && rows < shape_.width; ++i) {
        take_cell(cells[i].text, first + i);
    }
    ++rows;
}

void MatrixScanner::take_cell(std::string_view cell, std::size_t column) {
    const bool zero_is_edge = builder_.weights.most && column != rows;
    if (cell.empty() || (cell == "0" && !zero_is_edge)) return;
    const std::optional<double> weight = read_number(cell, builder_.weights.commas_group);
    if (!weight) fail("the cell '" + excerpt(cell) + "' is not a number; see --input-format");
    const Edge edge{.from = static_cast<Vertex>(rows), .to = static_cast<Vertex>(column)};
    Triangle& triangle = triangles_[column < rows ? 0 : 1];
    if (std::isnan(*weight)) {
        // Dashes and dots are how a printed table leaves a cell empty.
        if (column != rows && cell.find_first_not_of("-. ") != std::string_view::npos)
            missing_cells.note(line);
    } else if (*weight != 0) {
        triangle.is_used = triangle.is_used || column != rows;
        if (builder_.weights.keeps(*weight, line)) builder_.link(edge.from, edge.to);
    } else if (zero_is_edge) {
        triangle.zeros.push_back(edge);
    }
}

void MatrixScanner::link_zeros() {
    const bool is_any_used = std::ranges::any_of(triangles_, &Triangle::is_used);
    for (Triangle& triangle : triangles_) {
        const std::vector<Edge> zeros = std::move(triangle.zeros);
        if (is_any_used && !triangle.is_used) continue;
        for (const Edge& edge : zeros) {
            if (builder_.weights.keeps(0.0, line)) builder_.link(edge.from, edge.to);
        }
    }
}

}  // namespace cliquetool
