#include "core/model/rules/legalise.h"

#include "core/base/errors.h"
#include "core/base/text.h"
#include "core/base/words.h"
#include "core/model/floor/nearest_slot.h"
#include "core/model/rules/violations.h"

#include <deque>
#include <utility>

namespace reslot {
namespace {

class Placer {
public:
    Placer(const IdVector<SkuId, SlotId>& wished, const Rules& rules, const Catalog& catalog)
        : wished_(wished), rules_(rules), floor_(rules.floor()), catalog_(catalog),
          plan_(wished.size(), noSlot), occupants_(floor_.allSlots().size()),
          roomInLane_(floor_.lanes().size()),
          roomInKind_(rules.haveSizes() ? rules.fit().kinds().size() : 0) {
        for (const SlotId slot : floor_.allSlots()) {
            addRoom(slot, rules.isOpen(slot) ? floor_.placesIn(slot) : 0);
        }
    }

    IdVector<SkuId, SlotId> plan() && { return std::move(plan_); }

    void placePinned(SkuId sku, SlotId pin) {
        if (pin == noSlot) {
            return;
        }
        if (const std::optional<Breach> breach = rules_.breachOf(sku, pin, occupants_[pin])) {
            throw InputError(say("The rules cannot all be met: %1 is pinned to %2, but %3.",
                                 inQuotes(catalog_.code(sku)), floor_.codeOf(pin),
                                 describe({sku, pin, *breach}, rules_)));
        }
        put(sku, pin);
    }

    /// Those whose wish can be granted go first, so that one displaced SKU does not displace a row of others.
    void placeAll(std::span<const SkuId> skus) {
        for (const SkuId sku : skus) {
            if (wished_[sku] != noSlot && takes(wished_[sku], sku)) {
                put(sku, wished_[sku]);
            }
        }
        for (const SkuId sku : skus) {
            const bool mayGoToReserve = rules_.allow(sku, noSlot);
            if (plan_[sku] != noSlot || (mayGoToReserve && wished_[sku] == noSlot) ||
                isTooLargeForAllRoom(sku)) {
                continue;
            }
            if (const SlotId slot = nearestRoomFor(sku); slot != noSlot) {
                put(sku, slot);
            } else if (!mayGoToReserve && !makeRoomFor(sku)) {
                throw InputError(whyNoRoomFor(sku));
            }
        }
    }

private:
    bool takes(SlotId slot, SkuId sku) const {
        return std::ssize(occupants_[slot]) < floor_.placesIn(slot) &&
               rules_.allow(sku, slot, occupants_[slot]);
    }

    void put(SkuId sku, SlotId slot) {
        if (plan_[sku] != noSlot) {
            std::erase(occupants_[plan_[sku]], sku);
            addRoom(plan_[sku], 1);
        }
        plan_[sku] = slot;
        occupants_[slot].push_back(sku);
        addRoom(slot, -1);
    }

    void addRoom(SlotId slot, int places) {
        roomInLane_[floor_.laneOf(slot)] += places;
        if (rules_.haveSizes()) {
            roomInKind_[rules_.fit().kindIdOf(slot)] += places;
        }
    }

    /// Saves looking through a floor on which only slots that are too small are left.
    bool isTooLargeForAllRoom(SkuId sku) const {
        return rules_.allow(sku, noSlot) && rules_.fit().packingOf(sku).unit.isKnown() &&
               std::ranges::none_of(roomInKind_.ids().toVector(), [&](SlotKindId kind) {
                   return roomInKind_[kind] > 0 && rules_.fit().unitsIn(sku, kind) > 0;
               });
    }

    SlotId nearestRoomFor(SkuId sku) const {
        const auto hasRoom = [this](LaneId lane) { return roomInLane_[lane] > 0; };
        if (wished_[sku] != noSlot) {
            return nearestSlot(floor_, wished_[sku], hasRoom, [&](SlotId slot) { return takes(slot, sku); });
        }
        SlotId farthest = noSlot;
        for (const LaneId lane : floor_.lanes()) {
            if (!hasRoom(lane)) {
                continue;
            }
            for (const SlotId slot : floor_.slotsOf(lane)) {
                if ((farthest == noSlot ||
                     floor_.distanceFromDepot(slot) > floor_.distanceFromDepot(farthest)) &&
                    takes(slot, sku)) {
                    farthest = slot;
                }
            }
        }
        return farthest;
    }

