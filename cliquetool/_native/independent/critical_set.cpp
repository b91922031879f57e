#include "independent/critical_set.hpp"

#include <ranges>

#include "core/interrupt_check.hpp"

namespace cliquetool {
namespace {

// Each vertex v has a left node 2v, which supplies its weight, and a right node 2v + 1, which takes
// as much. Any amount may flow from a left node to the right node of a neighbour.
template <class Amount>
class DoubleCover {
   public:
    DoubleCover(const Graph& graph, VertexWeights weights)
        : graph_(graph),
          spare_(2 * graph.vertex_count()),
          level_(spare_.size()),
          next_(spare_.size()),
          inflow_(2 * graph.edge_count(), 0),
          twin_(inflow_.size()) {
        std::ranges::fill(next_, 0);
        for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
            spare_[2 * vertex] = spare_[(2 * vertex) + 1] = static_cast<Amount>(weights[vertex]);
            std::size_t arc = graph.first_arc(vertex);
            for (const Vertex neighbour : graph.neighbours(vertex))
                twin_[arc++] = next_[neighbour]++;
            spend(1 + graph.degree(vertex));
        }
    }

    // Dinic's method, but each phase goes on to paths of any length.
    bool find_maximum_flow(std::uint64_t most_steps) {
        push_from_leaves();
        while (find_levels()) {
            if (steps_ > most_steps) return false;
            std::ranges::fill(next_, 0);
            for (Node left = 0; left < spare_.size(); left += 2) push_from(left);
        }
        return true;
    }

    // The nodes that spare supply can reach are in every minimum cut.
    std::vector<Vertex> independent_side(bool keeps_ties) {
        is_in_cut_.resize(spare_.size());
        for (Node node = 0; node < spare_.size(); ++node) is_in_cut_[node] = level_[node] != none;
        if (!keeps_ties) widen_cut();
        std::vector<Vertex> side;
        for (Node left = 0; left < spare_.size(); left += 2) {
            if (is_in_cut_[left] && !is_in_cut_[left + 1]) side.push_back(left / 2);
        }
        return side;
    }

   private:
    using Node = std::uint32_t;
    static constexpr Node none = ~Node{0};

    static bool is_right(Node node) { return node % 2 == 1; }
    bool has_demand(Node node) const { return is_right(node) && spare_[node] > 0; }
    std::size_t degree(Node node) const { return graph_.degree(node / 2); }

    // Where more can flow along the arc with this index in the node's list, or `none`.
    Node step(Node node, std::size_t index) const {
        const Node left = 2 * graph_.neighbours(node / 2)[index];
        if (!is_right(node)) return left + 1;
        return inflow_[graph_.first_arc(node / 2) + index] > 0 ? left : none;
    }

    // The flow over the arc that a path takes from this node.
    Amount& flow_from(Node node) {
        const std::size_t arc = graph_.first_arc(node / 2) + next_[node];
        if (is_right(node)) return inflow_[arc];
        return inflow_[graph_.first_arc(graph_.neighbours(node / 2)[next_[node]]) + twin_[arc]];
    }

    void spend(std::size_t steps) {
        steps_ += steps;
        interrupts_.tick(4 * steps);
    }

    // On a tree this is a maximum flow already. The phases would take many long paths to find one.
    void push_from_leaves() {
        Array<Vertex>& degrees = next_;  // among the vertices that are left
        for (Vertex vertex = 0; vertex < graph_.vertex_count(); ++vertex)
            degrees[vertex] = static_cast<Vertex>(graph_.degree(vertex));
        for (Vertex first = 0; first < graph_.vertex_count(); ++first) {
            for (Vertex leaf = first; degrees[leaf] == 1;) {
                const Vertices neighbours = graph_.neighbours(leaf);
                std::size_t index = 0;
                while (degrees[neighbours[index]] == 0) ++index;
                const Vertex parent = neighbours[index];
                const std::size_t arc = graph_.first_arc(leaf) + index;
                const Amount amount = std::min(spare_[2 * leaf], spare_[2 * parent]);
                inflow_[arc] = inflow_[graph_.first_arc(parent) + twin_[arc]] = amount;
                for (const Vertex end : {leaf, parent}) {
                    spare_[(2 * end) + 1] = spare_[2 * end] -= amount;
                    --degrees[end];
                }
                spend(1 + index);
                leaf = parent;
            }
        }
    }

