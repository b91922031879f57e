#include "bindings/bindings.hpp"
#include "io/verify/verifier.hpp"

namespace cliquetool {

void bind_verify(nb::module_& module) {
    module.attr("BUCKET_COUNT") = bucket_count;
    nb::enum_<FaultKind>(module, "FaultKind")
        .value("unknown_vertex", FaultKind::unknown_vertex)
        .value("vertex_twice", FaultKind::vertex_twice)
        .value("no_edge", FaultKind::no_edge)
        .value("not_maximal", FaultKind::not_maximal)
        .value("wrong_size", FaultKind::wrong_size);
    nb::class_<Fault>(module, "Fault")
        .def_ro("kind", &Fault::kind)
        .def_ro("line", &Fault::line)
        .def_ro("members", &Fault::members)
        .def_ro("culprits", &Fault::culprits)
        .def_ro("unknown_label", &Fault::unknown_label);

    nb::class_<Verifier, PathObserver>(module, "Verifier")
        .def(nb::init<const Graph&, const Labels&, SizeRange>(), "graph"_a, "labels"_a, "sizes"_a,
             nb::keep_alive<1, 2>(), nb::keep_alive<1, 3>())
        .def_ro("fault", &Verifier::fault)
        .def_prop_ro("cliques", &Verifier::cliques)
        .def("recall", &Verifier::recall, "number"_a)
        .def(
            "take_fingerprints",
            [](Verifier& verifier, std::size_t bucket) {
                return take_bytes(verifier.records.at(bucket));
            },
            "bucket"_a);
    nb::class_<CliqueLineScanner, LineScanner>(module, "CliqueLineScanner")
        .def(nb::init<Verifier&>(), "verifier"_a, nb::keep_alive<1, 2>());

    nb::class_<Bucket>(module, "Bucket")
        .def(
            "__init__",
            [](Bucket* bucket, const nb::bytes& bytes) { new (bucket) Bucket(view_of(bytes)); },
            "records"_a)
        .def("first_repeat", &Bucket::first_repeat);
    nb::class_<BucketCounter, Output>(module, "BucketCounter")
        .def(
            "__init__",
            [](BucketCounter* counter, const Verifier& verifier) {
                new (counter) BucketCounter(verifier.fingerprinter);
            },
            "verifier"_a, nb::keep_alive<1, 2>())
        .def("watch", &BucketCounter::watch, "index"_a, "bucket"_a)
        .def_ro("counts", &BucketCounter::counts)
        .def_ro("missing", &BucketCounter::missing);
}

}  // namespace cliquetool
