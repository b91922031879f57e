#pragma once

#include <numeric>
#include <vector>

#include "core/bit_matrix.hpp"
#include "published/maximum/published_maximum.hpp"

namespace cliquetool {

using List = std::vector<Vertex>;

// What the papers keep in global variables: the adjacency matrix, the current clique and the best.
class Context {
   public:
    Context(const Graph& whole, Incumbent& incumbent, WorkerContext& worker)
        : graph(whole), best(incumbent), worker_(worker) {}

    List all() const {
        List vertices(graph.vertex_count());
        std::iota(vertices.begin(), vertices.end(), 0);
        return vertices;
    }

    // Builds the matrix so that number i is `order[i]`. A large graph keeps to its lists.
    void number_as(List order) {
        constexpr std::size_t most_for_matrix = 20'000;  // 50 MB
        vertices_ = std::move(order);
        if (vertices_.size() > most_for_matrix) return;
        List number(vertices_.size());
        for (Vertex i = 0; i < vertices_.size(); ++i) number[vertices_[i]] = i;
        matrix_.reset(vertices_.size(), words_for(vertices_.size()));
        for (Vertex i = 0; i < vertices_.size(); ++i) {
            check_stop();
            for (const Vertex other : graph.neighbours(vertices_[i])) {
                set_bit(matrix_.row(i), number[other]);
            }
        }
    }

    bool adjacent(Vertex from, Vertex to) const {
        return matrix_.words() != 0 ? has_bit(matrix_.row(from), to)
                                    : graph.adjacent(vertices_[from], vertices_[to]);
    }

    List among(const List& vertices, Vertex centre) const {
        check_stop();
        List neighbours(vertices.size());
        std::size_t count = 0;
        for (const Vertex vertex : vertices) {
            neighbours[count] = vertex;
            count += std::size_t{adjacent(centre, vertex)};
        }
        neighbours.resize(count);
        return neighbours;
    }

    std::size_t degree_in(const List& vertices, Vertex centre) const {
        check_stop();
        std::size_t count = 0;
        for (const Vertex vertex : vertices) count += std::size_t{adjacent(centre, vertex)};
        return count;
    }

    void offer(const List& numbers) {
        if (numbers.size() <= best.size()) return;
        List found;
        for (const Vertex number : numbers) found.push_back(vertices_[number]);
        best.offer(found);
    }

    // The size below which a clique is of no use.
    std::size_t wanted() const { return best.size() + (keeps_ties ? 0 : 1); }

    // Only for a search that keeps the graph's own numbers.
    void offer_and_report(const List& vertices) {
        if (keeps_ties && vertices.size() >= wanted() && !vertices.empty()) {
            ++stats.cliques;
            if (worker_.lists()) worker_.report(Batch::clique(vertices, 0));
        }
        offer(vertices);
    }

    // Runs `body` as one call. It is useless if no clique is kept meanwhile.
    template <class Body>
    void call(Body body) {
        if (++stats.calls % 1024 == 0) worker_.publish(stats);
        const std::size_t before = best.size() + stats.cliques;
        body();
        stats.useless_calls += best.size() + stats.cliques == before ? 1 : 0;
    }

    void check_stop() const { worker_.check_stop(); }

    const Graph& graph;
    Incumbent& best;
    List clique;
    Stats stats;
    bool keeps_ties = false;

   private:
    WorkerContext& worker_;
    List vertices_;
    BitMatrix matrix_;
};

void run_tomita(Context& context, MaximumAlgorithm algorithm, std::uint64_t seed);
void run_maxclique(Context& context);
void run_mcf(Context& context);
void run_kls(Context& context, std::uint64_t seed, bool counts_calls);

}  // namespace cliquetool
