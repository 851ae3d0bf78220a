#pragma once

#include "core/methods/slotting/plan/slotting_problem.h"

namespace reslot {

/// Turns a real number for each SKU into a plan that obeys the rules, which the study leaves open.
///
/// Slots are numbered by their walk from the depot. The SKUs choose in order of picks, and each takes the
/// slot with room whose number is nearest to its own. The last ones fill the slots that would stay empty.
class PlanDecoder {
public:
    /// The problem must outlive it.
    explicit PlanDecoder(const SlottingProblem& problem);

    /// Positions run from 0 to this.
    double lastPosition() const { return static_cast<double>(slots_.size() - 1); }
    bool fillsEverySlot() const { return fillsEverySlot_; }
    Plan decode(std::span<const double> positions);
    std::vector<double> anyPositions(Random& random) const;

private:
    /// Slot numbers that are still in a set, with the nearest on either side of any number.
    class Candidates {
    public:
        void reset(std::size_t count);
        void remove(std::size_t number);
        /// The first that is accepted, going outwards from `wish`.
        template <class Accept>
        std::optional<std::size_t> nearest(std::size_t wish, const Accept& accept);

    private:
        /// Shifted by one, so that both ends have a stop. Each leads to a number that is still there.
        std::vector<std::uint32_t> up_;
        std::vector<std::uint32_t> down_;
    };

    const SlottingProblem& problem_;
    std::vector<SlotId> slots_;
    std::vector<SkuId> priority_;
    bool fillsEverySlot_;
    Candidates withRoom_;
    Candidates empty_;
    std::vector<std::vector<SkuId>> contents_;
};

} // namespace reslot
