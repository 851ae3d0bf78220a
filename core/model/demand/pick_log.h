#pragma once

#include "core/model/demand/orders.h"

#include <limits>

namespace reslot {

/// What an export says about each pick beyond its order: where it was made, and perhaps when and by whom.
struct PickLog {
    static constexpr std::uint32_t noLocation = std::numeric_limits<std::uint32_t>::max();
    static constexpr std::uint32_t unnamed = 0;

    /// The order and the SKU are those of the orders that the log belongs to.
    struct Entry {
        std::uint32_t order = 0;
        SkuId sku{};
        std::uint32_t location = noLocation;
    };

    /// Pickers and tours need only be told apart, so numbers stand in for their names.
    struct Stamp {
        Timestamp time = 0;
        std::uint32_t picker = unnamed;
        std::uint32_t tour = unnamed;
    };

    CodeList locations;
    /// In the sequence of their orders.
    std::vector<Entry> entries;
    /// One for each entry. Empty if the export names neither pickers nor tours.
    std::vector<Stamp> stamps;

    /// The same in every file and on every machine.
    static std::uint32_t numberFor(std::string_view name);
    std::span<const Entry> entriesOf(std::size_t firstOrder, std::size_t endOrder) const;
};

/// Positions in a log, in the sequence picked.
using LoggedTour = std::vector<std::uint32_t>;

/// By picker, and then by time. Where tours are not named, the orders that a picker had in hand together are
/// one.
std::vector<LoggedTour> toursIn(const PickLog& log);
bool namesTours(const PickLog& log);
/// The median; 0 unless the log names its tours.
int usualOrdersPerTour(const PickLog& log);
/// For tours that are not named. Those fall apart wherever no order is open, so only the fullest tell a
/// cart's size.
int ordersOnAFullCart(const PickLog& log);

} // namespace reslot
