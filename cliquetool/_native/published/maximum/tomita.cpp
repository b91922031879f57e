// Algorithms #0 to MCT of Tomita's survey (2017), as one EXPAND.
#include "published/maximum/numbering.hpp"

namespace cliquetool {
namespace {

// MCT's stages: see docs/algorithms.md.
constexpr double sorts_above = 0.4;
constexpr double inherits_below = 0.03;
constexpr double always_numbers_above = 0.95;

class TomitaSearch {
   public:
    TomitaSearch(Context& context, MaximumAlgorithm algorithm)
        : context_(context),
          algorithm_(algorithm),
          numbering_(context),
          number_of_(context.graph.vertex_count()),
          density_(context.graph.density()) {}

    void run() {
        List order = context_.all();
        NumberedList numbered = algorithm_ >= MaximumAlgorithm::mcr ? number_by_degeneracy(order)
                                                                    : number_by_degree(order);
        if (algorithm_ >= MaximumAlgorithm::mcs) {
            // The matrix is rebuilt in the order in which it will be read.
            for (Vertex i = 0; i < order.size(); ++i) number_of_[order[i]] = i;
            for (Numbered& each : numbered) each.vertex = number_of_[each.vertex];
            context_.number_as(std::exchange(order, context_.all()));
        }
        context_.call([&] { expand(order, std::move(numbered), true); });
    }

   private:
    // The size bound is the colour bound with each vertex numbered by its place.
    static NumberedList by_place(const List& vertices) {
        NumberedList numbered(vertices.size());
        for (Vertex i = 0; i < vertices.size(); ++i)
            numbered[i] = {.vertex = vertices[i], .number = i + 1};
        return numbered;
    }

    NumberedList number_by_degree(List& order) {
        const auto degree = [&](Vertex vertex) { return context_.graph.degree(vertex); };
        if (algorithm_ >= MaximumAlgorithm::basic2) {
            std::ranges::stable_sort(order, std::greater(), degree);
            return numbering_.number(order);
        }
        if (algorithm_ == MaximumAlgorithm::basic1) std::ranges::stable_sort(order, {}, degree);
        std::ranges::reverse(order);  // vertices are expanded from the end
        return by_place(order);
    }

    // EXTENDED INITIAL SORT-NUMBER.
    NumberedList number_by_degeneracy(List& order) {
        std::size_t regular = 0;
        order = numbering_.minimum_degree_last(order, regular);
        const List first(order.data(), order.data() + regular);
        if (regular > 0 && context_.degree_in(first, first[0]) + 1 == regular)
            context_.offer(first);
        NumberedList numbered = numbering_.number(first);
        const auto most = static_cast<Vertex>(context_.graph.max_degree() + 1);
        for (std::size_t i = regular; i < order.size(); ++i) {
            numbered.push_back(
                {.vertex = order[i], .number = std::min(numbered.back().number + 1, most)});
        }
        return numbered;
    }

    // `adjunct` has the vertices of `candidates` in the order for colouring, where that is kept.
    void expand(List adjunct, NumberedList candidates, bool near_root) {
        List& clique = context_.clique;
        const bool keeps_adjunct =
            algorithm_ == MaximumAlgorithm::mcliq || algorithm_ >= MaximumAlgorithm::mcs;
        while (!candidates.empty()) {
            const auto [vertex, number] = candidates.back();
            if (clique.empty()) context_.best.lower_ceiling(number);
            if (clique.size() + number <= context_.best.size()) return;
            candidates.pop_back();
            if (keeps_adjunct) std::erase(adjunct, vertex);
            clique.push_back(vertex);
            NumberedList inherited = among(candidates, vertex);
            if (inherited.empty()) {
                context_.offer(clique);
            } else {
                List order =
                    keeps_adjunct ? context_.among(adjunct, vertex) : vertices_of(inherited);
                bool still_near = near_root;
                NumberedList numbered = number_child(order, std::move(inherited), still_near);
                context_.call([&] { expand(std::move(order), std::move(numbered), still_near); });
            }
            clique.pop_back();
        }
    }

    NumberedList number_child(List& order, NumberedList inherited, bool& near_root) {
        if (algorithm_ <= MaximumAlgorithm::basic1) return by_place(order);
        if (algorithm_ == MaximumAlgorithm::basic2) return inherited;
        if (algorithm_ <= MaximumAlgorithm::mcr) return numbering_.number(order);
        const std::size_t best = context_.best.size();
        const std::size_t threshold = best - std::min(best, context_.clique.size());
        if (algorithm_ == MaximumAlgorithm::mcs) return numbering_.number(order, threshold);

        const auto above = std::ranges::upper_bound(inherited, threshold, {}, &Numbered::number);
        const double share = static_cast<double>(inherited.end() - above) /
                             static_cast<double>(inherited.size()) * density_;
        near_root = near_root && share >= sorts_above;
        if (near_root) {
            std::size_t regular = 0;
            order = numbering_.minimum_degree_last(order, regular);
        }
        if (near_root || share >= inherits_below || density_ > always_numbers_above) {
            return numbering_.number(order, threshold);
        }
        for (const auto [vertex, number] : inherited) number_of_[vertex] = number;
        inherited.erase(above, inherited.end());
        List unsettled = order;
        std::erase_if(unsettled, [&](Vertex vertex) { return number_of_[vertex] <= threshold; });
        return numbering_.number(unsettled, threshold, inherited);
    }

    NumberedList among(const NumberedList& candidates, Vertex centre) const {
        context_.check_stop();
        NumberedList neighbours(candidates.size());
        std::size_t count = 0;
        for (const Numbered& each : candidates) {
            neighbours[count] = each;
            count += std::size_t{context_.adjacent(centre, each.vertex)};
        }
        neighbours.resize(count);
        return neighbours;
    }

    static List vertices_of(const NumberedList& numbered) {
        List vertices(numbered.size());
        std::ranges::transform(numbered, vertices.begin(), &Numbered::vertex);
        return vertices;
    }

    Context& context_;
    MaximumAlgorithm algorithm_;
    Numbering numbering_;
    List number_of_;
    double density_;
};

}  // namespace

void run_tomita(Context& context, MaximumAlgorithm algorithm, std::uint64_t seed) {
    if (algorithm == MaximumAlgorithm::mct) run_kls(context, seed, false);
    TomitaSearch(context, algorithm).run();
}

}  // namespace cliquetool