    bool find_levels() {
        std::ranges::fill(level_, none);
        nodes_.clear();
        for (Node left = 0; left < spare_.size(); left += 2) {
            if (spare_[left] == 0) continue;
            level_[left] = 0;
            nodes_.push_back(left);
        }
        spend(spare_.size() / 16);
        bool meets_demand = false;
        for (std::size_t done = 0; done < nodes_.size(); ++done) {
            const Node node = nodes_[done];
            meets_demand = meets_demand || has_demand(node);
            for (std::size_t index = 0; index < degree(node); ++index) {
                const Node target = step(node, index);
                if (target == none || level_[target] != none) continue;
                level_[target] = level_[node] + 1;
                nodes_.push_back(target);
            }
            spend(1 + degree(node));
        }
        return meets_demand;
    }

    void push_from(Node source) {
        std::vector<Node>& path = nodes_;
        path.assign(1, source);
        while (!path.empty() && spare_[source] > 0) {
            const Node node = path.back();
            spend(1);
            if (has_demand(node)) {
                augment(path);
                path.resize(1);
            } else if (next_[node] == degree(node)) {
                level_[node] = none;
                path.pop_back();
            } else if (const Node target = step(node, next_[node]);
                       target != none && level_[target] == level_[node] + 1) {
                path.push_back(target);
            } else {
                ++next_[node];
            }
        }
    }

    void augment(const std::vector<Node>& path) {
        Amount amount = std::min(spare_[path.front()], spare_[path.back()]);
        for (std::size_t i = 1; i + 1 < path.size(); i += 2)
            amount = std::min(amount, flow_from(path[i]));
        spare_[path.front()] -= amount;
        spare_[path.back()] -= amount;
        for (std::size_t i = 0; i + 1 < path.size(); i += 2) flow_from(path[i]) += amount;
        for (std::size_t i = 1; i + 1 < path.size(); i += 2) flow_from(path[i]) -= amount;
        spend(path.size());
    }

    // Tarjan's search gives each strong component after all that it reaches (Iwata, Oka, Yoshida).
    void widen_cut() {
        std::ranges::fill(next_, 0);
        std::vector<Node> number(spare_.size(), none);
        Array<Node>& lowest = level_;  // `none` once its component is done
        std::vector<Node> path;
        nodes_.clear();
        Node count = 0;
        const auto enter = [&](Node node) {
            lowest[node] = number[node] = count++;
            path.push_back(node);
            nodes_.push_back(node);
        };
        for (Node root = 0; root < spare_.size(); ++root) {
            if (number[root] == none && !is_in_cut_[root]) enter(root);
            for (; !path.empty(); spend(1)) {
                const Node node = path.back();
                if (next_[node] == degree(node)) {
                    path.pop_back();
                    if (lowest[node] == number[node]) close_component(node, lowest);
                    continue;
                }
                const Node target = step(node, next_[node]);
                const bool counts = target != none && !is_in_cut_[target];
                if (counts && number[target] == none) {
                    enter(target);
                    continue;
                }
                if (counts) lowest[node] = std::min(lowest[node], lowest[target]);
                ++next_[node];
            }
        }
    }

    // It joins the cut if nothing leads out of that, and no vertex gets both of its nodes in.
    void close_component(Node root, Array<Node>& lowest) {
        const auto first = std::ranges::find(std::views::reverse(nodes_), root).base() - 1;
        const std::span<const Node> members(first, nodes_.end());
        for (const Node node : members) is_in_cut_[node] = true;
        const bool fits = std::ranges::all_of(members, [&](Node node) {
            for (std::size_t index = 0; index < degree(node); ++index) {
                const Node target = step(node, index);
                if (target != none && !is_in_cut_[target]) return false;
            }
            return !has_demand(node) && !is_in_cut_[node ^ 1];
        });
        for (const Node node : members) {
            is_in_cut_[node] = fits;
            lowest[node] = none;
        }
        nodes_.erase(first, nodes_.end());
    }

    const Graph& graph_;
    // By node.
    Array<Amount> spare_;
    Array<Node> level_;
    Array<Vertex> next_;  // the index of the arc to try
    std::vector<bool> is_in_cut_;
    // By arc from v to u.
    Array<Amount> inflow_;  // from the left node of u to the right node of v
    Array<Vertex> twin_;    // the index of v among the neighbours of u

    std::vector<Node> nodes_;
    InterruptCheck interrupts_;
    std::uint64_t steps_ = 0;
};

}  // namespace

std::optional<std::vector<Vertex>> critical_set(const Graph& graph, VertexWeights weights,
                                                bool keeps_ties, std::uint64_t most_steps) {
    const auto solve = [&](auto cover) -> std::optional<std::vector<Vertex>> {
        if (!cover.find_maximum_flow(most_steps)) return std::nullopt;
        return cover.independent_side(keeps_ties);
    };
    if (weights.are_uniform()) return solve(DoubleCover<std::uint8_t>(graph, weights));
    return solve(DoubleCover<Weight>(graph, weights));
}

}  // namespace cliquetool
