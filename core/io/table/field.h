#pragma once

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
    Sequence
};

/// The names that Reslot itself would write.
inline constexpr auto plainNames = std::to_array<std::string_view>(
    {"order",      "sku",         "quantity",       "date",        "time",       "description", "location",
     "picker",     "tour",        "volume",         "weight",      "class",      "pinned",      "x",
     "y",          "z",           "coordinates",    "zone",        "max_weight", "max_volume",  "blocked",
     "active",     "pickable",    "weight_unit",    "volume_unit", "aisle",      "rack",        "bay",
     "side",       "level",       "position",       "length",      "width",      "height",      "depth",
     "dimensions", "length_unit", "units_per_case", "case_length", "case_width", "case_height", "may_lie",
     "family",     "look_alike",  "sturdy",         "sequence"});
inline constexpr std::size_t fieldCount = plainNames.size();
static_assert(fieldCount == static_cast<std::size_t>(Field::Sequence) + 1);

inline std::string_view plainNameOf(Field field) {
    return plainNames.at(static_cast<std::size_t>(field));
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
