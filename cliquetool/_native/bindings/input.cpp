#include "bindings/bindings.hpp"
#include "input/dimacs_scanner.hpp"
#include "input/edge_scanner.hpp"

namespace cliquetool {
namespace {

nb::tuple build(GraphBuilder& builder) {
    BuiltGraph built;
    {
        const nb::gil_scoped_release released;
        built = builder.build();
    }
    return nb::make_tuple(std::move(built.graph), std::move(built.labels), built.loops,
                          built.repeats);
}

nb::list sample(const nb::bytes& text, const RowSyntax& syntax, std::size_t most) {
    nb::list rows;
    for (const Row& row : sample_rows(view_of(text), syntax, most)) {
        rows.append(nb::make_tuple(row.line, row.fields));
    }
    return rows;
}

nb::dict oddities(const EdgeScanner& scanner) {
    nb::dict found;
    const auto add = [&](const char* name, const Oddity& oddity) {
        if (oddity.count > 0) found[name] = nb::make_tuple(oddity.first_line, oddity.count);
    };
    add("comment_like_edge", scanner.oddities.comments_like_edges);
    add("missing_endpoint", scanner.oddities.missing_endpoints);
    add("empty_label", scanner.oddities.empty_labels);
    add("no_delimiter", scanner.oddities.lines_without_delimiter);
    add("weight_not_positive", scanner.oddities.weights_not_positive);
    return found;
}

}  // namespace

void bind_input(nb::module_& module) {
    nb::class_<GraphBuilder>(module, "GraphBuilder")
        .def(nb::init<>())
        .def_prop_ro("edge_count", &GraphBuilder::edge_count)
        .def("build", &build);

    nb::class_<RowSyntax>(module, "RowSyntax")
        .def(nb::init<char, std::string, std::size_t, std::size_t>(), "delimiter"_a,
             "comment_marks"_a, "first_line"_a, "label_columns"_a);
    module.def("sample_rows", &sample, "text"_a, "syntax"_a, "most"_a);

    nb::class_<LineScanner>(module, "LineScanner")
        .def("feed", &on_bytes<LineScanner, &LineScanner::feed>, "piece"_a)
        .def("finish", &LineScanner::finish);

    nb::class_<EdgeColumns>(module, "EdgeColumns")
        .def(nb::init<std::size_t, std::size_t, std::optional<std::size_t>, std::size_t, Widths,
                      std::vector<std::string>>(),
             "source"_a, "target"_a, "weight"_a.none(), "count"_a, "widths"_a, "header"_a);
    nb::enum_<Widths>(module, "Widths")
        .value("any", Widths::any)
        .value("within_header", Widths::within_header)
        .value("even", Widths::even);
    nb::class_<EdgeScanner, LineScanner>(module, "EdgeScanner")
        .def(nb::init<GraphBuilder&, RowSyntax, EdgeColumns>(), "builder"_a, "syntax"_a,
             "columns"_a, nb::keep_alive<1, 2>())
        .def("check_widths", &EdgeScanner::check_widths)
        .def("oddities", &oddities);
    nb::class_<AdjacencyScanner, LineScanner>(module, "AdjacencyScanner")
        .def(nb::init<GraphBuilder&, RowSyntax>(), "builder"_a, "syntax"_a, nb::keep_alive<1, 2>());

    nb::class_<DimacsScanner, LineScanner>(module, "DimacsScanner")
        .def(nb::init<GraphBuilder&, std::size_t, std::size_t>(), "builder"_a, "vertex_count"_a,
             "problem_line"_a, nb::keep_alive<1, 2>());
    nb::class_<DimacsBitScanner>(module, "DimacsBitScanner")
        .def(nb::init<GraphBuilder&, std::size_t>(), "builder"_a, "vertex_count"_a,
             nb::keep_alive<1, 2>())
        .def("feed", &on_bytes<DimacsBitScanner, &DimacsBitScanner::feed>, "piece"_a)
        .def("finish", &DimacsBitScanner::finish);
}

}  // namespace cliquetool
