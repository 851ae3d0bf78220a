#pragma once

#include "core/simulation/seasons/common/walked.h"
#include "core/simulation/seasons/rails/rail_policy.h"
#include "core/simulation/seasons/rails/rail_walk.h"

namespace reslot {

/// The warehouse of garments as the days pass: picking, then put-away, then perhaps a reshuffle.
class RailDays {
public:
    /// The context and the policy must outlive it.
    RailDays(const RailContext& context, RailPolicy& policy, Rails start);

    /// Picks the day's lists, and puts its deliveries away. What has just been hung is fresh.
    void work(int day);
    void reshuffleTo(Rails arrangement);

    const Rails& rails() const { return rails_; }
    const Walked& walked() const { return walked_; }
    /// Garments for which there is no room. They are tried again each evening.
    std::int64_t onDock() const;
    int fullDays() const { return fullDays_; }
    std::int64_t shortUnits() const { return picking_.shortUnits(); }

private:
    void putAway(int day);
    /// Over the room that there is, the largest gap first. Returns what is left.
    Section spread(Section batch);

    const RailContext& context_;
    RailPolicy& policy_;
    Rails rails_;
    RailPicking picking_;
    std::vector<Section> dock_;
    Walked walked_;
    int fullDays_ = 0;
};

/// Whether a reshuffle may follow that day.
inline bool endsPeriod(int day, int period) {
    return (day + 1) % period == 0 && day + 1 < GarmentYear::dayCount;
}

} // namespace reslot
