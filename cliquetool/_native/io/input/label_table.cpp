#include "io/input/label_table.hpp"

#include <array>

#include "core/interrupt_check.hpp"

namespace cliquetool {

std::size_t LabelTable::probe(std::size_t place, Word hashed) const {
    while (buckets_[place] != 0 && (buckets_[place] ^ hashed) > place_mask) place = home(place + 1);
    return place;
}

Vertex LabelTable::number(std::string_view label, Word hashed) {
    std::size_t place = probe(home(hashed), hashed);
    for (; buckets_[place] != 0; place = probe(home(place + 1), hashed)) {
        const std::size_t record = buckets_[place] & place_mask;
        if (label_at(record) == label) return number_at(record);
    }
    const std::size_t record = records_.size();
    const Head head{.number = static_cast<Vertex>(size_++),
                    .length = static_cast<std::uint32_t>(label.size())};
    records_.resize(record + sizeof head + label.size());
    std::memcpy(&records_[record], &head, sizeof head);
    std::ranges::copy(label, records_.data() + record + sizeof head);
    buckets_[place] = (hashed & ~place_mask) | record;
    if (2 * size_ > buckets_.size()) grow();
    return head.number;
}

void LabelTable::grow() {
    InterruptCheck interrupts;
    const std::size_t count = 2 * buckets_.size();
    buckets_ = Array<Word>();
    buckets_.assign(count, 0);
    std::array<Word, 64> hashes{};
    for (std::size_t record = first_record; record < records_.size();) {
        std::size_t batch = 0;
        for (std::size_t ahead = record; batch < hashes.size() && ahead < records_.size();
             ahead = after(ahead)) {
            hashes[batch] = hash(label_at(ahead));
            __builtin_prefetch(bucket_for(hashes[batch++]));
        }
        for (const Word hashed : std::span(hashes).first(batch)) {
            std::size_t place = home(hashed);
            while (buckets_[place] != 0) place = home(place + 1);
            buckets_[place] = (hashed & ~place_mask) | record;
            record = after(record);
        }
        interrupts.tick(batch);
    }
}

// Texts that tie get keys from their next bytes. Comparing the texts would miss the cache each
// time, and identifiers such as ENSG00000141510 all start alike.
Array<LabelTable::Entry> LabelTable::sorted() {
    InterruptCheck interrupts;
    buckets_ = Array<Word>();
    Array<Entry> entries;
    entries.reserve(size_);
    for (std::size_t record = first_record; record < records_.size(); record = after(record)) {
        entries.push_back({.key = order_key(label_at(record)), .record = record});
        interrupts.tick();
    }
    std::vector<std::pair<std::span<Entry>, std::size_t>> unsorted{{entries, key_bytes}};
    while (!unsorted.empty()) {
        auto [rest, depth] = unsorted.back();
        unsorted.pop_back();
        std::ranges::sort(rest, [&](const Entry& a, const Entry& b) {
            interrupts.tick();
            return a.key < b.key;
        });
        while (!rest.empty()) {
            std::size_t count = 1;
            while (count < rest.size() && rest[count].key == rest[0].key) ++count;
            const std::span<Entry> tied = rest.first(count);
            rest = rest.subspan(count);
            if (count == 1) continue;
            bool goes_on = false;
            for (Entry& entry : tied) {
                const std::string_view label = label_at(entry.record);
                entry.key = text_key(label.substr(std::min(depth, label.size())));
                goes_on = goes_on || label.size() > depth;
            }
            if (goes_on) unsorted.emplace_back(tied, depth + key_bytes);
        }
    }
    return entries;
}

}  // namespace cliquetool
