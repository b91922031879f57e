// From edges to sorted lists. Writing each edge straight into its lists would miss the cache every
// time, so the arcs are first dealt into bins of consecutive vertices, and each bin is then sorted.
#include <numeric>

#include "core/bits.hpp"
#include "core/graph.hpp"
#include "core/interrupt_check.hpp"

namespace cliquetool {
namespace {

using Offset = std::uint16_t;  // of a vertex in its bin

struct Bins {
    Bins(std::size_t vertex_count, const Array<Edge>& edges);

    std::size_t shift = 0;  // a bin has 2^shift vertices
    std::vector<std::size_t> starts;
    Array<Offset> sources;
    Array<Vertex> targets;
};

Bins::Bins(std::size_t vertex_count, const Array<Edge>& edges) {
    InterruptCheck interrupts;
    const std::size_t wanted = std::clamp<std::size_t>(edges.size() / 8192, 1, 1024);
    while (shift < 16 && (vertex_count >> shift) >= wanted) ++shift;
    starts.assign((vertex_count >> shift) + 2, 0);
    for (const auto [from, to] : edges) {
        if (from == to) continue;
        ++starts[(from >> shift) + 1];
        ++starts[(to >> shift) + 1];
        interrupts.tick();
    }
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    sources.resize(starts.back());
    targets.resize(starts.back());
    std::vector<std::size_t> next = starts;
    const auto deal = [&, mask = first_bits(shift)](Vertex source, Vertex target) {
        const std::size_t place = next[source >> shift]++;
        sources[place] = static_cast<Offset>(source & mask);
        targets[place] = target;
    };
    for (const auto [from, to] : edges) {
        if (from == to) continue;
        deal(from, to);
        deal(to, from);
        interrupts.tick();
    }
}

// By their lowest `bits`, with a radix sort.
void sort_arcs(Array<Word>& arcs, Array<Word>& spare, std::size_t bits,
               InterruptCheck& interrupts) {
    if (arcs.size() < 256) {
        std::ranges::sort(arcs);
        return;
    }
    const std::size_t passes = (bits + 10) / 11;
    const std::size_t digit_bits = (bits + passes - 1) / passes;
    const Word mask = first_bits(digit_bits);
    std::vector<std::size_t> next;
    spare.resize(arcs.size());
    for (std::size_t shift = 0; shift < bits; shift += digit_bits) {
        next.assign(mask + 2, 0);
        for (const Word arc : arcs) ++next[((arc >> shift) & mask) + 1];
        std::partial_sum(next.begin(), next.end(), next.begin());
        for (const Word arc : arcs) spare[next[(arc >> shift) & mask]++] = arc;
        std::swap(arcs, spare);
        interrupts.tick(arcs.size());
    }
}

}  // namespace

Graph Graph::from_edges(std::size_t vertex_count, Array<Edge> edges) {
    Bins bins(vertex_count, edges);
    edges = Array<Edge>();

    InterruptCheck interrupts;
    Graph graph;
    auto& [starts, members] = graph.lists_;
    starts.reserve(vertex_count + 1);
    members = std::move(bins.targets);  // the lists overwrite the bins that are done
    const auto target_bits = static_cast<std::size_t>(std::bit_width(vertex_count));
    Array<Word> arcs;
    Array<Word> spare;
    std::size_t kept = 0;
    for (std::size_t bin = 0; bin + 1 < bins.starts.size(); ++bin) {
        const std::size_t first = bins.starts[bin];
        arcs.resize(bins.starts[bin + 1] - first);
        for (std::size_t i = 0; i < arcs.size(); ++i) {
            arcs[i] = Word{bins.sources[first + i]} << target_bits | members[first + i];
        }
        sort_arcs(arcs, spare, target_bits + bins.shift, interrupts);
        const std::size_t base = bin << bins.shift;
        const std::size_t end = std::min(vertex_count, (bin + 1) << bins.shift);
        starts.resize(end + 1, 0);
        Word before = ~Word{0};
        for (const Word arc : arcs) {
            if (arc == before) continue;
            before = arc;
            members[kept++] = static_cast<Vertex>(arc & first_bits(target_bits));
            starts[base + (arc >> target_bits) + 1] = kept;
        }
        for (std::size_t vertex = base; vertex < end; ++vertex) {
            starts[vertex + 1] = std::max(starts[vertex + 1], starts[vertex]);
        }
        interrupts.tick(end - base);
    }
    bins.sources = Array<Offset>();
    members.resize(kept);
    if (4 * kept < 3 * members.capacity()) members.shrink_to_fit();
    return graph;
}

}  // namespace cliquetool
