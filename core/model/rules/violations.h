#pragma once

#include "core/model/rules/rules.h"
#include "core/model/stock/catalog.h"
#include "core/model/stock/stock.h"

namespace reslot {

struct Violation {
    SkuId sku{};
    SlotId slot{};
    Breach breach{};
};

/// Every holding that breaks a rule, with the first that it breaks.
std::vector<Violation> violationsIn(const Stock& stock, const Rules& rules);

/// "is heavy, and stands on level 4".
std::string describe(const Violation& violation, const Rules& rules);

/// For files: "heavy_too_high".
std::string_view keyOf(Breach breach);

} // namespace reslot
