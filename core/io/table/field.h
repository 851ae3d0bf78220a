#pragma once

#include "core/io/text/reading_settings.h"

#include <algorithm>
#include <array>
#include <cstdint>
#include <optional>
#include <string_view>

namespace reslot {

/// What a column can mean.
enum class Field : std::uint8_t {
    Order,
    Sku,
    Quantity,
    Date,
    Time,
    Description,
    Location,
    Picker,
    Tour,
    /// What tells SKUs of one code apart: a size or a colour.
    Variant,
    /// Of the quantity: pieces, cases or pallets.
    Unit,
    /// Beside the order's own date.
    PickTime,
    Volume,
    Weight,
    Class,
    Pinned,
    X,
    Y,
    Z,
    Coordinates,
    Zone,
    MaxWeight,
    MaxVolume,
    Blocked,
    Active,
    Pickable,
    WeightUnit,
    VolumeUnit,
    Aisle,
    Rack,
    Bay,
    Side,
    Level,
    Position,
    Length,
    Width,
    Height,
    Depth,
    Dimensions,
    LengthUnit,
    CaseUnits,
    CaseLength,
    CaseWidth,
    CaseHeight,
    MayLie,
    Family,
    LookAlike,
    Sturdy,
    Sequence,
    Storey,
    PickZone,
    Equipment,
    LocationType,
    Capacity,
    PalletUnits,
    PicksPerWeek,
    SimilarSku,
    Places,
    /// By when an order has to be done.
    Due,
    /// These are only looked for in a forecast.
    ForecastPicks,
    ForecastUnits,
    Uplift,
    FirstDay,
    LastDay
};

/// The names that Reslot itself would write.
inline constexpr auto plainNames = std::to_array<std::string_view>({"order",
                                                                    "sku",
                                                                    "quantity",
                                                                    "date",
                                                                    "time",
                                                                    "description",
                                                                    "location",
                                                                    "picker",
                                                                    "tour",
                                                                    "variant",
                                                                    "unit",
                                                                    "pick_time",
                                                                    "volume",
                                                                    "weight",
                                                                    "class",
                                                                    "pinned",
                                                                    "x",
                                                                    "y",
                                                                    "z",
                                                                    "coordinates",
                                                                    "zone",
                                                                    "max_weight",
                                                                    "max_volume",
                                                                    "blocked",
                                                                    "active",
                                                                    "pickable",
                                                                    "weight_unit",
                                                                    "volume_unit",
                                                                    "aisle",
                                                                    "rack",
                                                                    "bay",
                                                                    "side",
                                                                    "level",
                                                                    "position",
                                                                    "length",
                                                                    "width",
                                                                    "height",
                                                                    "depth",
                                                                    "dimensions",
                                                                    "length_unit",
                                                                    "units_per_case",
                                                                    "case_length",
                                                                    "case_width",
                                                                    "case_height",
                                                                    "may_lie",
                                                                    "family",
                                                                    "look_alike",
                                                                    "sturdy",
                                                                    "sequence",
                                                                    "storey",
                                                                    "pick_zone",
                                                                    "equipment",
                                                                    "location_type",
                                                                    "capacity",
                                                                    "units_per_pallet",
                                                                    "picks_per_week",
                                                                    "similar_sku",
                                                                    "skus_per_slot",
                                                                    "due",
                                                                    "forecast_picks",
                                                                    "forecast_units",
                                                                    "uplift",
                                                                    "first_day",
                                                                    "last_day"});
inline constexpr std::size_t fieldCount = plainNames.size();
static_assert(fieldCount == static_cast<std::size_t>(Field::LastDay) + 1 &&
              fieldCount == setting::columns.size());

inline std::string_view plainNameOf(Field field) {
    return plainNames.at(static_cast<std::size_t>(field));
}

inline const TextSetting& settingFor(Field field) {
    return setting::columns.at(static_cast<std::size_t>(field));
}

/// Which column holds which field.
class Columns {
public:
    std::optional<std::size_t> of(Field field) const { return columns_[static_cast<std::size_t>(field)]; }
    bool has(Field field) const { return of(field).has_value(); }
    bool uses(std::size_t column) const { return std::ranges::count(columns_, column) > 0; }
    void set(Field field, std::optional<std::size_t> column) {
        columns_[static_cast<std::size_t>(field)] = column;
    }

private:
    std::array<std::optional<std::size_t>, fieldCount> columns_;
};

} // namespace reslot
