// The Maximum Clique Finder of Eblen, Phillips, Rogers and Langston (2012). Keeping ties, it is
// their parameterized enumeration.
#include "published/maximum/numbering.hpp"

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

// Drops vertices of low degree and takes those with no non-neighbour, or with one if ties may be
// lost, until there are none. Returns the first vertex of least degree.
Vertex reduce(Context& context, List& vertices) {
    for (;;) {
        const std::size_t before = vertices.size();
        std::pair<std::size_t, Vertex> least{before, 0};
        for (const Vertex vertex : List(vertices)) {
            if (!std::ranges::binary_search(vertices, vertex)) continue;
            const std::size_t degree = context.degree_in(vertices, vertex);
            least = std::min(least, {degree, vertex});
            if (context.clique.size() + degree + 1 < context.wanted()) {
                std::erase(vertices, vertex);
            } else if (degree + (context.keeps_ties ? 1 : 2) >= vertices.size()) {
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
        if (context.clique.size() + colours + 1 < context.wanted()) std::erase(vertices, vertex);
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
    context.offer_and_report(clique);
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

std::size_t colours_around(const Graph& graph, Vertex vertex, std::span<const char> removed) {
    List around;
    for (const Vertex neighbour : graph.neighbours(vertex)) {
        if (removed[neighbour] == 0) around.push_back(neighbour);
    }
    List colours(around.size());
    std::vector<std::size_t> taken_at(around.size(), around.size());
    std::size_t count = 0;
    for (std::size_t i = 0; i < around.size(); ++i) {
        for_each_common(Vertices(around).first(i), graph.neighbours(around[i]),
                        [&](std::size_t earlier) { taken_at[colours[earlier]] = i; });
        while (taken_at[colours[i]] == i) ++colours[i];
        count = std::max<std::size_t>(count, colours[i] + 1);
    }
    return count;
}

}  // namespace cliquetool
