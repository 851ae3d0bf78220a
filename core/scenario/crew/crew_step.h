#pragma once

#include "core/model/rules/reserve.h"
#include "core/model/stock/stock_move.h"

#include <array>
#include <optional>
#include <string>

namespace reslot {

struct Setup;

/// Where a step starts or ends.
struct Address {
    enum class Kind : std::uint8_t {
        PickSlot,
        ReserveLocation,
        Trolley,
        /// The reserve, where no address can be given.
        SomeReserve,
        /// The SKU has no slot, and it is not known where its stock is.
        NoSlot,
        NoStock,
        Receiving
    };

    Kind kind = Kind::PickSlot;
    /// noSlot if it is not on the floor.
    SlotId slot = noSlot;
    ReserveId reserve{};

    bool isLocation() const { return kind == Kind::PickSlot || kind == Kind::ReserveLocation; }
    bool isTrolley() const { return kind == Kind::Trolley; }
    /// The user's own code, or a word such as STAGING.
    std::string code(const Setup& setup) const;
};

/// One line of a move sheet: the crew takes so many units from one address to another.
struct CrewStep {
    enum class Task : std::uint8_t {
        /// From one pick slot to another, or one half of that by the trolley.
        Move,
        /// What will not fit the target goes to reserve first.
        Rest,
        /// The slot is emptied into the reserve.
        Clear,
        /// The slot is emptied into another of the same SKU.
        Merge,
        /// A slot that the SKU gains is filled.
        Fill
    };

    /// The change of slots that it is a part of.
    StockMove move;
    Task task = Task::Move;
    Address from = {};
    Address to = {};
    /// None if that is not known.
    std::optional<double> units = std::nullopt;
    /// Where the units are not known and may not all fit: how many do, and where the others go.
    struct Limit {
        Units most = 0;
        Address restTo = {};
    };
    std::optional<Limit> limit = std::nullopt;
    bool needsForklift = false;
    /// How much of the trolley its load takes.
    double shareOfTrolley = 0;
    /// From where the step before it ended, or its share of the walking of a whole sheet. Its time takes that
    /// in.
    Metres walked = 0;
    Seconds time = 0;
    bool endsStage = false;

    /// In a sheet's file.
    static constexpr std::array<std::string_view, 5> taskKeys{"move", "rest", "clear", "merge", "fill"};

    bool completesMove() const { return task != Task::Rest && !to.isTrolley(); }
};

/// What it does to the pick slots. The stock must not be counted.
void carryOut(const CrewStep& step, Stock& stock);

} // namespace reslot
