#include "core/graph.hpp"

#include "bindings/bindings.hpp"
#include "core/degeneracy.hpp"
#include "core/from_bit_rows.hpp"
#include "core/interrupt_check.hpp"
#include "core/labels.hpp"

namespace cliquetool {
namespace {

// `ends` holds two 32-bit vertices for each edge.
Graph graph_from_bytes(std::size_t vertex_count, const nb::bytes& ends) {
    const std::string_view bytes = view_of(ends);
    const ReleasedGil released;
    Array<Edge> edges(bytes.size() / sizeof(Edge));
    InterruptCheck().for_each_index(edges.size(), [&](std::size_t index) {
        Edge& edge = edges[index];
        std::memcpy(&edge, &bytes[index * sizeof(Edge)], sizeof(Edge));
        if (std::max(edge.from, edge.to) >= vertex_count) throw std::out_of_range("no such vertex");
    });
    return Graph::from_edges(vertex_count, std::move(edges));
}

// `number` gives the vertex of each label, and `adjacency` has pairs of a label and its neighbours.
Graph graph_from_adjacency(const nb::dict& number, const nb::iterable& adjacency) {
    const std::size_t vertex_count = number.size();
    const auto vertex_of = [&](nb::handle label) {
        PyObject* const found = PyDict_GetItemWithError(number.ptr(), label.ptr());
        if (found == nullptr && PyErr_Occurred() != nullptr) throw nb::python_error();
        const std::size_t vertex = found == nullptr ? vertex_count : PyLong_AsSize_t(found);
        if (vertex >= vertex_count) throw nb::key_error("no such vertex");
        return static_cast<Vertex>(vertex);
    };
    constexpr std::size_t steps_a_lookup = 8;
    InterruptCheck interrupts;
    Array<Edge> edges;
    edges.reserve(4 * vertex_count);
    for (const nb::handle item : adjacency) {
        const auto [label, neighbours] = nb::cast<std::pair<nb::object, nb::object>>(item);
        const Vertex from = vertex_of(label);
        for (const nb::handle neighbour : neighbours) {
            edges.push_back({.from = from, .to = vertex_of(neighbour)});
            interrupts.tick(steps_a_lookup);
        }
        interrupts.tick(steps_a_lookup);
    }
    const ReleasedGil released;
    return Graph::from_edges(vertex_count, std::move(edges));
}

// Each row starts with a new byte, and each byte with its lowest bit.
Graph graph_from_packed_rows(std::size_t vertex_count, const nb::bytes& packed) {
    const std::string_view bytes = view_of(packed);
    const std::size_t row_bytes = (vertex_count + 7) / 8;
    if (bytes.size() != vertex_count * row_bytes) throw nb::value_error("one row a vertex");
    const ReleasedGil released;
    BitMatrix rows;
    rows.reshape(vertex_count, words_for(vertex_count));
    InterruptCheck interrupts;
    for (std::size_t vertex = 0; vertex < vertex_count; ++vertex) {
        Word& last = rows.row(vertex)[rows.words() - 1];
        std::memcpy(rows.row(vertex), &bytes[vertex * row_bytes], row_bytes);
        last &= first_bits(vertex_count - ((rows.words() - 1) * word_bits));
        interrupts.tick(rows.words());
    }
    return graph_from_bit_rows(vertex_count, std::move(rows));
}

nb::bytes edge_bytes(const Graph& graph) {
    const auto size = static_cast<Py_ssize_t>(graph.edge_count() * sizeof(Edge));
    PyObject* const unfilled = PyBytes_FromStringAndSize(nullptr, size);
    if (unfilled == nullptr) throw nb::python_error();
    const auto bytes = nb::steal<nb::bytes>(unfilled);
    char* next = PyBytes_AsString(unfilled);
    InterruptCheck interrupts;
    for (Vertex from = 0; from < graph.vertex_count(); ++from) {
        for (const Vertex to : graph.neighbours(from)) {
            if (from > to) continue;
            const Edge edge{.from = from, .to = to};
            std::memcpy(next, &edge, sizeof edge);
            next += sizeof edge;
        }
        interrupts.tick(1 + graph.degree(from));
    }
    return bytes;
}

Vertex checked(const Graph& graph, Vertex vertex) {
    if (vertex >= graph.vertex_count()) throw std::out_of_range("no such vertex");
    return vertex;
}

Graph induced(const Graph& graph, const std::vector<Vertex>& members) {
    for (const Vertex member : members) checked(graph, member);
    InterruptCheck interrupts;
    return graph.induced(members, [&](std::size_t steps) { interrupts.tick(steps); });
}

std::vector<std::size_t> degrees(const Graph& graph) {
    std::vector<std::size_t> all(graph.vertex_count());
    for (std::size_t vertex = 0; vertex < all.size(); ++vertex) all[vertex] = graph.degree(vertex);
    return all;
}

// Both lists must be in label order.
void make_labels(Labels* place, std::vector<std::int64_t> integers,
                 const std::vector<std::string>& texts) {
    Labels labels{.integers = std::move(integers), .texts = {}};
    for (const std::string& text : texts) labels.texts.push_back(text);
    new (place) Labels(std::move(labels));
}

nb::object label_at(const Labels& labels, std::size_t vertex) {
    if (vertex >= labels.size()) throw nb::index_error();
    if (labels.is_integer(vertex)) return nb::int_(labels.integers[vertex]);
    return nb::str(labels.text(vertex).data(), labels.text(vertex).size());
}

}  // namespace

void bind_graph(nb::module_& module) {
    module.attr("MAX_VERTICES") = max_vertices;
    module.attr("MAX_LABEL_BYTES") = max_label_bytes;

    nb::class_<Graph>(module, "Graph")
        .def_static("from_edges", &graph_from_bytes, "vertex_count"_a, "ends"_a)
        .def_static("from_adjacency", &graph_from_adjacency, "number"_a, "adjacency"_a)
        .def_static("from_bit_rows", &graph_from_packed_rows, "vertex_count"_a, "packed"_a)
        .def_prop_ro("vertex_count", &Graph::vertex_count)
        .def_prop_ro("edge_count", &Graph::edge_count)
        .def("max_degree", &Graph::max_degree)
        .def(
            "degeneracy", [](const Graph& graph) { return DegeneracyOrder(graph).degeneracy; },
            WithoutGil())
        .def(
            "neighbours",
            [](const Graph& graph, Vertex vertex) {
                const Vertices neighbours = graph.neighbours(checked(graph, vertex));
                return std::vector<Vertex>(neighbours.begin(), neighbours.end());
            },
            "vertex"_a)
        .def("edge_bytes", &edge_bytes)
        .def("degrees", &degrees)
        .def("core_members", &core_members, "least_degree"_a, WithoutGil())
        .def(
            "maximal_clique_with",
            [](const Graph& graph, const std::vector<Vertex>& members, bool in_complement) {
                return graph.maximal_clique_with(members, in_complement);
            },
            "members"_a, "in_complement"_a, WithoutGil())
        .def("complement", &Graph::complement, WithoutGil())
        .def("induced", &induced, "members"_a, WithoutGil());

    nb::class_<Labels>(module, "Labels")
        .def("__init__", &make_labels, "integers"_a, "texts"_a)
        .def("__len__", &Labels::size)
        .def("__getitem__", &label_at);

    module.def("integer_label", &integer_label, "label"_a);
}

}  // namespace cliquetool
