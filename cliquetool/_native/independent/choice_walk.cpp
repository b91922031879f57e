#include "independent/choice_walk.hpp"

#include <cassert>
#include <chrono>
#include <numeric>
#include <stdexcept>

#include "core/bits.hpp"

namespace cliquetool {

ChoiceWalk::ChoiceWalk(std::size_t vertex_count, std::size_t set_size)
    : members_(set_size), numbers_(vertex_count) {
    std::iota(numbers_.begin(), numbers_.end(), 0);
    open({}, 0);
}

bool ChoiceWalk::advance(Collector& collector) {
    using Clock = std::chrono::steady_clock;
    constexpr std::size_t labels_between_looks = 1 << 16;
    const Clock::time_point end = Clock::now() + std::chrono::milliseconds(20);
    for (std::size_t labels = 0; !frames_.empty() && !wanted() && !collector.is_full();) {
        const Frame& frame = frames_.back();
        if (frame.next_choice == frame.choices->size()) {
            frames_.pop_back();
        } else if (choose_next()) {
            const std::size_t kept = std::exchange(kept_, members_.size());
            if (!collector.take(Batch::clique(members_, kept))) return false;
            labels += members_.size();
        }
        if (labels < labels_between_looks) continue;
        if (Clock::now() > end) break;
        labels = 0;
    }
    return !frames_.empty();
}

std::optional<std::pair<std::size_t, std::size_t>> ChoiceWalk::wanted() const {
    if (frames_.empty()) return std::nullopt;
    const Frame& frame = frames_.back();
    if (frame.choices && (frame.choices->are_last || frame.next_choice < frame.choices->size()))
        return std::nullopt;
    return std::pair(frames_.size() - 1, frame.component.shape);
}

void ChoiceWalk::add_choices(const std::vector<Choice>& choices) {
    auto all = std::make_shared<Choices>();
    for (const auto& [taken, components] : choices) {
        all->taken.push_back(taken);
        all->components.push_back(components);
    }
    give(std::move(all));
}

void ChoiceWalk::add_sets(std::string_view recorded, bool are_last) {
    auto some = std::make_shared<Choices>();
    some->are_last = are_last;
    std::vector<Vertex> set;
    Recorder::replay(recorded, [&](const Batch& batch) {
        for (const Word subset : batch.subsets) {
            set.assign(batch.path.begin(), batch.path.end());
            for_each_bit(subset, [&](std::size_t i) { set.push_back(batch.leaf[i]); });
            some->taken.push_back(set);
        }
        return true;
    });
    give(std::move(some));
}

void ChoiceWalk::give(std::shared_ptr<const Choices> choices) {
    if (!wanted()) throw std::logic_error("no choices are wanted");
    Frame& frame = frames_.back();
    const std::size_t shape = frame.component.shape;
    if (!frame.choices && choices->are_last) {
        known_.resize(std::max(known_.size(), shape + 1));
        known_[shape] = choices;
    }
    frame.choices = std::move(choices);
    frame.next_choice = 0;
}

void ChoiceWalk::open(Waiting component, std::size_t members) {
    frames_.push_back(
        {.component = component,
         .choices = component.shape < known_.size() ? known_[component.shape] : nullptr,
         .next_choice = 0,
         .members = members,
         .numbers = numbers_.size(),
         .waiting = waiting_.size()});
}

// Returns whether that completes a set. If not, it opens the next component.
bool ChoiceWalk::choose_next() {
    Frame& frame = frames_.back();
    const std::size_t index = frame.next_choice++;
    const auto number = [&](Vertex own) { return numbers_.at(frame.component.first_number + own); };
    std::size_t count = frame.members;
    for (const Vertex own : frame.choices->taken[index]) {
        const Vertex vertex = number(own);
        if (std::exchange(members_.at(count), vertex) != vertex) kept_ = std::min(kept_, count);
        ++count;
    }
    numbers_.resize(frame.numbers);
    waiting_.resize(frame.waiting);
    std::size_t next = frame.component.next;
    if (!frame.choices->components.empty()) {
        for (const auto& [shape, vertices] : frame.choices->components[index]) {
            waiting_.push_back({.shape = shape, .first_number = numbers_.size(), .next = next});
            next = waiting_.size() - 1;
            for (const Vertex own : vertices) numbers_.push_back(number(own));
        }
    }
    if (next != 0) open(waiting_[next], count);
    assert(next != 0 || count == members_.size());
    return next == 0;
}

}  // namespace cliquetool
