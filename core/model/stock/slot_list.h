#pragma once

#include "core/base/units.h"
#include "core/model/stock/catalog.h"

#include <cmath>
#include <optional>

namespace reslot {

/// In place of a location, for a SKU with no pick face.
inline constexpr std::string_view reserveCode = "RESERVE";
/// On a move sheet: for a SKU that has no slot where there is no reserve, and for the trolley.
inline constexpr std::string_view noSlotCode = "NO SLOT";
inline constexpr std::string_view stagingCode = "STAGING";
/// The same for where a new SKU arrives, and for the source of one that has no stock anywhere.
inline constexpr std::string_view receivingCode = "RECEIVING";
inline constexpr std::string_view noStockCode = "NO STOCK";

/// A user's list of where SKUs stand, not yet held against a floor.
struct SlotList {
    struct Row {
        /// In this list's own catalog.
        SkuId sku{};
        std::string location;
        Units units = 0;
        /// For messages; 0 if it stands for many rows.
        std::size_t rowInFile = 0;

        /// What the list says, where `units` is that rounded up.
        std::optional<double> brokenUnits = std::nullopt;

        double quantity() const { return brokenUnits.value_or(units); }
        void setQuantity(double exact) {
            units = static_cast<Units>(std::ceil(exact));
            brokenUnits = units == exact ? std::nullopt : std::optional(exact);
        }
        bool isInReserve() const { return location == reserveCode; }
    };

    std::string fileName;
    Catalog catalog;
    std::vector<Row> rows;
    bool hasUnits = false;
};

} // namespace reslot
