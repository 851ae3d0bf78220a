#pragma once

#include "core/evaluation/picker.h"

namespace reslot {

/// How one layout does on the later orders.
struct LayoutTrial {
    std::shared_ptr<const Setup> setup;
    /// Its best slots, which a search has made from the earlier orders.
    std::shared_ptr<const Stock> stock;
    OrderRange orders;
    Work work = {};
    /// With the SKUs where they stand today. None unless the user gave the slots, and both layouts have them.
    std::optional<Work> withTodaysSlots = std::nullopt;
    /// The first few hundred, to be played.
    std::vector<Tour> tours = {};
};

struct LayoutComparison {
    /// The baseline is today's.
    Pair<LayoutTrial> trials;
    std::vector<std::string> notes;

    /// As a share of the walking: how far two searches on one layout may be apart. Six on the example with
    /// two halls had a
    /// standard deviation of 0.9 %, and this is twice that of a difference.
    static constexpr double chance = 0.025;

    bool isWithinChance() const {
        return magnitude(trials.policy.work.distance - trials.baseline.work.distance) <
               chance * trials.baseline.work.distance;
    }
    std::size_t laterOrders() const { return trials.baseline.orders.size(); }
};

/// For two scenarios that differ in their floors. Throws InputError if one of them cannot run.
LayoutComparison compareLayouts(const Pair<Scenario>& scenarios, const std::stop_token& stop = {});

} // namespace reslot
