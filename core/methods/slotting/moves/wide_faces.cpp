#include "core/methods/slotting/moves/wide_faces.h"

#include "core/model/rules/facings.h"

#include <algorithm>
#include <optional>

namespace reslot {

namespace {

constexpr std::size_t mostFacesTried = 200;

/// Those whose fit is known, since nothing else tells what they would hold elsewhere.
std::vector<SkuId> wideFacesIn(const FacePlan& faces) {
    const Rules& rules = faces.rules();
    return faces.busiest(mostFacesTried, [&](SkuId holding) {
        return faces.hasFacings(holding) && std::ranges::all_of(faces.slotsOf(holding), [&](SlotId slot) {
                   return rules.floor().placesIn(slot) == 1 && rules.unitsInFace(holding, slot) > 0;
               });
    });
}

/// The candidates come with their gains in the slots alone. The most promising few are routed.
void addBestOf(std::vector<RatedStage> candidates, FacePlan& faces, std::vector<RatedStage>& offers) {
    constexpr std::size_t routed = 3;
    std::vector<std::pair<Metres, std::size_t>> guesses;
    guesses.reserve(candidates.size());
    for (const RatedStage& candidate : candidates) {
        guesses.emplace_back(faces.guessedWalkingOf(candidate.relocations) - candidate.gain, guesses.size());
    }
    std::ranges::sort(guesses);
    for (const auto& [guessedLoss, place] : std::span(guesses).first(std::min(routed, guesses.size()))) {
        if (guessedLoss < 0) {
            RatedStage& offer = offers.emplace_back(std::move(candidates[place]));
            offer.gain -= faces.walkingOf(offer.relocations);
        }
    }
}

Metres gainOfSending(SkuId holding, SlotId to, const FacePlan& faces) {
    return faces.costs().of(holding, faces.plan()[holding]) - faces.costs().of(holding, to);
}

bool areOfOneSku(SkuId one, SkuId other, const FacePlan& faces) {
    return faces.holdings().skuOf(one) == faces.holdings().skuOf(other);
}

/// The face still holds together without it.
bool isAtAnEndOf(std::span<const SlotId> face, SlotId slot, const Floor& floor) {
    return std::ranges::count_if(neighboursOf(slot, floor),
                                 [&](SlotId beside) { return std::ranges::count(face, beside) > 0; }) <= 1;
}

/// Up to so many alike slots in a row from this one, that the holding may have. The nearest comes first.
std::vector<SlotId> rowFor(SkuId holding, SlotId first, std::size_t most, const FacePlan& faces) {
    const Rules& rules = faces.rules();
    const auto mayHave = [&](SlotId slot) {
        const SkuId there = faces.loneHoldingIn(slot);
        const bool canBeCleared = there == noSku
                                      ? faces.isFree(slot) && rules.floor().placesIn(slot) == 1
                                      : faces.mayChange(there) && !areOfOneSku(there, holding, faces);
        return canBeCleared && rules.allow(holding, slot) && rules.fit().areAlike(first, slot);
    };
    std::vector<SlotId> row;
    for (SlotId slot = first; slot != noSlot && row.size() < most && mayHave(slot);
         slot = rules.floor().nextAlong(slot, 1)) {
        row.push_back(slot);
    }
    std::ranges::stable_sort(row, {}, [&](SlotId slot) { return rules.floor().distanceFromDepot(slot); });
    return row;
}

/// None if one of those that stand there may not have the slot that it would get.
std::optional<RatedStage> moveOfFace(SkuId holding, std::span<const SlotId> to, const FacePlan& faces) {
    const std::vector<SlotId> from = faces.slotsOf(holding);
    RatedStage move{{{holding, to.front()}}, faces.costOf(holding, from) - faces.costOf(holding, to)};
    for (std::size_t place = 0; place < to.size(); ++place) {
        if (const SkuId there = faces.loneHoldingIn(to[place]); there != noSku) {
            if (!faces.rules().allow(there, from[place])) {
                return std::nullopt;
            }
            move.relocations.push_back({there, from[place]});
            move.gain += gainOfSending(there, from[place], faces);
        }
    }
    const auto withHolding = [holding](SlotId slot) { return SkuSlot{holding, slot}; };
    std::ranges::transform(to.subspan(1), std::back_inserter(move.gained), withHolding);
    std::ranges::transform(std::span(from).subspan(1), std::back_inserter(move.givenUp), withHolding);
    return move;
}

} // namespace

std::vector<RatedStage> facingsToHandOver(FacePlan& faces) {
    constexpr std::size_t mostTakersTried = 200;
    const std::vector<SkuId> takers =
        faces.busiest(mostTakersTried, [&](SkuId holding) { return !faces.hasFacings(holding); });
    std::vector<RatedStage> offers;
    for (const SkuId holding : wideFacesIn(faces)) {
        const std::vector<SlotId> face = faces.slotsOf(holding);
        std::vector<RatedStage> candidates;
        for (const SlotId facing : std::span(face).subspan(1)) {
            if (!isAtAnEndOf(face, facing, faces.rules().floor())) {
                continue;
            }
            std::vector<SlotId> rest = face;
            std::erase(rest, facing);
            const Metres lost = faces.costOf(holding, rest) - faces.costOf(holding, face);
            for (const SkuId taker : takers) {
                if (!areOfOneSku(taker, holding, faces) && faces.rules().allow(taker, facing)) {
                    candidates.push_back({{{taker, facing}},
                                          gainOfSending(taker, facing, faces) - lost,
                                          {},
                                          {{holding, facing}}});
                }
            }
        }
        addBestOf(std::move(candidates), faces, offers);
    }
    return offers;
}

std::vector<RatedStage> wideFacesToMove(FacePlan& faces, Random& random) {
    constexpr std::size_t triesInAll = 30'000;
    const std::vector<SkuId> wide = wideFacesIn(faces);
    const IdRange<SlotId> everywhere = faces.rules().floor().allSlots();
    const std::size_t stride = 1 + everywhere.size() * wide.size() / triesInAll;
    std::vector<RatedStage> offers;
    for (const SkuId holding : wide) {
        const std::size_t width = faces.slotsOf(holding).size();
        std::vector<RatedStage> candidates;
        for (std::size_t block = 0; block < everywhere.size(); block += stride) {
            const SlotId first = everywhere[std::min(block + random.below(stride), everywhere.size() - 1)];
            const std::vector<SlotId> row = rowFor(holding, first, width, faces);
            for (std::size_t count = 1; count <= row.size(); ++count) {
                if (std::optional<RatedStage> move =
                        moveOfFace(holding, std::span(row).first(count), faces)) {
                    candidates.push_back(std::move(*move));
                }
            }
        }
        addBestOf(std::move(candidates), faces, offers);
    }
    return offers;
}

} // namespace reslot
