#pragma once

#include "io/input/graph_builder.hpp"
#include "io/input/row_scanner.hpp"

namespace cliquetool {

// A vertex and then its neighbours, a row. In SIF, the name of a relation stands between them.
class AdjacencyScanner final : public RowScanner {
   public:
    AdjacencyScanner(GraphBuilder& builder, RowSyntax row_syntax, bool has_relation)
        : RowScanner(std::move(row_syntax)), builder_(builder), has_relation_(has_relation) {}

    Diagnostics diagnostics;

   private:
    void take_row(const std::vector<Field>& fields) override;
    void shorten(std::vector<Field>& fields) override;
    void take_comment(std::string_view comment) override;

    GraphBuilder& builder_;
    bool has_relation_;
    bool has_rows_ = false;
};

}  // namespace cliquetool
