#include "variants/heaviest.hpp"

#include "maximum/greedy.hpp"

namespace cliquetool {

class Heaviest::RootSearcher final : public Searcher {
   public:
    RootSearcher(const Heaviest& plan, Outlet& outlet)
        : plan_(plan), outlet_(outlet), filler_(plan.core_.ordered, &outlet) {}

    std::vector<Task> run(const Task& task) override {
        const OrderedGraph& ordered = plan_.core_.ordered;
        for (Vertex rank = task.end_rank; rank-- > task.first_rank;) {
            if (plan_.root_bounds_[rank] > best()) {
                const Matrix& matrix = filler_.with_ranks(ordered.later(rank));
                weights_.clear();
                for (const Vertex vertex : matrix.vertices)
                    weights_.push_back(plan_.weights_[vertex]);
                uncovered_.resize(matrix.size());
                clique_.assign(1, ordered.order.vertices[rank]);
                at_width_of(matrix, [&](const auto& set) {
                    expand(matrix, set.first(matrix.size(), matrix.words()),
                           plan_.weights_[clique_[0]]);
                });
            }
            plan_.is_done_[rank] = true;
        }
        return {};
    }

    Figures figures() const override { return figures_; }

   private:
    Weight best() {
        if (const std::uint64_t now = plan_.improvements_;
            std::exchange(improvements_, now) != now) {
            best_ = plan_.weight();
        }
        return best_;
    }

    template <std::size_t Width>
    void expand(const Matrix& matrix, Bits<Width> candidates, Weight weight) {
        ++figures_.calls;
        outlet_.check_stop();
        const std::size_t depth = clique_.size();
        const Weight best_before = best();
        // A candidate that is adjacent to all others can only add weight.
        Bits<Width>(candidates).for_each([&](std::size_t i) {
            if (candidates.meets(matrix.row(i))) return;
            candidates.erase(i);
            clique_.push_back(matrix.vertices[i]);
            weight += weights_[i];
        });
        if (weight > best()) plan_.offer(clique_);
        for (Bits<Width> branches = beyond(matrix, candidates, best() - weight); branches.any();) {
            const std::size_t vertex = branches.last();
            branches.erase(vertex);
            candidates.erase(vertex);
            Bits<Width> child = candidates;
            child.drop(matrix.row(vertex));
            clique_.push_back(matrix.vertices[vertex]);
            expand(matrix, std::move(child), weight + weights_[vertex]);
            clique_.pop_back();
        }
        clique_.resize(depth);
        figures_.useless_calls += best() == best_before ? 1 : 0;
    }

    // Spends `budget` on independent sets, each of which covers that much of the weight of all its
    // members (Tavares et al.). A heavier clique needs one of the vertices that are left uncovered.
    template <std::size_t Width>
    Bits<Width> beyond(const Matrix& matrix, Bits<Width> rest, Weight budget) {
        rest.for_each([&](std::size_t i) { uncovered_[i] = weights_[i]; });
        for (Bits<Width> free = rest; rest.any(); free = rest) {
            members_.clear();
            Weight covered = ~Weight{0};
            for (std::size_t i = 0; i < free.words.size(); ++i) {
                while (free.words[i] != 0) {
                    const std::size_t vertex = (i * word_bits) + lowest_bit(free.words[i]);
                    members_.push_back(vertex);
                    covered = std::min(covered, uncovered_[vertex]);
                    free.keep(matrix.row(vertex));
                }
            }
            if (covered > budget) break;
            budget -= covered;
            for (const std::size_t vertex : members_) {
                uncovered_[vertex] -= covered;
                rest.words[rest.word_of(vertex)] ^= Word{uncovered_[vertex] == 0}
                                                    << (vertex % word_bits);
            }
        }
        return rest;
    }

    const Heaviest& plan_;
    Outlet& outlet_;
    MatrixFiller filler_;
    Figures figures_;
    Weight best_ = 0;
    std::uint64_t improvements_ = 0;
    std::vector<Vertex> clique_;
    // By index in the matrix.
    std::vector<Weight> weights_;
    std::vector<Weight> uncovered_;
    std::vector<std::size_t> members_;
};

Heaviest::Heaviest(std::shared_ptr<const Graph> graph, std::vector<Weight> weights)
    : graph_(std::move(graph)),
      weights_(std::move(weights)),
      largest_(graph_->vertex_count()),
      core_(*graph_, largest_, false),
      is_done_(graph_->vertex_count()) {
    const DegeneracyOrder& order = core_.ordered.order;
    Heartbeat heartbeat;
    // A clique has at most the heaviest vertex of each colour.
    std::vector<Weight> heaviest(order.degeneracy + 1);
    for (Vertex rank = 0; rank < core_.end_rank(); ++rank) {
        const Vertices later = core_.ordered.later(rank);
        for (const Vertex other : later) {
            Weight& most = heaviest[core_.colour_of(other)];
            most = std::max(most, weights_[order.vertices[other]]);
        }
        Weight& bound = root_bounds_.emplace_back(weights_[order.vertices[rank]]);
        for (const Vertex other : later)
            bound += std::exchange(heaviest[core_.colour_of(other)], 0);
        heartbeat.tick(1 + later.size());
    }
    if (order.vertices.empty()) return;
    Greedy(*graph_, largest_)
        .grow(order.vertices.back(), [&](Vertex vertex) { return order.rank[vertex]; }, 0);
    offer(largest_.clique());
}

std::vector<Task> Heaviest::tasks() const { return core_.root_tasks(0, 1 << 12); }

std::unique_ptr<Searcher> Heaviest::make_searcher(Outlet& outlet) const {
    return std::make_unique<RootSearcher>(*this, outlet);
}

void Heaviest::offer(Vertices clique) const {
    Weight total = 0;
    for (const Vertex vertex : clique) total += weights_[vertex];
    const std::scoped_lock lock(mutex_);
    if (total <= weight_) return;
    clique_.assign(clique.begin(), clique.end());
    weight_ = total;
    ++improvements_;
}

std::vector<Vertex> Heaviest::clique() const {
    const std::scoped_lock lock(mutex_);
    return clique_;
}

Weight Heaviest::weight() const {
    const std::scoped_lock lock(mutex_);
    return weight_;
}

Weight Heaviest::upper_bound() const {
    Weight bound = 0;
    for (std::size_t rank = 0; rank < root_bounds_.size(); ++rank) {
        if (!is_done_[rank]) bound = std::max(bound, root_bounds_[rank]);
    }
    return std::max(bound, weight());
}

}  // namespace cliquetool
