// CLIQUES with the size bound (Tomita 2017, section 4).
#include "published/maximum/context.hpp"

namespace cliquetool {
namespace {

void expand_with_pivot(Context& context, const List& subgraph, List candidates) {
    List& clique = context.clique;
    if (subgraph.empty()) context.offer(clique);
    if (candidates.empty() || clique.size() + candidates.size() <= context.best.size()) return;
    Vertex pivot = 0;
    std::size_t to_beat = 0;
    for (const Vertex vertex : subgraph) {
        const std::size_t degree = context.degree_in(candidates, vertex);
        if (degree < to_beat) continue;
        to_beat = degree + 1;
        pivot = vertex;
    }
    List branches = candidates;
    std::erase_if(branches, [&](Vertex vertex) { return context.adjacent(pivot, vertex); });
    std::ranges::stable_partition(branches, [&](Vertex vertex) { return vertex == pivot; });
    for (const Vertex vertex : branches) {
        if (clique.size() + candidates.size() <= context.best.size()) return;
        clique.push_back(vertex);
        context.call([&] {
            expand_with_pivot(context, context.among(subgraph, vertex),
                              context.among(candidates, vertex));
        });
        clique.pop_back();
        std::erase(candidates, vertex);
    }
}

}  // namespace

void run_maxclique(Context& context) {
    context.call([&] { expand_with_pivot(context, context.all(), context.all()); });
}

}  // namespace cliquetool
