#pragma once

#include "core/scenario/scenario.h"

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace reslot {

/// How much of one file is found in another.
struct FileJoin {
    /// For JSON: "ordered_skus_in_items".
    std::string_view key;
    std::size_t found = 0;
    std::size_t of = 0;
    /// "3,287 of 3,300 ordered SKUs are in the items."
    std::string sentence;

    bool isPoor() const { return 2 * found < of; }
};

/// One for each two of the scenario's files that name the same things.
std::vector<FileJoin> joinsOf(const Scenario& scenario);

/// How many of `some` are in `all`.
std::size_t sharedSkuCount(const Catalog& some, const Catalog& all);

/// That files hardly join, or that the orders have nothing to slot by.
std::vector<std::string> warningsOnFiles(const Scenario& scenario);

std::optional<std::string> noteOnUnreadFiles(const Scenario& scenario);

} // namespace reslot
