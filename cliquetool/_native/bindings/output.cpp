#include <nanobind/ndarray.h>

#include "bindings/bindings.hpp"
#include "io/output/clique_store.hpp"
#include "io/output/edge_lines.hpp"
#include "io/output/formats.hpp"
#include "runtime/collector.hpp"
#include "runtime/search.hpp"
#include "runtime/tally.hpp"

namespace cliquetool {
namespace {

std::shared_ptr<Output> text_output(Format format, const Labels& labels,
                                    const std::optional<std::vector<Vertex>>& subset) {
    auto spelled = std::make_shared<SpelledLabels>(labels, subset ? &*subset : nullptr, format);
    if (format == Format::tree) return tree_output(std::move(spelled));
    return format == Format::csv ? csv_output(std::move(spelled)) : line_output(std::move(spelled));
}

// Python 3.11 would look for garbage after each few hundred cliques, and later ones do not.
struct GarbagePause {
    GarbagePause() = default;
    GarbagePause(const GarbagePause&) = delete;
    GarbagePause& operator=(const GarbagePause&) = delete;
    ~GarbagePause() {
        if (was_enabled) PyGC_Enable();
    }
    const bool was_enabled = PyGC_Disable() != 0;
};

// Turns what `number_output` wrote into tuples or lists of labels.
nb::list labelled_cliques(const nb::bytes& numbers, const nb::list& labels, bool as_lists) {
    const Vertices values = numbers_in<Vertex>(numbers);
    const GarbagePause pause;
    nb::list cliques;
    for (std::size_t next = 0; next < values.size();) {
        const Py_ssize_t size = values[next++];
        if (std::cmp_greater(size, values.size() - next)) throw nb::index_error();
        const nb::object clique = nb::steal(as_lists ? PyList_New(size) : PyTuple_New(size));
        if (!clique.is_valid()) throw nb::python_error();
        for (Py_ssize_t i = 0; i < size; ++i) {
            PyObject* const label = PyList_GetItem(labels.ptr(), values[next++]);
            if (label == nullptr) throw nb::python_error();
#ifdef Py_LIMITED_API
            (as_lists ? PyList_SetItem : PyTuple_SetItem)(clique.ptr(), i, Py_NewRef(label));
#else
            PySequence_Fast_ITEMS(clique.ptr())[i] = Py_NewRef(label);
#endif
        }
        cliques.append(clique);
    }
    return cliques;
}

template <class Number>
nb::ndarray<nb::numpy, Number> take_array(GrowingArray<Number>& array) {
    const std::span<Number> numbers = array.release();
    const nb::capsule owner(numbers.data(), [](void* memory) noexcept { std::free(memory); });
    return {numbers.data(), {numbers.size()}, owner};
}

void report(Collector& collector, const std::vector<Vertex>& path, std::size_t kept,
            bool is_clique) {
    collector.take(is_clique ? Batch::clique(path, kept) : Batch::dead_end(path, kept));
}

std::string spell(Format format, std::string_view label) {
    std::string spelled;
    spell_text(format, label, spelled);
    spelled.pop_back();
    return spelled;
}

nb::list take_pieces(Collector& collector) {
    nb::list pieces;
    for (const std::string_view piece : collector.take_pieces()) pieces.append(as_view(piece));
    return pieces;
}

// `ends` holds two 32-bit vertices for each edge, and `weights` a double.
nb::object edge_text(EdgeLines& lines, const nb::bytes& ends, const nb::bytes& weights) {
    const std::size_t count = std::min(ends.size() / sizeof(Edge), weights.size() / sizeof(double));
    for (std::size_t i = 0; i < count; ++i) {
        lines.append(std::bit_cast<Edge>(load_word(ends.c_str() + (i * sizeof(Edge)))),
                     std::bit_cast<double>(load_word(weights.c_str() + (i * sizeof(double)))));
    }
    return take_bytes(lines.out);
}

}  // namespace

void bind_output(nb::module_& module) {
    module.attr("NO_LIMIT") = no_limit;
    nb::enum_<Format>(module, "Format")
        .value("tree", Format::tree)
        .value("lines", Format::lines)
        .value("jsonl", Format::jsonl)
        .value("csv", Format::csv);
    module.def("spell", &spell, "format"_a, "label"_a);

    nb::class_<SizeRange>(module, "SizeRange")
        .def(nb::init<std::size_t, std::size_t>(), "min"_a, "max"_a)
        .def_ro("min", &SizeRange::min)
        .def_ro("max", &SizeRange::max);

    const nb::class_<Output> output(module, "Output");
    module.def("text_output", &text_output, "format"_a, "labels"_a, "subset"_a.none());
    module.def("number_output", &number_output);
    module.def("labelled_cliques", &labelled_cliques, "numbers"_a, "labels"_a, "as_lists"_a);
    nb::class_<Recording, Output>(module, "Recording").def(nb::init<>());
    nb::class_<CliqueStore, Output>(module, "CliqueStore")
        .def(nb::init<>())
        .def("take_members", [](CliqueStore& store) { return take_array(store.members); })
        .def("take_offsets", [](CliqueStore& store) { return take_array(store.offsets); });

    nb::class_<EdgeLines>(module, "EdgeLines")
        .def(nb::init<const std::vector<std::string>&>(), "spelled"_a)
        .def("text", &edge_text, "ends"_a, "weights"_a);

    nb::enum_<TallyBy>(module, "TallyBy")
        .value("nothing", TallyBy::nothing)
        .value("size", TallyBy::size)
        .value("vertex", TallyBy::vertex)
        .value("largest", TallyBy::largest)
        .value("family", TallyBy::family)
        .value("family_and_vertex", TallyBy::family_and_vertex);
    module.attr("FAMILY_FIELD_BITS") = family_field_bits;
    nb::class_<Tally, Output>(module, "Tally")
        .def(nb::init<TallyBy, std::size_t>(), "by"_a, "vertex_count"_a)
        .def("take_counts", &Tally::take_counts);

    nb::class_<Collector>(module, "Collector")
        .def(nb::init<std::shared_ptr<Output>, std::uint64_t, bool>(), "output"_a, "limit"_a,
             "serial"_a)
        .def("report", &report, "path"_a, "kept"_a, "is_clique"_a)
        .def("replay", &on_bytes<Collector, &Collector::replay>, "recorded"_a)
        .def_prop_ro("satisfied", &Collector::satisfied)
        .def("path", &Collector::path)
        .def("resume", &Collector::resume, "cliques"_a, "path"_a)
        .def("flush", &Collector::flush)
        .def_prop_ro("cliques", &Collector::cliques)
        .def("close", &Collector::close, "finished"_a)
        .def("take", &take_pieces);
}

}  // namespace cliquetool
