#include "bindings/bindings.hpp"
#include "published/published_search.hpp"
#include "search/run.hpp"
#include "tuned/tuned_search.hpp"

namespace cliquetool {

void bind_search(nb::module_& module) {
    const nb::class_<Search> search(module, "Search");
    module.def("tuned_search", &tuned_search, "graph"_a, "sizes"_a, WithoutGil());

    nb::class_<Request>(module, "Request")
        .def(nb::init<SizeRange, std::uint64_t, bool>(), "sizes"_a, "limit"_a, "dead_ends"_a);
    module.def("published_search", &published_search, "graph"_a, "request"_a, WithoutGil());

    nb::class_<Figures>(module, "Figures")
        .def_ro("cliques", &Figures::cliques)
        .def_ro("calls", &Figures::calls)
        .def_ro("useless_calls", &Figures::useless_calls)
        .def_ro("share_done", &Figures::share_done);

    nb::class_<Run>(module, "Run")
        .def(nb::init<std::shared_ptr<const Search>, std::shared_ptr<Collector>, std::size_t>(),
             "search"_a, "collector"_a, "threads"_a)
        .def("advance", &Run::advance, "seconds"_a, WithoutGil())
        .def("stop", &Run::stop, WithoutGil())
        .def("finished", &Run::finished)
        .def("figures", &Run::figures);
}

}  // namespace cliquetool
