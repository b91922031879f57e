#include "io/verify/fingerprints.hpp"

#include "core/interrupt_check.hpp"

namespace cliquetool {

Bucket::Bucket(std::string_view bytes) : records_(bytes.size() / sizeof(CliqueRecord)) {
    if (records_.empty()) return;
    std::memcpy(static_cast<void*>(records_.data()), bytes.data(),
                records_.size() * sizeof(CliqueRecord));
    InterruptCheck interrupts;
    std::ranges::sort(records_, [&](const CliqueRecord& a, const CliqueRecord& b) {
        interrupts.tick();
        return a.fingerprint.high != b.fingerprint.high ? a.fingerprint.high < b.fingerprint.high
                                                        : a < b;
    });
}

std::optional<std::pair<std::uint64_t, std::uint64_t>> Bucket::first_repeat() const {
    std::optional<std::pair<std::uint64_t, std::uint64_t>> repeat;
    for (std::size_t i = 1; i < records_.size(); ++i) {
        const CliqueRecord& earlier = records_[i - 1];
        const CliqueRecord& later = records_[i];
        if (earlier.fingerprint == later.fingerprint &&
            (!repeat || later.number < repeat->second)) {
            repeat = {earlier.number, later.number};
        }
    }
    return repeat;
}

bool Bucket::contains(Fingerprint fingerprint) const {
    return std::ranges::binary_search(records_, fingerprint, {}, &CliqueRecord::fingerprint);
}

class BucketCounter::CountingSink final : public Sink {
   public:
    explicit CountingSink(BucketCounter& counter) : counter_(counter) {}

   private:
    void write(const Batch& batch, std::size_t /*kept*/) override {
        const Fingerprint of_path = counter_.fingerprinter_.of(batch.path);
        for (const Word subset : batch.subsets) {
            Fingerprint sum = of_path;
            for_each_bit(subset, [&](std::size_t i) {
                sum = counter_.fingerprinter_.plus(sum, batch.leaf[i]);
            });
            ++counter_.counts[sum.bucket()];
            if (sum.bucket() != counter_.watched_index_ || !counter_.missing.empty()) continue;
            if (!counter_.watched_ || counter_.watched_->contains(sum)) continue;
            counter_.missing.assign(batch.path.begin(), batch.path.end());
            for_each_bit(subset, [&](std::size_t i) { counter_.missing.push_back(batch.leaf[i]); });
        }
    }

    BucketCounter& counter_;
};

void BucketCounter::watch(std::size_t index, Bucket bucket) {
    watched_index_ = index;
    watched_ = std::move(bucket);
}

std::unique_ptr<Sink> BucketCounter::make_sink() { return std::make_unique<CountingSink>(*this); }

}  // namespace cliquetool
