#pragma once

#include "core/base/range.h"
#include "core/model/demand/orders.h"
#include "core/model/stock/slot_list.h"
#include "core/scenario/way_of_working.h"

#include <memory>

namespace reslot {

/// Stock that goes from one location to another. A code is empty where the location is not known.
struct Booking {
    std::string from;
    std::string to;
    /// None for all that is there.
    std::optional<double> units = std::nullopt;
};

struct IssuedMove {
    std::string sku;
    std::string skuKey;
    /// Pick slots. One is empty where the SKU gains a slot, or gives one up.
    std::string from;
    std::string to;
    /// The moves of one stage only work together.
    std::size_t stage = 0;
    bool isTicked = false;
    /// What the crew carries for it, to and from the reserve too. A sheet that was stored without them moves
    /// all that is in the slot.
    std::vector<Booking> bookings = {};
};

/// What a sheet was to save on so many orders, and what it was to take.
struct PromisedHours {
    /// Before the crew's work.
    Range saved;
    double orders = 0;
    double crewHours = 0;
};

/// Small move sheets at regular times.
struct TopUps {
    /// 0 for none.
    int everyDays = 0;
    std::size_t moves = 0;

    bool areMade() const { return everyDays > 0; }
    bool operator==(const TopUps&) const = default;
};

/// The recommendation that a sheet is the first part of.
struct PromisedProgramme {
    WayOfWorking before;
    WayOfWorking after;
    TopUps topUps;
    bool hasMovesInRoute = false;
    /// Of all its parts together.
    PromisedHours hours;
    /// As the report gave it: after the work of moving, and for any number of orders that might come.
    Range netHours;
};

/// A move sheet that has gone to the crew. It is all in the user's own codes, so it outlasts changes to the
/// floor and the orders.
struct IssuedSheet {
    /// By the calendar; 0 if it is not known.
    Timestamp issuedOn = 0;
    /// The last of the orders that it was made from. Empty if all orders come after it.
    std::string lastOrder = {};
    std::optional<Timestamp> lastOrderTime = std::nullopt;
    std::shared_ptr<const SlotList> slotsBefore = {};
    std::vector<IssuedMove> moves = {};
    /// None for a sheet that was stored before hours were promised. It is held to its walking instead.
    std::optional<PromisedHours> promisedHours = std::nullopt;
    /// In percent.
    std::optional<Range> promisedWalking = std::nullopt;
    /// 0 if the orders had no dates.
    int promiseDays = 0;
    /// None for a sheet that was issued by itself, and for a top-up.
    std::optional<PromisedProgramme> programme = std::nullopt;

    std::size_t firstOrderAfter(const Orders& orders) const;
};

} // namespace reslot
