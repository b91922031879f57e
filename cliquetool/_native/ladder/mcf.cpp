// The Maximum Clique Finder of Eblen, Phillips, Rogers and Langston (2012).
#include "ladder/numbering.hpp"

namespace cliquetool {
namespace {

void start_greedily(Context& context) {
    List clique;
    for (List left = context.all(); !left.empty(); left = context.among(left, clique.back())) {
        clique.push_back(*std::ranges::max_element(
            left, {}, [&](Vertex vertex) { return context.graph.degree(vertex); }));
    }
    context.offer(clique);
}

// Drops vertices of low degree and takes those with at most one non-neighbour, until there are
// none. Returns the first vertex of least degree.
Vertex reduce(Context& context, List& vertices) {
    for (;;) {
        const std::size_t before = vertices.size();
        std::pair<std::size_t, Vertex> least{before, 0};
        for (const Vertex vertex : List(vertices)) {
            if (!std::ranges::binary_search(vertices, vertex)) continue;
            const std::size_t degree = context.degree_in(vertices, vertex);
            least = std::min(least, {degree, vertex});
            if (context.clique.size() + degree + 1 <= context.best.size()) {
                std::erase(vertices, vertex);
            } else if (degree + 2 >= vertices.size()) {
                context.clique.push_back(vertex);
                vertices = context.among(vertices, vertex);
            }
        }
        if (vertices.size() == before) return least.second;
    }
}

void drop_by_colours(Context& context, List& vertices) {
    Numbering numbering(context);
    for (const Vertex vertex : List(vertices)) {
        const NumberedList around = numbering.number(context.among(vertices, vertex));
        const std::size_t colours = around.empty() ? 0 : around.back().number;
        if (context.clique.size() + colours + 1 <= context.best.size())
            std::erase(vertices, vertex);
    }
}

// Each turn of the loop is the branch that leaves a vertex out.
void in_or_out(Context& context, List vertices) {
    List& clique = context.clique;
    const std::size_t depth = clique.size();
    for (Vertex vertex = reduce(context, vertices); !vertices.empty();
         vertex = reduce(context, vertices)) {
        clique.push_back(vertex);
        context.call([&] { in_or_out(context, context.among(vertices, vertex)); });
        clique.pop_back();
        std::erase(vertices, vertex);
    }
    context.offer(clique);
    clique.resize(depth);
}

}  // namespace

void run_mcf(Context& context) {
    start_greedily(context);
    List vertices = context.all();
    reduce(context, vertices);
    drop_by_colours(context, vertices);
    context.call([&] { in_or_out(context, vertices); });
}

}  // namespace cliquetool
