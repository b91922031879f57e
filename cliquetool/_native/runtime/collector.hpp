#pragma once

#include <limits>
#include <memory>
#include <utility>

#include "runtime/output.hpp"
#include "runtime/recording.hpp"

namespace cliquetool {

inline constexpr std::uint64_t no_limit = std::numeric_limits<std::uint64_t>::max();

// Takes a run's blocks in order, applies the limit, and holds the bytes until Python fetches them.
class Collector {
   public:
    // With `serial`, batches may also be given directly, by `take` and `flush`.
    Collector(std::shared_ptr<Output> output, std::uint64_t limit, bool serial)
        : output_(std::move(output)),
          limit_(limit),
          replays_(serial || output_->serial() || limit != no_limit) {
        if (replays_) sink_ = output_->make_sink();
        output_->open(out_);
    }

    // The sink for one search thread, or null if it need only count.
    std::unique_ptr<Sink> make_sink() {
        return replays_ ? std::make_unique<Recorder>() : output_->make_sink();
    }

    void accept(Block block) {
        if (!replays_) {
            cliques_ += block.cliques;
            join(std::move(block));
        } else {
            replay(block.view());
        }
    }

    void replay(std::string_view recorded) {
        if (satisfied()) return;
        Recorder::replay(recorded, [&](const Batch& batch) { return take(batch); });
        flush();
    }

    std::vector<Vertex> path() const { return output_->path(); }
    // Goes on with a stream that has its start already.
    void resume(std::uint64_t cliques, const std::vector<Vertex>& path) {
        out_.truncate(0);
        cliques_ = cliques;
        output_->resume(cliques, path);
    }

    // False once the limit is reached.
    bool take(Batch batch) {
        batch.subsets =
            batch.subsets.first(std::min<std::uint64_t>(batch.subsets.size(), limit_ - cliques_));
        if (sink_) sink_->take(batch);
        cliques_ += batch.subsets.size();
        return !satisfied();
    }

    bool is_full() const { return sink_ && sink_->full(); }
    void flush() {
        if (sink_ && !sink_->empty()) join(sink_->cut());
    }

    bool satisfied() const { return cliques_ >= limit_; }
    void close(bool finished) { output_->close(finished, out_); }

    std::uint64_t cliques() const { return cliques_; }
    std::size_t held_bytes() const { return out_.size() + uncopied_bytes_; }

    // All output since the last call, in order. It is good until the collector is next used.
    std::vector<std::string_view> take_pieces() {
        std::vector<std::string_view> pieces;
        std::size_t done = 0;
        for (const Uncopied& each : uncopied_) {
            pieces.push_back(out_.view().substr(done, each.place - done));
            pieces.push_back(each.text);
            done = each.place;
        }
        pieces.push_back(out_.view().substr(done));
        std::erase(pieces, "");
        taken_ = std::exchange(uncopied_, {});
        uncopied_bytes_ = 0;
        out_.truncate(0);
        return pieces;
    }

   private:
    // The `text` of a block, which belongs at that `place` in `out_`.
    struct Uncopied {
        Block block;
        std::string_view text;
        std::size_t place;
    };

    void join(Block block) {
        constexpr std::size_t least_for_own_piece = 48 << 10;
        taken_.clear();
        const std::string_view text = output_->join(block, out_);
        if (text.size() < least_for_own_piece) {
            out_.append(text);
            return;
        }
        uncopied_.push_back({.block = std::move(block), .text = text, .place = out_.size()});
        uncopied_bytes_ += text.size();
    }

    std::shared_ptr<Output> output_;
    std::uint64_t limit_;
    bool replays_;
    std::unique_ptr<Sink> sink_;
    std::uint64_t cliques_ = 0;
    ByteBuffer out_;
    std::vector<Uncopied> uncopied_;
    std::vector<Uncopied> taken_;
    std::size_t uncopied_bytes_ = 0;
};

}  // namespace cliquetool
