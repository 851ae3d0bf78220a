#pragma once

#include "core/evaluation/saving.h"
#include "core/scenario/moves_made.h"
#include "core/simulation/advice/programme_progress.h"

namespace reslot {

/// What has come of an issued sheet.
struct FollowUp {
    /// A part of the orders since the sheet.
    struct Period {
        OrderRange orders;
        /// From the slots before the sheet, and from where each SKU was picked.
        Pair<Work> work;
        /// Of the SKUs whose moves count as made, and those of them that were still at the old slot.
        std::size_t picksOfMoved = 0;
        std::size_t picksAtOldSlots = 0;
    };

    std::shared_ptr<const Setup> setup;
    /// Among the scenario's.
    std::size_t number = 0;
    std::vector<MoveProgress> moves = {};
    /// Of the scenario's own orders.
    OrderRange orders = {};
    std::vector<Period> periods = {};
    /// Whether the orders say where they were picked. If not, the moves made count from the first of them.
    bool isAsPicked = false;
    /// None unless a time limit has left only a sample of the orders to be measured.
    std::optional<std::string> sampleNote = std::nullopt;

    /// None unless the sheet is a part of a larger programme.
    std::optional<ProgrammeProgress> programme = std::nullopt;

    const IssuedSheet& sheet() const { return *setup->scenario.sheets[number]; }
    std::size_t movesMade() const;
    /// Of the SKUs that were picked: those with a move that is seen to be done, and the others.
    std::size_t skusSeenDone() const;
    std::size_t skusSeenOpen() const;
    /// Before the crew's work.
    Saving savingIn(std::span<const Period> some) const;
    Saving saving() const { return savingIn(periods); }
    /// For the moves that were made. None unless the sheet says what it takes.
    std::optional<double> crewHours() const;
    /// Whether the sheet is one that promised a share of the walking, and no hours.
    bool isHeldToWalking() const { return !sheet().promisedHours && sheet().promisedWalking; }
    /// What the sheet promised for so many orders as these periods have: in hours, or else in percent of
    /// their walking.
    std::optional<Range> promiseFor(std::span<const Period> some) const;
    /// Those after the last in which the picks show a good part of the moves as still to come. The promise is
    /// held against these.
    std::span<const Period> periodsSinceTheMoves() const;
    /// The last third of those.
    std::span<const Period> latestPeriods() const;
    /// Whether the saving has fallen, beyond chance, below the promise or below half of what it has been.
    bool isStale() const;
    /// In sentences.
    std::string verdict() const;
    std::vector<std::string> warnings() const;
};

/// The setup's scenario must have orders of its own, and that sheet.
FollowUp followUp(std::shared_ptr<const Setup> setup, std::size_t sheet, const std::stop_token& stop = {});

} // namespace reslot