    /// Looks breadth first for a chain in which each SKU takes the next one's place, and the last finds room.
    bool makeRoomFor(SkuId first) {
        IdVector<SkuId, SkuId> displacedBy(plan_.size(), noSku);
        // A chain passes through a slot once, so what was checked there still holds when it is carried out.
        std::vector<SlotId> unvisited = floor_.allSlots().toVector();
        std::erase_if(unvisited, [this](SlotId slot) { return !rules_.isOpen(slot); });
        for (std::deque<SkuId> queue{first}; !queue.empty(); queue.pop_front()) {
            const SkuId sku = queue.front();
            if (const auto room =
                    std::ranges::find_if(unvisited, [&](SlotId slot) { return takes(slot, sku); });
                room != unvisited.end()) {
                SlotId target = *room;
                for (SkuId moved = sku; moved != noSku; moved = displacedBy[moved]) {
                    const SlotId vacated = plan_[moved];
                    put(moved, std::exchange(target, vacated));
                }
                return true;
            }
            std::erase_if(unvisited, [&](SlotId slot) {
                const std::size_t before = queue.size();
                for (const SkuId occupant : occupants_[slot]) {
                    if (!rules_.of(occupant).pin && rules_.allow(sku, slot, occupants_[slot], occupant)) {
                        queue.push_back(occupant);
                        displacedBy[occupant] = sku;
                    }
                }
                return queue.size() > before;
            });
        }
        return false;
    }

    std::string whyNoRoomFor(SkuId sku) const {
        const Rules::SkuTerms& item = rules_.of(sku);
        std::string needs = item.itemClass != 0
                                ? say("in the zone for %1", inQuotes(rules_.nameOf(item.itemClass)))
                                : say("that is not blocked or kept for a class");
        needs += item.keepsToTypeOf != noSlot
                     ? say(", of the same type as %1", floor_.codeOf(item.keepsToTypeOf))
                     : "";
        needs += item.isHeavy ? say(", low enough for a heavy item") : "";
        needs += rules_.haveLoadLimits() ? say(", with room for its weight of %1 kg and its volume of %2",
                                               fixed(item.weight, 1), fixed(item.volume, 2))
                                         : "";
        const auto allowed = std::ranges::count_if(floor_.allSlots().toVector(),
                                                   [&](SlotId slot) { return rules_.allow(sku, slot); });
        return say("The rules cannot all be met: %1 needs a slot %2. %3", inQuotes(catalog_.code(sku)), needs,
                   allowed == 0 ? say("There is none.")
                                : say("Other SKUs that can go nowhere else fill the %1 like that.",
                                      counted(allowed, "slot")));
    }

    const IdVector<SkuId, SlotId>& wished_;
    const Rules& rules_;
    const Floor& floor_;
    const Catalog& catalog_;
    IdVector<SkuId, SlotId> plan_;
    IdVector<SlotId, std::vector<SkuId>> occupants_;
    IdVector<LaneId, int> roomInLane_;
    IdVector<SlotKindId, int> roomInKind_;
};

} // namespace

IdVector<SkuId, SlotId> legalise(const IdVector<SkuId, SlotId>& wished, std::span<const SkuId> priority,
                                 const Rules& rules, const Catalog& catalog, Precedence precedence) {
    if (!rules.haveAnyEffect() && std::ranges::count(wished, noSlot) == 0) {
        return wished;
    }
    Placer placer(wished, rules, catalog);
    std::vector<SkuId> choosy;
    std::vector<SkuId> others;
    for (const SkuId sku : priority) {
        const Rules::SkuTerms& terms = rules.of(sku);
        if (terms.pin) {
            placer.placePinned(sku, *terms.pin);
        } else if (terms.keepsToTypeOf != noSlot ||
                   (precedence == Precedence::ChoosySkus && (terms.isHeavy || terms.itemClass != 0))) {
            choosy.push_back(sku);
        } else {
            others.push_back(sku);
        }
    }
    placer.placeAll(choosy);
    placer.placeAll(others);
    return std::move(placer).plan();
}

} // namespace reslot
