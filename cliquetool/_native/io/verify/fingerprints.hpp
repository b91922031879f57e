// Cliques as 128-bit numbers: the sums of random numbers for their vertices. Among a trillion
// cliques, two collide with a chance below one in 10^14.
#pragma once

#include <array>
#include <compare>
#include <optional>
#include <random>
#include <vector>

#include "core/random.hpp"
#include "runtime/output.hpp"

namespace cliquetool {

// Fingerprints fall evenly into buckets, so that one bucket at a time fits in memory.
inline constexpr std::size_t bucket_count = 1024;

struct Fingerprint {
    std::uint64_t high = 0;
    std::uint64_t low = 0;

    std::size_t bucket() const { return low % bucket_count; }
    auto operator<=>(const Fingerprint&) const = default;
};

class Fingerprinter {
   public:
    explicit Fingerprinter(std::size_t vertex_count) : parts_(vertex_count) {
        std::random_device device;
        Random highs((std::uint64_t{device()} << 32) | device());
        Random lows((std::uint64_t{device()} << 32) | device());
        for (Fingerprint& part : parts_) part = {.high = highs.next(), .low = lows.next()};
    }

    Fingerprint plus(Fingerprint sum, Vertex vertex) const {
        return {.high = sum.high + parts_[vertex].high, .low = sum.low + parts_[vertex].low};
    }
    Fingerprint of(Vertices members) const {
        Fingerprint sum;
        for (const Vertex member : members) sum = plus(sum, member);
        return sum;
    }

   private:
    std::vector<Fingerprint> parts_;
};

// A clique of the file.
struct CliqueRecord {
    Fingerprint fingerprint;
    std::uint64_t number = 0;  // from 1

    auto operator<=>(const CliqueRecord&) const = default;
};

// The records of one bucket, sorted.
class Bucket {
   public:
    explicit Bucket(std::string_view bytes);

    // The earliest clique that repeats another, after that other.
    std::optional<std::pair<std::uint64_t, std::uint64_t>> first_repeat() const;
    bool contains(Fingerprint fingerprint) const;

   private:
    std::vector<CliqueRecord> records_;
};

// Counts a search's cliques by bucket. Given one bucket's records, it keeps the first clique that
// belongs among them and is not there.
class BucketCounter final : public Output {
   public:
    explicit BucketCounter(const Fingerprinter& fingerprinter) : fingerprinter_(fingerprinter) {}

    void watch(std::size_t index, Bucket bucket);
    std::unique_ptr<Sink> make_sink() override;
    bool serial() const override { return true; }

    std::vector<std::uint64_t> counts = std::vector<std::uint64_t>(bucket_count);
    std::vector<Vertex> missing;

   private:
    class CountingSink;

    const Fingerprinter& fingerprinter_;
    std::size_t watched_index_ = 0;
    std::optional<Bucket> watched_;
};

}  // namespace cliquetool
