#include <nanobind/stl/tuple.h>

#include "bindings/bindings.hpp"
#include "runtime/recording.hpp"
#include "runtime/slicer.hpp"
#include "runtime/tally.hpp"

namespace cliquetool {
namespace {

using TaskFields =
    std::tuple<Vertex, Vertex, std::vector<Vertex>, std::vector<Vertex>, double, std::size_t>;

std::vector<TaskFields> as_fields(std::vector<Task> tasks) {
    std::vector<TaskFields> all;
    all.reserve(tasks.size());
    for (Task& task : tasks) {
        all.emplace_back(task.first_rank, task.end_rank, std::move(task.clique),
                         std::move(task.candidates), task.share,
                         std::max(task.size_bound, task.optional_count));
    }
    return all;
}

nb::tuple run_slice(Slicer& slicer, std::vector<TaskFields> all, double seconds,
                    std::size_t most_blocks) {
    Slice slice;
    {
        const nb::gil_scoped_release released;
        std::vector<Task> tasks;
        tasks.reserve(all.size());
        for (auto& [first, end, clique, candidates, share, bound] : all) {
            tasks.push_back({.first_rank = first,
                             .end_rank = end,
                             .clique = std::move(clique),
                             .candidates = std::move(candidates),
                             .share = share,
                             .size_bound = bound,
                             .optional_count = bound});
        }
        slice = slicer.run(std::move(tasks), seconds, most_blocks);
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
        .def("order", [](const Search& search) {
            return std::vector<Vertex>(search.order().begin(), search.order().end());
        });
    nb::class_<Shard>(module, "Shard")
        .def(nb::init<std::size_t, std::size_t>(), "index"_a, "count"_a);
    nb::class_<Slicer>(module, "Slicer")
        .def("__init__", &make_slicer, "search"_a, "tally"_a.none(), nb::keep_alive<1, 3>())
        .def("run", &run_slice, "tasks"_a, "seconds"_a, "most_blocks"_a)
        .def("stop", &Slicer::stop);
}

}  // namespace cliquetool
