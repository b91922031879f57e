#pragma once

#include <memory>

#include "io/output/spelling.hpp"
#include "runtime/output.hpp"

namespace cliquetool {

std::shared_ptr<Output> tree_output(std::shared_ptr<const SpelledLabels> labels);
std::shared_ptr<Output> line_output(std::shared_ptr<const SpelledLabels> labels);
std::shared_ptr<Output> csv_output(std::shared_ptr<const SpelledLabels> labels);
// Each clique as 32-bit numbers: its size, then its vertices in order.
std::shared_ptr<Output> number_output();

}  // namespace cliquetool
