#pragma once

#include <string>
#include <unordered_map>

#include "io/decode/decoder.hpp"
#include "io/input/row_scanner.hpp"
#include "io/verify/clique_check.hpp"
#include "io/verify/fingerprints.hpp"

namespace cliquetool {

// The first thing in a file that is no maximal clique.
struct Fault {
    FaultKind kind;
    std::size_t line;
    std::vector<Vertex> members;
    std::vector<Vertex> culprits;
    std::string unknown_label;
};

// Checks each clique of a file, and collects their fingerprints. After a fault it does nothing.
class Verifier final : public PathObserver {
   public:
    Verifier(const Graph& graph, const Labels& labels, SizeRange sizes);

    void observe(const LabelPath& path, std::size_t kept, std::size_t line) override;
    void take_row(const std::vector<Field>& fields, std::size_t line);

    std::uint64_t cliques() const { return cliques_; }
    // The members and line of a clique, by its number. Only the first ones are remembered.
    std::optional<std::pair<std::vector<Vertex>, std::size_t>> recall(std::uint64_t number) const;

    const Fingerprinter fingerprinter;
    std::optional<Fault> fault;
    std::array<ByteBuffer, bucket_count> records;  // for Python to move to disk

   private:
    bool add_integer(std::int64_t label, std::size_t line);
    bool add_text(std::string_view label, std::size_t line);
    bool refuse(std::string_view label, std::size_t line);
    void check_members(std::size_t line);

    const Labels& labels_;
    SizeRange sizes_;
    CliqueCheck check_;
    std::unordered_map<std::string_view, Vertex> vertex_of_text_;
    std::vector<Vertex> vertex_of_small_;  // spares most integers a binary search
    std::vector<Vertex> members_;
    std::uint64_t cliques_ = 0;
    VertexLists first_cliques_;
    std::vector<std::size_t> first_lines_;
};

// Feeds a file in the `lines` format to a verifier.
class CliqueLineScanner final : public RowScanner {
   public:
    explicit CliqueLineScanner(Verifier& verifier);

   private:
    void take_row(const std::vector<Field>& fields) override { verifier_.take_row(fields, line); }

    Verifier& verifier_;
};

}  // namespace cliquetool
