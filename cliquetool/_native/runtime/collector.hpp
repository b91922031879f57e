#pragma once

#include <limits>
#include <memory>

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

    void accept(const Block& block) {
        if (!replays_) {
            cliques_ += block.cliques;
            output_->join(block, out_);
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

    void flush() {
        if (sink_ && !sink_->empty()) output_->join(sink_->cut(), out_);
    }

    bool satisfied() const { return cliques_ >= limit_; }
    void close(bool finished) { output_->close(finished, out_); }

    std::uint64_t cliques() const { return cliques_; }
    ByteBuffer& bytes() { return out_; }

   private:
    std::shared_ptr<Output> output_;
    std::uint64_t limit_;
    bool replays_;
    std::unique_ptr<Sink> sink_;
    std::uint64_t cliques_ = 0;
    ByteBuffer out_;
};

}  // namespace cliquetool
