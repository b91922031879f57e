#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>

#include "io/input/graph_builder.hpp"
#include "io/input/row_scanner.hpp"

namespace cliquetool {

// What the rows' numbers of fields must be like.
enum class Widths : std::uint8_t {
    any,
    within_header,
    even,  // else the file may be an adjacency list, or labels may hold the delimiter
};

struct EdgeColumns {
    // The fields of an endpoint that has several are joined by a zero byte, which no text holds.
    std::vector<std::size_t> source;
    std::vector<std::size_t> target;
    std::optional<std::size_t> weight;
    std::string weight_key;  // in networkx's attributes
    std::size_t count = 2;
    Widths widths = Widths::any;
    std::vector<std::string> header;  // files joined with `cat` repeat it
    std::string advice_if_uneven;
};

// One edge, or one lone vertex, a row.
class EdgeScanner final : public RowScanner {
   public:
    EdgeScanner(GraphBuilder& builder, RowSyntax row_syntax, EdgeColumns columns)
        : RowScanner(std::move(row_syntax)),
          builder_(builder),
          columns_(std::move(columns)),
          needed_(1 +
                  std::max(std::ranges::max(columns_.source), std::ranges::max(columns_.target))) {}

    // Fails if rows were uneven, and not just for a weight that some of them lack.
    void check_widths() const;

    Diagnostics diagnostics;

   private:
    struct JoinedField {
        std::string text;
        Field field;

        const Field& of(const std::vector<Field>& fields, const std::vector<std::size_t>& columns);
    };

    const char* scan(const char* text, const char* end) override;
    const char* scan_integer_pairs(const char* text, const char* end);
    void take_row(const std::vector<Field>& fields) override;
    void take_comment(std::string_view comment) override;
    void take_lone_field(const Field& field);
    void watch_width(const std::vector<Field>& fields);
    std::string_view weight_in(const std::vector<Field>& fields) const;
    std::string_view label_in(const Field& field);

    GraphBuilder& builder_;
    EdgeColumns columns_;
    std::size_t needed_;  // fields, for both endpoints
    JoinedField joined_source_;
    JoinedField joined_target_;
    std::size_t uneven_line_ = 0;
    std::size_t uneven_count_ = 0;
    bool third_is_always_number_ = true;
    bool third_differs_from_labels_ = false;
};

}  // namespace cliquetool
