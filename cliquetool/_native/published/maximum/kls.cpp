// The k-opt local search of Katayama and others, with which MCT starts.
#include <cmath>

#include "core/random.hpp"
#include "published/maximum/context.hpp"

namespace cliquetool {
namespace {

class KOpt {
   public:
    KOpt(Context& context, std::uint64_t seed)
        : context_(context), random_(seed), all_(context.all()) {}

    // Chains of moves follow each other for as long as one ends with a larger clique.
    void improve(List clique) {
        for (std::size_t before = 0; clique.size() > before;) {
            before = clique.size();
            clique = chain(clique);
        }
        context_.offer(clique);
    }

   private:
    // Adds or drops vertices, each at most once, until all of `start` have been dropped. Returns
    // the largest clique on the way.
    List chain(const List& start) {
        clique_.clear();
        missing_.assign(all_.size(), 0);
        inside_.assign(all_.size(), false);
        for (const Vertex vertex : start) move(vertex);
        moved_.assign(all_.size(), false);
        List best = start;
        for (std::size_t to_drop = start.size(); to_drop > 0;) {
            if (const List addable = unmoved_missing(0); !addable.empty()) {
                move(choose(addable,
                            [&](Vertex vertex) { return context_.degree_in(addable, vertex); }));
                if (clique_.size() > best.size()) best = clique_;
                continue;
            }
            const List nearly = unmoved_missing(1);
            List droppable = clique_;
            std::erase_if(droppable, [&](Vertex vertex) { return moved_[vertex]; });
            move(choose(droppable, [&](Vertex vertex) {
                return nearly.size() - context_.degree_in(nearly, vertex);
            }));
            --to_drop;
        }
        return best;
    }

    // The vertices that may still move, and are adjacent to all of the clique but `count`.
    List unmoved_missing(Vertex count) const {
        List found;
        for (const Vertex vertex : all_) {
            if (missing_[vertex] == count && !inside_[vertex] && !moved_[vertex])
                found.push_back(vertex);
        }
        return found;
    }

    template <class Score>
    Vertex choose(const List& vertices, Score score) {
        List tied;
        std::size_t highest = 0;
        for (const Vertex vertex : vertices) {
            const std::size_t own = score(vertex);
            if (own > highest) tied.clear();
            highest = std::max(highest, own);
            if (own == highest) tied.push_back(vertex);
        }
        return tied[random_.below(tied.size())];
    }

    void move(Vertex vertex) {
        const bool enters = !inside_[vertex];
        inside_[vertex] = enters;
        moved_.resize(all_.size());
        moved_[vertex] = true;
        if (enters) {
            clique_.insert(std::ranges::lower_bound(clique_, vertex), vertex);
        } else {
            std::erase(clique_, vertex);
        }
        const Vertex change = enters ? 1 : ~Vertex{0};
        for (const Vertex other : all_)
            missing_[other] += context_.adjacent(vertex, other) ? 0 : change;
    }

    Context& context_;
    Random random_;
    List all_;
    List clique_;
    List missing_;
    std::vector<bool> inside_;
    std::vector<bool> moved_;
};

}  // namespace

// The starts are the vertices of highest degree, and a dense graph gets more of them.
void run_kls(Context& context, std::uint64_t seed, bool counts_calls) {
    List starts = context.all();
    std::ranges::stable_sort(starts, std::greater(),
                             [&](Vertex vertex) { return context.graph.degree(vertex); });
    const auto count = static_cast<double>(starts.size());
    const double density = context.graph.density();
    const auto wanted =
        static_cast<std::size_t>(20 * std::sqrt(count) * density * density * density);
    starts.resize(std::min(starts.size(), std::max<std::size_t>(wanted, 10)));
    KOpt search(context, seed);
    for (const Vertex start : starts) {
        if (counts_calls) {
            context.call([&] { search.improve({start}); });
        } else {
            search.improve({start});
        }
    }
}

}  // namespace cliquetool
