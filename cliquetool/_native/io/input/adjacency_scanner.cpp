#include "io/input/adjacency_scanner.hpp"

#include <algorithm>

namespace cliquetool {
namespace {

bool starts_comment(const Field& field) { return field.text == "#" && !field.quoted; }

}  // namespace

void AdjacencyScanner::take_row(const std::vector<Field>& fields) {
    if (fields[0].missing()) fail("the row does not start with a vertex");
    has_rows_ = true;
    builder_.add_vertex(fields[0].text);
    bool has_neighbour = false;
    for (std::size_t i = has_relation_ ? 2 : 1; i < fields.size(); ++i) {
        if (starts_comment(fields[i])) break;
        if (fields[i].missing()) continue;
        builder_.add_edge(fields[0].text, fields[i].text, {}, line);
        has_neighbour = true;
    }
    if (has_relation_ && !has_neighbour && fields.size() > 1 && !fields[1].missing()) {
        diagnostics.missing_endpoints.note(line);
    }
}

// A hub may have any number of neighbours, so those so far are taken now. The last stays, or the
// mark that has made a comment of the rest.
void AdjacencyScanner::shorten(std::vector<Field>& fields) {
    const auto neighbours = fields.begin() + (has_relation_ ? 2 : 1);
    const Field kept = *std::find_if(neighbours, fields.end() - 1, starts_comment);
    fields.pop_back();
    take_row(fields);
    fields.erase(neighbours, fields.end());
    fields.push_back(kept);
}

void AdjacencyScanner::take_comment(std::string_view comment) {
    if (has_rows_ && starts_like_a_label(comment)) diagnostics.comments_like_edges.note(line);
}

}  // namespace cliquetool
