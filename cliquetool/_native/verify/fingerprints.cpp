#include "verify/fingerprints.hpp"

#include "core/heartbeat.hpp"

namespace cliquetool {

Bucket::Bucket(std::string_view bytes) : sightings_(bytes.size() / sizeof(Sighting)) {
    if (sightings_.empty()) return;
    std::memcpy(static_cast<void*>(sightings_.data()), bytes.data(),
                sightings_.size() * sizeof(Sighting));
    Heartbeat heartbeat;
    std::ranges::sort(sightings_, [&](const Sighting& a, const Sighting& b) {
        heartbeat.tick();
        return a.fingerprint.high != b.fingerprint.high ? a.fingerprint.high < b.fingerprint.high
                                                        : a < b;
    });
}

std::optional<std::pair<std::uint64_t, std::uint64_t>> Bucket::first_repeat() const {
    std::optional<std::pair<std::uint64_t, std::uint64_t>> repeat;
    for (std::size_t i = 1; i < sightings_.size(); ++i) {
        const Sighting& earlier = sightings_[i - 1];
        const Sighting& later = sightings_[i];
        if (earlier.fingerprint == later.fingerprint &&
            (!repeat || later.number < repeat->second)) {
            repeat = {earlier.number, later.number};
        }
    }
    return repeat;
}

bool Bucket::contains(Fingerprint fingerprint) const {
    return std::ranges::binary_search(sightings_, fingerprint, {}, &Sighting::fingerprint);
}

class Census::CensusSink final : public Sink {
   public:
    explicit CensusSink(Census& census) : census_(census) {}

   private:
    void write(const Batch& batch, std::size_t /*kept*/) override {
        const Fingerprint of_path = census_.fingerprinter_.of(batch.path);
        for (const Word subset : batch.subsets) {
            Fingerprint sum = of_path;
            for_each_bit(subset, [&](std::size_t i) {
                sum = census_.fingerprinter_.plus(sum, batch.leaf[i]);
            });
            ++census_.counts[sum.bucket()];
            if (sum.bucket() != census_.watched_index_ || !census_.missing.empty()) continue;
            if (!census_.watched_ || census_.watched_->contains(sum)) continue;
            census_.missing.assign(batch.path.begin(), batch.path.end());
            for_each_bit(subset, [&](std::size_t i) { census_.missing.push_back(batch.leaf[i]); });
        }
    }

    Census& census_;
};

void Census::watch(std::size_t index, Bucket bucket) {
    watched_index_ = index;
    watched_ = std::move(bucket);
}

std::unique_ptr<Sink> Census::make_sink() { return std::make_unique<CensusSink>(*this); }

}  // namespace cliquetool
