#include <nanobind/stl/tuple.h>

#include "bindings/bindings.hpp"
#include "maximum/prepared_core.hpp"
#include "runtime/recording.hpp"
#include "runtime/search_pieces.hpp"
#include "runtime/slicer.hpp"
#include "runtime/tally.hpp"

namespace cliquetool {
namespace {

// Those of Python's `Task`, in order. Weighted searches keep their tasks to themselves.
using TaskFields = std::tuple<Vertex, Vertex, std::vector<Vertex>, std::vector<Vertex>, double,
                              std::size_t, std::size_t>;

TaskFields fields_of(Task task) {
    return {task.first_rank, task.end_rank,   std::move(task.clique), std::move(task.candidates),
            task.share,      task.size_bound, task.optional_count};
}

std::vector<TaskFields> as_fields(std::vector<Task> tasks) {
    std::vector<TaskFields> all;
    all.reserve(tasks.size());
    for (Task& task : tasks) all.push_back(fields_of(std::move(task)));
    return all;
}

std::vector<Task> as_tasks(std::vector<TaskFields> all) {
    std::vector<Task> tasks;
    tasks.reserve(all.size());
    for (auto& [first, end, clique, candidates, share, size_bound, optional_count] : all) {
        tasks.push_back({.first_rank = first,
                         .end_rank = end,
                         .clique = std::move(clique),
                         .candidates = std::move(candidates),
                         .share = share,
                         .size_bound = size_bound,
                         .optional_count = optional_count});
    }
    return tasks;
}

std::vector<Vertex> order_of(const Search& search) {
    const OrderedGraph* const ordered = search.ordered_graph();
    if (ordered == nullptr) return {};
    return {ordered->order.vertices.begin(), ordered->order.vertices.end()};
}

nb::tuple run_slice(Slicer& slicer, std::vector<TaskFields> all, double seconds,
                    std::size_t most_blocks) {
    Slice slice;
    {
        const ReleasedGil released;
        slice = slicer.run(as_tasks(std::move(all)), seconds, most_blocks);
    }
    nb::list blocks;
    for (const Block& block : slice.blocks) {
        const std::string_view bytes = block.view();
        if (!bytes.empty()) blocks.append(nb::bytes(bytes.data(), bytes.size()));
    }
    return nb::make_tuple(blocks, as_fields(std::move(slice.rest)), slice.stats);
}

void make_slicer(Slicer* place, std::shared_ptr<const Search> search, Tally* tally) {
    new (place) Slicer(std::move(search),
                       tally != nullptr ? tally->make_sink() : std::make_unique<Recorder>());
}

}  // namespace

void bind_slices(nb::module_& module) {
    nb::class_<Search>(module, "Search")
        .def("tasks", [](const Search& search) { return as_fields(search.tasks()); })
        .def(
            "assign",
            [](Search& search, std::vector<TaskFields> tasks) {
                search.assign(as_tasks(std::move(tasks)));
            },
            "tasks"_a)
        .def("order", &order_of);

    module.attr("FEW_CANDIDATES") = SearchPieces::few_candidates;
    nb::class_<SearchPieces>(module, "SearchPieces")
        .def(nb::init<std::shared_ptr<const Search>>(), "search"_a)
        .def("root_widths", &SearchPieces::root_widths)
        .def("add_root", &SearchPieces::add_root, "rank"_a, WithoutGil())
        .def(
            "add_core",
            [](SearchPieces& pieces, const PreparedCore& core) {
                return pieces.add_matrix(core.matrix());
            },
            "core"_a, WithoutGil())
        .def("split", &SearchPieces::split, "index"_a, "by_pivot"_a, WithoutGil())
        .def(
            "task",
            [](SearchPieces& pieces, std::size_t index) { return fields_of(pieces.task(index)); },
            "index"_a);

    nb::class_<Slicer>(module, "Slicer")
        .def("__init__", &make_slicer, "search"_a, "tally"_a.none(), nb::keep_alive<1, 3>())
        .def("run", &run_slice, "tasks"_a, "seconds"_a, "most_blocks"_a)
        .def("stop", &Slicer::stop);
}

}  // namespace cliquetool
