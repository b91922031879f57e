// Batches recorded by the threads and replayed in order, for what needs one view of all cliques.
#pragma once

#include "runtime/output.hpp"

namespace cliquetool {

class Recorder final : public Sink {
   public:
    // `visit(batch)` returns whether to go on.
    template <class Visit>
    static void replay(std::string_view rest, Visit visit) {
        std::vector<Vertex> path;
        std::vector<Subset> subsets;
        while (!rest.empty()) {
            Header header;
            read(rest, std::span(&header, 1));
            path.resize(header.depth);
            read(rest, std::span(path).subspan(header.kept));
            std::array<Vertex, leaf_size> leaf{};
            if (header.has_leaf != 0) read(rest, std::span<Vertex>(leaf));
            subsets.resize(header.subsets);
            read(rest, std::span(subsets));
            const Batch batch{.path = path,
                              .kept = header.kept,
                              .leaf = Vertices(leaf).first(header.has_leaf != 0 ? leaf_size : 0),
                              .subsets = subsets};
            if (!visit(batch)) return;
        }
    }

   private:
    struct Header {
        std::uint32_t kept;
        std::uint32_t depth;
        std::uint16_t has_leaf;
        std::uint16_t subsets;
    };

    void write(const Batch& batch, std::size_t kept) override {
        const Header header{.kept = static_cast<std::uint32_t>(kept),
                            .depth = static_cast<std::uint32_t>(batch.path.size()),
                            .has_leaf = static_cast<std::uint16_t>(batch.leaf.size()),
                            .subsets = static_cast<std::uint16_t>(batch.subsets.size())};
        append(std::span(&header, 1));
        append(batch.path.subspan(kept));
        append(batch.leaf);
        append(batch.subsets);
        promised += batch.subsets.size() * batch.path.size();
    }

    template <class T>
    void append(std::span<T> items) {
        out.append({reinterpret_cast<const char*>(items.data()), items.size_bytes()});
    }

    template <class T>
    static void read(std::string_view& rest, std::span<T> items) {
        if (items.empty()) return;
        std::memcpy(items.data(), rest.data(), items.size_bytes());
        rest.remove_prefix(items.size_bytes());
    }
};

class Recording final : public Output {
   public:
    std::unique_ptr<Sink> make_sink() override { return std::make_unique<Recorder>(); }
};

}  // namespace cliquetool
