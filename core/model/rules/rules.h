#pragma once

#include "core/model/floor/floor.h"
#include "core/model/stock/stock.h"

#include <memory>
#include <optional>
#include <span>

namespace reslot {

enum class Breach : std::uint8_t { Pinned, Blocked, WrongZone, HeavyTooHigh, OverWeight, OverVolume, Taken };

/// Where each SKU may stand. Every method and policy asks here, and nowhere else.
class Rules {
public:
    /// 0 is no class.
    using ClassId = std::uint16_t;
    static constexpr float unlimited = std::numeric_limits<float>::infinity();

    struct SkuTerms {
        float weight = 0;
        float volume = 0;
        ClassId itemClass = 0;
        bool isHeavy = false;
        bool isPinned = false;
        /// Known once the SKUs have their starting slots.
        SlotId pin = noSlot;
    };
    struct SlotTerms {
        float maxWeight = unlimited;
        float maxVolume = unlimited;
        ClassId zone = 0;
        bool isBlocked = false;
        bool isLow = true;
        /// Places that hold stock which no plan moves.
        std::uint16_t placesTaken = 0;
    };

    Rules(std::shared_ptr<const Floor> floor, IdVector<SkuId, SkuTerms> skus,
          IdVector<SlotId, SlotTerms> slotTerms, std::vector<std::string> classNames,
          std::vector<Seconds> levelSeconds);

    /// Ties each pinned SKU to its slot here.
    void pinTo(const IdVector<SkuId, SlotId>& homes);

    /// A plan gives each SKU one slot. Its holdings in others stay where they are, and these rules leave them
    /// their room.
    Rules aroundFurtherHoldings(const Stock& stock) const;

    const Floor& floor() const { return *floor_; }
    const SkuTerms& of(SkuId sku) const { return skus_[sku]; }
    const SlotTerms& of(SlotId slot) const { return slots_[slot]; }
    const std::string& nameOf(ClassId itemClass) const { return classNames_[itemClass]; }
    /// Whether it matters which SKU gets an open slot.
    bool areSkuSpecific() const { return areSkuSpecific_; }
    bool haveLoadLimits() const { return haveLoadLimits_; }
    /// Whether there is any rule at all.
    bool haveAnyEffect() const { return areSkuSpecific_ || anyBlocked_ || anyTaken_; }

    bool isOpen(SlotId slot) const {
        return floor_->has(slot) && !slots_[slot].isBlocked &&
               slots_[slot].placesTaken < floor_->placesIn(slot);
    }
    /// Throws InputError if there are too few open slots.
    void requireRoomFor(std::size_t skus) const;
    /// What stands against the SKU in that slot beside the others, less one that leaves. Room for one more is
    /// checked only where some places are taken.
    std::optional<Breach> breachOf(SkuId sku, SlotId slot, std::span<const SkuId> others = {},
                                   SkuId leaving = noSku) const;
    bool allow(SkuId sku, SlotId slot, std::span<const SkuId> others = {}, SkuId leaving = noSku) const {
        return isOpen(slot) && (!areSkuSpecific_ || !breachOf(sku, slot, others, leaving));
    }

    bool haveLevelTimes() const { return !levelSeconds_.empty(); }
    /// What a pick from the slot takes on top, for bending or climbing.
    Seconds reachOf(SlotId slot) const {
        return haveLevelTimes() ? levelSeconds_[std::min<std::size_t>(floor_->locationOf(slot).level,
                                                                      levelSeconds_.size() - 1)]
                                : 0;
    }

private:
    std::shared_ptr<const Floor> floor_;
    IdVector<SkuId, SkuTerms> skus_;
    IdVector<SlotId, SlotTerms> slots_;
    std::vector<std::string> classNames_;
    std::vector<Seconds> levelSeconds_;
    bool haveLoadLimits_;
    bool anyBlocked_;
    bool areSkuSpecific_;
    bool anyTaken_ = false;
};

} // namespace reslot
