#include "variants/percolation.hpp"

#include <cstring>
#include <new>
#include <utility>

#include "core/heartbeat.hpp"

namespace cliquetool {
namespace {

constexpr Vertex is_reached = ~Vertex{0};
constexpr Vertex is_untouched = is_reached - 1;

}  // namespace

void Percolation::add(std::string_view numbers) {
    const auto take = [&] {
        Vertex number = 0;
        std::memcpy(&number, numbers.data(), sizeof number);
        numbers.remove_prefix(sizeof number);
        return number;
    };
    while (!numbers.empty()) {
        const std::size_t clique = cliques_.starts.size() - 1;
        if (clique == is_untouched) throw std::bad_alloc();
        for (Vertex left = take(); left > 0; --left) {
            cliques_.members.push_back(take());
            cliques_of_[cliques_.members.back()].push_back(static_cast<Vertex>(clique));
        }
        cliques_.starts.push_back(cliques_.members.size());
    }
}

// A clique that shares `overlap` of these vertices has one outside any `overlap - 1` of them, so
// the lists of the busiest vertices need not be read.
void Percolation::join_neighbours(std::size_t clique, std::size_t overlap,
                                  std::vector<Vertex>& reached) {
    std::vector<Vertex> members(cliques_[clique].begin(), cliques_[clique].end());
    std::ranges::sort(members, std::greater(),
                      [&](Vertex vertex) { return cliques_of_[vertex].size(); });
    for (const Vertex vertex : members) is_member_[vertex] = 1;
    for (const Vertex vertex : Vertices(members).subspan(overlap - 1)) {
        std::erase_if(cliques_of_[vertex], [&](Vertex other) {
            Vertex& state = compared_with_[other];
            if (state == is_reached || state == clique) return state == is_reached;
            std::size_t shared = 0;
            for (const Vertex member : cliques_[other]) shared += is_member_[member];
            state = shared >= overlap ? is_reached : static_cast<Vertex>(clique);
            if (shared >= overlap) reached.push_back(other);
            return shared >= overlap;
        });
    }
    for (const Vertex vertex : members) is_member_[vertex] = 0;
}

std::vector<std::vector<Vertex>> Percolation::communities(std::size_t overlap) {
    Heartbeat heartbeat;
    compared_with_.assign(cliques_.starts.size() - 1, is_untouched);
    is_member_.assign(cliques_of_.size(), 0);
    std::vector<Vertex> last_community(cliques_of_.size(), is_untouched);
    std::vector<std::vector<Vertex>> found;
    for (Vertex first = 0; first < compared_with_.size(); ++first) {
        if (std::exchange(compared_with_[first], is_reached) == is_reached) continue;
        std::vector<Vertex>& community = found.emplace_back();
        for (std::vector<Vertex> reached{first}; !reached.empty();) {
            const Vertex clique = reached.back();
            reached.pop_back();
            for (const Vertex vertex : cliques_[clique]) {
                if (std::exchange(last_community[vertex], first) != first)
                    community.push_back(vertex);
                heartbeat.tick(1 + cliques_of_[vertex].size());
            }
            join_neighbours(clique, overlap, reached);
        }
        std::ranges::sort(community);
    }
    return found;
}

}  // namespace cliquetool
