// Which of the scored cliques are kept. Each thread has a keeper.
//
//   follow(batch, kept)      comes first for each batch
//   least(batch, subset)     that clique is not kept if it scores less
//   offer(score, members)
//   absorb(other), cliques()  once the threads have ended
#pragma once

#include <memory>
#include <set>
#include <utility>

#include "core/bits.hpp"
#include "runtime/sink.hpp"

namespace cliquetool {

using CliqueList = std::vector<std::vector<Vertex>>;

template <class Score>
struct Scored {
    Score score;
    std::vector<Vertex> members;  // ascending

    // Ties go by label order.
    bool is_beaten_by(Score other, Vertices others) const {
        return other != score ? other > score
                              : std::ranges::lexicographical_compare(others, members);
    }
    bool operator<(const Scored& other) const { return other.is_beaten_by(score, members); }
};

// The best so many.
template <class Score>
class BestOverall {
   public:
    BestOverall(std::size_t count, Score lowest) : count_(count), least_(lowest) {}

    void follow(const Batch& /*batch*/, std::size_t /*kept*/) {}
    Score least(const Batch& /*batch*/, Word /*subset*/) const { return least_; }

    void offer(Score score, Vertices members) {
        if (best_.size() == count_) {
            if (best_.empty() || !best_.rbegin()->is_beaten_by(score, members)) return;
            best_.erase(std::prev(best_.end()));
        }
        best_.insert({.score = score, .members = {members.begin(), members.end()}});
        if (best_.size() == count_) least_ = best_.rbegin()->score;
    }

    void absorb(const BestOverall& other) {
        for (const auto& each : other.best_) {
            if (!best_.contains(each)) offer(each.score, each.members);
        }
    }

    // The best first.
    CliqueList cliques() const {
        CliqueList all;
        for (const auto& each : best_) all.push_back(each.members);
        return all;
    }

   private:
    std::size_t count_;
    Score least_;
    std::set<Scored<Score>> best_;
};

// The best that holds each vertex.
template <class Score>
class BestByVertex {
   public:
    BestByVertex(std::size_t vertex_count, Score lowest)
        : scores_(vertex_count, lowest), best_(vertex_count) {}

    void follow(const Batch& batch, std::size_t kept) {
        if (least_on_path_.size() < batch.path.size()) least_on_path_.resize(2 * batch.path.size());
        for (std::size_t i = std::exchange(has_changed_, false) ? 0 : kept; i < batch.path.size();
             ++i) {
            const Score own = scores_[batch.path[i]];
            least_on_path_[i] = i == 0 ? own : std::min(own, least_on_path_[i - 1]);
        }
    }

    Score least(const Batch& batch, Word subset) const {
        Score lowest = least_on_path_[batch.path.size() - 1];
        for_each_bit(subset,
                     [&](std::size_t i) { lowest = std::min(lowest, scores_[batch.leaf[i]]); });
        return lowest;
    }

    void offer(Score score, Vertices members) {
        Shared clique;
        for (const Vertex member : members) {
            if (score < scores_[member] || !would_keep(member, score, members)) continue;
            if (!clique)
                clique = std::make_shared<Scored<Score>>(
                    Scored<Score>{score, {members.begin(), members.end()}});
            keep(member, clique);
        }
    }

    void absorb(const BestByVertex& other) {
        for (Vertex vertex = 0; vertex < best_.size(); ++vertex) {
            const Shared& clique = other.best_[vertex];
            if (clique && would_keep(vertex, clique->score, clique->members)) keep(vertex, clique);
        }
    }

    // By vertex. It is empty for one that is in none.
    CliqueList cliques() const {
        CliqueList all(best_.size());
        for (Vertex vertex = 0; vertex < best_.size(); ++vertex) {
            if (best_[vertex]) all[vertex] = best_[vertex]->members;
        }
        return all;
    }

   private:
    using Shared = std::shared_ptr<const Scored<Score>>;

    bool would_keep(Vertex vertex, Score score, Vertices members) const {
        return !best_[vertex] || best_[vertex]->is_beaten_by(score, members);
    }
    void keep(Vertex vertex, const Shared& clique) {
        best_[vertex] = clique;
        scores_[vertex] = clique->score;
        has_changed_ = true;
    }

    std::vector<Score> scores_;
    std::vector<Shared> best_;
    std::vector<Score> least_on_path_;  // by depth
    bool has_changed_ = false;
};

}  // namespace cliquetool
