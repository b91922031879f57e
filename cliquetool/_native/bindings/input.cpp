#include "bindings/bindings.hpp"
#include "io/input/adjacency_scanner.hpp"
#include "io/input/bit_scanner.hpp"
#include "io/input/edge_scanner.hpp"
#include "io/input/matrix_scanner.hpp"
#include "io/input/numbered_scanner.hpp"

namespace cliquetool {
namespace {

nb::tuple build(GraphBuilder& builder) {
    BuiltGraph built;
    {
        const ReleasedGil released;
        built = builder.build();
    }
    nb::list first_edges;
    for (const Edge& edge : built.first_edges)
        first_edges.append(nb::make_tuple(edge.from, edge.to));
    return nb::make_tuple(std::move(built.graph), std::move(built.labels), built.loops,
                          built.repeats, as_bytes(built.edges), as_bytes(built.weights),
                          first_edges);
}

nb::list as_tuples(const std::vector<Row>& rows) {
    nb::list tuples;
    for (const Row& row : rows) tuples.append(nb::make_tuple(row.line, row.fields));
    return tuples;
}

nb::list sample(const nb::bytes& text, const RowSyntax& syntax, std::size_t most) {
    return as_tuples(sample_rows(view_of(text), syntax, most));
}

// Each that occurred, with its first line and its count.
nb::dict as_dict(std::initializer_list<std::pair<const char*, Diagnostic>> diagnostics) {
    nb::dict found;
    for (const auto& [name, diagnostic] : diagnostics) {
        if (diagnostic.count > 0)
            found[name] = nb::make_tuple(diagnostic.first_line, diagnostic.count);
    }
    return found;
}

template <class Scanner>
nb::dict diagnostics(const Scanner& scanner) {
    return as_dict({{"comment_like_edge", scanner.diagnostics.comments_like_edges},
                    {"missing_endpoint", scanner.diagnostics.missing_endpoints},
                    {"empty_label", scanner.diagnostics.empty_labels},
                    {"no_delimiter", scanner.diagnostics.lines_without_delimiter}});
}

nb::dict weight_diagnostics(const GraphBuilder& builder) {
    return as_dict({{"weight_not_positive", builder.weights.not_positive},
                    {"weight_missing", builder.weights.missing},
                    {"weight_strongly_negative", builder.weights.strongly_negative}});
}

void filter_weights(GraphBuilder& builder, std::optional<double> least, std::optional<double> most,
                    bool absolute, bool remembers) {
    builder.weights.remembers = remembers;
    builder.weights.least = least;
    builder.weights.most = most;
    builder.weights.absolute = absolute;
}

template <class Scanner>
auto bind_numbered(nb::module_& module, const char* name) {
    return nb::class_<Scanner, LineScanner>(module, name)
        .def(nb::init<GraphBuilder&, VertexRange, std::size_t>(), "builder"_a, "range"_a,
             "first_line"_a, nb::keep_alive<1, 2>())
        .def_ro("vertex_weights", &Scanner::vertex_weights);
}

std::int64_t integer_at(std::string_view bytes, std::size_t index) {
    std::int64_t value = 0;
    std::memcpy(&value, &bytes[index * sizeof value], sizeof value);
    return value;
}

// Each holds 64-bit labels.
void add_integer_edges(GraphBuilder& builder, const nb::bytes& sources, const nb::bytes& targets) {
    const std::string_view from = view_of(sources);
    const std::string_view to = view_of(targets);
    if (from.size() != to.size()) throw std::invalid_argument("an edge lacks an end");
    const ReleasedGil released;
    for (std::size_t i = 0; i < from.size() / sizeof(std::int64_t); ++i) {
        builder.add_integer_edge(integer_at(from, i), integer_at(to, i));
    }
}

void add_integer_vertices(GraphBuilder& builder, const nb::bytes& labels) {
    const std::string_view bytes = view_of(labels);
    for (std::size_t i = 0; i < bytes.size() / sizeof(std::int64_t); ++i) {
        builder.add_integer_vertex(integer_at(bytes, i));
    }
}

}  // namespace

void bind_input(nb::module_& module) {
    nb::class_<GraphBuilder>(module, "GraphBuilder")
        .def(nb::init<>())
        .def_prop_ro("edge_count", &GraphBuilder::edge_count)
        .def("filter_weights", &filter_weights, "least"_a.none(), "most"_a.none(), "absolute"_a,
             "remembers"_a)
        .def(
            "weigh_last",
            [](GraphBuilder& builder, const nb::bytes& doubles) {
                builder.weigh_last(numbers_in<double>(doubles));
            },
            "weights"_a)
        .def("group_thousands", [](GraphBuilder& builder) { builder.weights.commas_group = true; })
        .def_prop_ro("dropped_edges",
                     [](const GraphBuilder& builder) { return builder.weights.dropped; })
        .def("link",
             nb::overload_cast<Vertex, Vertex, std::string_view, std::size_t>(&GraphBuilder::link),
             "source"_a, "target"_a, "weight"_a, "line"_a)
        .def("add_integer_edges", &add_integer_edges, "sources"_a, "targets"_a)
        .def("add_integer_vertices", &add_integer_vertices, "labels"_a)
        .def("number_places", &GraphBuilder::number_places, "first"_a, "count"_a)
        .def("name_places", &GraphBuilder::name_places, "sources"_a, "targets"_a)
        .def("diagnostics", &weight_diagnostics)
        .def("name_some_places", &GraphBuilder::name_some_places, "first"_a, "count"_a, "places"_a,
             "names"_a)
        .def("build", &build);

    nb::class_<RowSyntax>(module, "RowSyntax")
        .def(nb::init<char, std::string, std::size_t, std::size_t>(), "delimiter"_a,
             "comment_marks"_a, "first_line"_a, "label_columns"_a);
    module.attr("MISSING_WORDS") =
        std::vector<std::string>(missing_words.begin(), missing_words.end());
    module.def("sample_rows", &sample, "text"_a, "syntax"_a, "most"_a);

    nb::class_<LineScanner>(module, "LineScanner")
        .def("feed", &on_bytes<LineScanner, &LineScanner::feed>, "piece"_a)
        .def("finish", &LineScanner::finish);

    nb::class_<RowSplitter, LineScanner>(module, "RowSplitter")
        .def(nb::init<RowSyntax>(), "syntax"_a)
        .def("take",
             [](RowSplitter& splitter) { return as_tuples(std::exchange(splitter.rows, {})); });

    nb::class_<EdgeColumns>(module, "EdgeColumns")
        .def(
            nb::init<std::vector<std::size_t>, std::vector<std::size_t>, std::optional<std::size_t>,
                     std::string, std::size_t, Widths, std::vector<std::string>, std::string>(),
            "source"_a, "target"_a, "weight"_a.none(), "weight_key"_a, "count"_a, "widths"_a,
            "header"_a, "advice_if_uneven"_a);
    nb::enum_<Widths>(module, "Widths")
        .value("any", Widths::any)
        .value("within_header", Widths::within_header)
        .value("even", Widths::even);
    nb::class_<EdgeScanner, LineScanner>(module, "EdgeScanner")
        .def(nb::init<GraphBuilder&, RowSyntax, EdgeColumns>(), "builder"_a, "syntax"_a,
             "columns"_a, nb::keep_alive<1, 2>())
        .def("check_widths", &EdgeScanner::check_widths)
        .def("diagnostics", &diagnostics<EdgeScanner>);
    nb::class_<AdjacencyScanner, LineScanner>(module, "AdjacencyScanner")
        .def(nb::init<GraphBuilder&, RowSyntax, bool>(), "builder"_a, "syntax"_a, "has_relation"_a,
             nb::keep_alive<1, 2>())
        .def("diagnostics", &diagnostics<AdjacencyScanner>);
    nb::class_<MatrixShape>(module, "MatrixShape")
        .def(nb::init<std::size_t, std::optional<std::size_t>, std::size_t, bool, int,
                      std::size_t>(),
             "width"_a, "name_field"_a.none(), "first_field"_a, "has_margins"_a = false,
             "growth"_a = 0, "first_cells"_a = 0);
    nb::class_<MatrixScanner, LineScanner>(module, "MatrixScanner")
        .def(nb::init<GraphBuilder&, RowSyntax, MatrixShape>(), "builder"_a, "syntax"_a, "shape"_a,
             nb::keep_alive<1, 2>())
        .def("link_zeros", &MatrixScanner::link_zeros)
        .def_rw("rows", &MatrixScanner::rows)
        .def_ro("row_names", &MatrixScanner::row_names)
        .def("diagnostics", [](const MatrixScanner& scanner) {
            return as_dict({{"missing_cell", scanner.missing_cells}});
        });

    nb::class_<VertexRange>(module, "VertexRange")
        .def(nb::init<std::size_t, std::size_t, std::string>(), "first"_a, "count"_a, "header"_a);
    bind_numbered<DimacsScanner>(module, "DimacsScanner");
    bind_numbered<ListScanner>(module, "ListScanner");
    bind_numbered<PairScanner>(module, "PairScanner")
        .def_rw("default_weight", &PairScanner::default_weight)
        .def_rw("reads_weights", &PairScanner::reads_weights);
    bind_numbered<MetisScanner>(module, "MetisScanner")
        .def_rw("weight_field", &MetisScanner::weight_field)
        .def_rw("vertex_fields", &MetisScanner::vertex_fields)
        .def_rw("has_edge_weights", &MetisScanner::has_edge_weights)
        .def_ro("rows", &MetisScanner::rows);
    nb::class_<DimacsBitScanner>(module, "DimacsBitScanner")
        .def(nb::init<GraphBuilder&, std::size_t>(), "builder"_a, "vertex_count"_a,
             nb::keep_alive<1, 2>())
        .def("feed", &on_bytes<DimacsBitScanner, &DimacsBitScanner::feed>, "piece"_a)
        .def("finish", &DimacsBitScanner::finish);
}

}  // namespace cliquetool
