#pragma once

#include "core/base/settings/settings.h"
#include "core/io/text/rows.h"

#include <array>
#include <cstdint>
#include <optional>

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
    Blocked
};
inline constexpr std::size_t fieldCount = static_cast<std::size_t>(Field::Blocked) + 1;

/// Which column holds which field.
class Columns {
public:
    /// A column that the user has given by its number would make any row look like the header.
    enum class Numbers : std::uint8_t { Count, DoNotCount };

    /// Takes the user's choices, and recognises the usual names whatever their case, accents, spaces and
    /// punctuation.
    static Columns fromHeader(const Cells& header, const Settings& reading, Numbers numbers);

    std::optional<std::size_t> of(Field field) const { return columns_[static_cast<std::size_t>(field)]; }
    bool has(Field field) const { return of(field).has_value(); }

private:
    std::array<std::optional<std::size_t>, fieldCount> columns_;
};

/// The name that Reslot itself would write.
std::string_view plainNameOf(Field field);

/// "Total", "Summe" and the like.
bool isTotalLabel(std::string_view cell);

} // namespace reslot
