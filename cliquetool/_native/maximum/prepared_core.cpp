#include "maximum/prepared_core.hpp"

#include "maximum/recolouring.hpp"

namespace cliquetool {

WholeCore::WholeCore(ComplementMatrix filled, std::size_t vertex_count, bool is_by_colour)
    : matrix(std::move(filled)), keeps_order(is_by_colour), index(vertex_count) {
    for (Vertex i = 0; i < matrix.size(); ++i) index[matrix.vertices[i]] = i;
}

std::optional<WholeCore> WholeCore::for_size(const Core& core, const Incumbent& best,
                                             Tuning tuning) {
    const Vertex first = core.first_rank(best.size());
    if (first == core.end_rank() || core.end_rank() - first > tuning.largest_matrix)
        return std::nullopt;
    MatrixBuilder builder(core.ordered);
    const ComplementMatrix& by_degree = builder.from_rank(first);
    const std::size_t size = best.size() + 1;
    const std::size_t greedy_colours = best.upper_bound();
    if (tuning.heuristics && Recolouring::suits(by_degree) && greedy_colours > size + 2) {
        Recolouring colouring(by_degree, 0);
        colouring.run(std::min<std::size_t>(1 << 22, by_degree.size() * by_degree.size() * 32),
                      size);
        if (colouring.closes_gap(size, greedy_colours)) {
            colouring.run(1 << 24, size);
            return WholeCore(colouring.matrix_by_colour(), core.end_rank(), true);
        }
    }
    return WholeCore(by_degree, core.end_rank());
}

Task WholeCore::everything() const {
    Task task;
    task.candidates = matrix.vertices;
    return task;
}

BitSet<0> WholeCore::set_of(Vertices vertices) const {
    BitSet<0> set(matrix.words());
    for (const Vertex vertex : vertices) set.insert(index[vertex]);
    return set;
}

}  // namespace cliquetool
