#pragma once

#include "core/model/rules/pick_faces.h"
#include "core/simulation/shifts/roster.h"
#include "core/simulation/shifts/work_day.h"

#include <vector>

namespace reslot {

/// One order packed, or one face refilled.
struct Errand {
    Seconds start = 0;
    Seconds end = 0;
    /// Only for a refill.
    SkuId sku{};
    SlotId slot = noSlot;
};

/// Packers or replenishers. They keep the pickers' shifts, and whoever can begin first takes the next errand.
class Helpers {
public:
    /// The roster must outlive it.
    Helpers(int count, const Roster& roster) : roster_(roster), errands_(count) {}

    bool areAny() const { return !errands_.empty(); }
    /// When an errand that is ready then could begin.
    Seconds nextStart(Seconds ready) const { return firstToStart(ready).first; }
    /// Returns when it is done. The errand's own times are filled in.
    Seconds take(Errand errand, Seconds ready, Seconds length);
    /// For each post, in order.
    std::vector<std::vector<Errand>> errands() && { return std::move(errands_); }

private:
    std::pair<Seconds, std::size_t> firstToStart(Seconds ready) const;

    const Roster& roster_;
    std::vector<std::vector<Errand>> errands_;
};

/// When each order is packed, given when it was picked. Of those that wait, the most urgent is taken first.
/// With no packers, none has to wait.
std::vector<Seconds> packingOf(std::span<const Seconds> picked, Seconds perOrder, const WorkDay& day,
                               Helpers& packers);

/// Leaves each face anywhere between nearly empty and full, as on any morning of a warehouse that has been
/// running.
void wearDown(PickFaces& faces, const Stock& stock, int seed);

} // namespace reslot
