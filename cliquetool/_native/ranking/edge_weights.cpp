#include "ranking/edge_weights.hpp"

#include <limits>
#include <stdexcept>

#include "core/interrupt_check.hpp"

namespace cliquetool {
namespace {

// Shewchuk's exact sum, as parts that do not overlap, from the smallest on.
class ExactSum {
   public:
    void add(double value) {
        std::size_t kept = 0;
        for (double part : parts_) {
            if (std::abs(value) < std::abs(part)) std::swap(value, part);
            const double rounded = value + part;
            const double error = part - (rounded - value);
            if (error != 0) parts_[kept++] = error;
            value = rounded;
        }
        parts_.resize(kept);
        parts_.push_back(value);
    }

    double rounded() const {
        double total = 0;
        for (std::size_t i = parts_.size(); i-- > 0;) {
            const double before = total;
            total += parts_[i];
            const double error = parts_[i] - (total - before);
            if (error == 0) continue;
            // What looks like half way between two doubles is not, if a smaller part leans on it.
            const bool leans = i > 0 && (error < 0) == (parts_[i - 1] < 0);
            const double beyond = total + (2 * error);
            return leans && beyond - total == 2 * error ? beyond : total;
        }
        return total;
    }

   private:
    std::vector<double> parts_;
};

}  // namespace

template <class Visit>
void EdgeWeights::for_each_edge(Visit visit) {
    InterruptCheck interrupts;
    for (Vertex from = 0; from < graph_->vertex_count(); ++from) {
        double* value = values_.data() + graph_->first_arc(from);
        for (const Vertex to : graph_->neighbours(from)) {
            if (from < to) visit(Edge{.from = from, .to = to}, *value);
            ++value;
        }
        interrupts.tick(1 + graph_->degree(from));
    }
}

EdgeWeights::EdgeWeights(std::shared_ptr<const Graph> graph, std::span<const Edge> edges,
                         std::span<const double> given, bool absolute)
    : graph_(std::move(graph)), values_(2 * graph_->edge_count()) {
    // No sum of so many as there can be overflows.
    constexpr double limit = 1e290;
    constexpr double missing = -std::numeric_limits<double>::infinity();
    for_each_edge([](Edge /*edge*/, double& value) { value = missing; });
    InterruptCheck interrupts;
    for (std::size_t i = 0; i < std::min(edges.size(), given.size()) && !fault; ++i) {
        const auto [from, to] = edges[i];
        if (from == to) continue;
        if (std::max(from, to) >= graph_->vertex_count()) throw std::out_of_range("no such vertex");
        double& value = values_.at(arc(from, to));
        value = std::max(value, absolute ? std::abs(given[i]) : given[i]);
        if (!(std::abs(given[i]) < limit)) fault = edges[i];
        interrupts.tick(16);
    }
    highest = missing;
    for_each_edge([&](Edge edge, double value) {
        if (value == missing && !fault) fault = edge;
        highest = std::max(highest, value);
        largest_magnitude = std::max(largest_magnitude, std::abs(value));
    });
    if (graph_->edge_count() == 0) highest = 0;
    if (!fault) scale_to_integers();
}

void EdgeWeights::scale_to_integers() {
    constexpr double most_exact = 1e15;
    constexpr std::size_t most_decimals = 22;  // higher powers of ten are no doubles
    double scale = 1;
    are_integers = largest_magnitude < most_exact;
    for_each_edge([&](Edge /*edge*/, double value) {
        while (are_integers && std::rint(value * scale) / scale != value) {
            scale *= 10;
            are_integers = ++decimals <= most_decimals && largest_magnitude * scale < most_exact;
        }
    });
    if (!are_integers) {
        decimals = 0;
        return;
    }
    for_each_edge([&](Edge /*edge*/, double& value) { value = std::rint(value * scale); });
    highest = std::rint(highest * scale);
    largest_magnitude = std::rint(largest_magnitude * scale);
}

double EdgeWeights::sum(Vertices clique) const {
    ExactSum total;
    for (std::size_t i = 0; i < clique.size(); ++i) {
        for (const Vertex earlier : clique.first(i)) total.add(of(earlier, clique[i]));
    }
    return total.rounded();
}

}  // namespace cliquetool
