#pragma once

#include "core/model/stock/catalog.h"

namespace reslot {

/// Notes on SKUs that seem to have lost their leading zeros in a spreadsheet, or to be charges and not goods.
/// Nothing is changed: codes stay as they were written.
std::vector<std::string> warningsAbout(const Catalog& catalog);

/// The codes that seem to be postage, fees and the like.
std::vector<std::string_view> chargesIn(const Catalog& catalog);

std::optional<std::string> warningOfLostZeros(const Catalog& catalog);

} // namespace reslot
