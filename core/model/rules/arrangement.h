#pragma once

#include "core/model/rules/rules.h"

namespace reslot {

/// How far a plan is from its ArrangementRules, as it changes. Each is counted in SKUs that are out of line:
///
/// - heavy ones past the lanes that all of them need, and others before the last of those lanes;
/// - those outside the fullest lanes of their family, as many lanes as it needs;
/// - pairs of one look that touch;
/// - the picks that zones have too many, in those of an average SKU.
///
/// A SKU in reserve is never out of line.
class Arrangement {
public:
    using Breaches = PerArranging<double>;

    /// The rules must outlive it.
    Arrangement(const Rules& rules, const IdVector<SkuId, SlotId>& plan, IdVector<SkuId, float> picks);

    const Breaches& breaches() const { return breaches_; }
    /// If the SKU went there, and `displaced`, which may be noSku, the opposite way.
    Breaches changeOfSwap(SkuId sku, SlotId to, SkuId displaced);
    void swap(SkuId sku, SlotId to, SkuId displaced);

private:
    struct FamilyInLane {
        LaneId lane{};
        int skus = 0;
    };

    void relocate(SkuId sku, SlotId to);
    /// With 1 for its coming to where the plan has it, and -1 for its leaving.
    void count(SkuId sku, int sign);
    int straysOf(ArrangementRules::Group family) const;
    void countInFamily(ArrangementRules::Group family, LaneId lane, int sign);
    bool touch(SlotId one, SlotId other) const;

    const Floor& floor_;
    const ArrangementRules& rules_;
    IdVector<SkuId, SlotId> plan_;
    IdVector<SkuId, float> picks_;
    double meanPicks_ = 1;
    double mostPicksInAZone_ = 0;
    std::vector<double> picksInZones_;
    /// The fullest first.
    std::vector<std::vector<FamilyInLane>> families_;
    Breaches breaches_{};
};

/// A sentence for each rule that the plan does not meet.
std::vector<std::string> notesOnArrangement(const Rules& rules, const IdVector<SkuId, SlotId>& plan,
                                            const IdVector<SkuId, int>& picks);

} // namespace reslot
