#include "core/methods/slotting/search/lane_masks.h"

#include "core/methods/slotting/search/bit_sums.h"

#include <bit>
#include <cstring>
#include <utility>

namespace reslot {
namespace {

using Bit = LaneMasks::Bit;
using Word = LaneMasks::Word;
/// Most floors have at most 64 lanes. In place of a count, this lets the compiler drop the loops over words.
using OneWord = std::integral_constant<std::size_t, 1>;

/// The lanes that a tour enters for its other picks, in one word of its mask.
std::uint64_t enteredWithout(const Word* masks, std::size_t word, Bit home) {
    const std::uint64_t own = home / 64 == word ? std::uint64_t{1} << (home % 64) : 0;
    return masks[word].entered & ~(masks[word].single & own);
}

struct Reach {
    Bit lowest;
    Bit highest;

    void include(std::uint64_t mask, std::size_t word) {
        if (mask != 0) {
            lowest = std::min(lowest, static_cast<Bit>(64 * word + std::countr_zero(mask)));
            highest = std::max(highest, static_cast<Bit>(64 * word + 63 - std::countl_zero(mask)));
        }
    }
};

struct Tally {
    Word* masks;
    std::size_t bits;
    Bit home;
    Bit depot;
    std::uint32_t mark;
    float* entered;
    /// The weight of the tours whose lowest lane it is, less those whose highest it is.
    float* turning;
};

/// Adds up, for each lane, the weight of the tours that enter it anyway, and of those that turn there.
/// Returns the weight of them all. The search spends most of its time here. Eight lanes are added at once,
/// each in the same order on any processor.
[[gnu::always_inline]] inline float tallyInWords(std::span<const std::uint32_t> tours, const Tally tally) {
    const std::size_t words = (tally.bits + 63) / 64;
    float all = 0;
    for (const std::uint32_t tour : tours) {
        const float weight = tally.masks[words * tour].weight;
        tally.masks[words * tour].mark = tally.mark;
        Reach reach{tally.depot, tally.depot};
        for (std::size_t word = 0; word < words; ++word) {
            std::uint64_t mask = enteredWithout(tally.masks + words * tour, word, tally.home);
            reach.include(mask, word);
            for (std::size_t first = 64 * word; first < std::min(tally.bits, 64 * word + 64);
                 first += 8, mask >>= 8U) {
                addWhereSet(static_cast<std::uint8_t>(mask), weight, tally.entered + first);
            }
        }
        tally.turning[reach.lowest] += weight;
        tally.turning[reach.highest] -= weight;
        all += weight;
    }

    return all;
}

/// The same for so few lanes that their sums stay in registers.
template <std::size_t... Byte>
[[gnu::always_inline]] inline float tallyInBytes(std::span<const std::uint32_t> tours, const Tally tally,
                                                 std::index_sequence<Byte...> /*bytes*/) {
    std::array<EightSums, sizeof...(Byte)> entered{};

    float all = 0;
    const std::uint64_t depot = std::uint64_t{1} << tally.depot;
    for (const std::uint32_t tour : tours) {
        const float weight = tally.masks[tour].weight;
        tally.masks[tour].mark = tally.mark;
        const std::uint64_t mask = enteredWithout(tally.masks + tour, 0, tally.home);
        (addWhereSet(static_cast<std::uint8_t>(mask >> (8 * Byte)), weight, std::get<Byte>(entered)), ...);
        tally.turning[std::countr_zero(mask | depot)] += weight;
        tally.turning[63 - std::countl_zero(mask | depot)] -= weight;
        all += weight;
    }
    std::memcpy(tally.entered, entered.data(), sizeof entered);

    return all;
}

RESLOT_WIDEST_VECTORS float tallyTours(std::span<const std::uint32_t> tours, const Tally& tally) {
    if (tally.bits <= 24) {
        return tallyInBytes(tours, tally, std::make_index_sequence<3>());
    }
    if (tally.bits <= 40) {
        return tallyInBytes(tours, tally, std::make_index_sequence<5>());
    }
    return tally.bits <= 64 ? tallyInBytes(tours, tally, std::make_index_sequence<8>())
                            : tallyInWords(tours, tally);
}

} // namespace

LaneMasks::LaneMasks(const Floor& floor, const TourSet& tours, const Plan& plan, Metres perLane,
                     bool hasReserve)
    : floor_(floor), tours_(tours), perLane_(static_cast<float>(perLane.value())),
      reserveBits_(hasReserve ? 1 : 0), words_((floor.lanes().size() + reserveBits_ + 63) / 64),
      xs_(floor.lanes().size() + reserveBits_), depotBit_(floor.layout().depotAisle * floor.blockCount()),
      masks_(words_ * tours.size()), picks_(xs_.size() * tours.size()), entered_(64 * words_),
      turning_(xs_.size()) {
    for (const LaneId lane : floor.lanes()) {
        xs_[bitOf(lane)] =
            static_cast<float>((floor.grid().aisleX(floor.aisleOf(lane)) - floor.depot().x).value());
    }
    IdVector<SkuId, Bit> homes;
    for (const SlotId slot : plan) {
        homes.append(positionOf(slot).lane);
    }
    for (std::size_t tour = 0; tour < tours.size(); ++tour) {
        masks_[words_ * tour].weight = tours.weights()[tour];
        if (hasReserve) {
            addPick(tour, depotBit_, 2);
        }
        for (const SkuId sku : tours.skusOf(tour)) {
            addPick(tour, homes[sku], 1);
        }
    }
}

void LaneMasks::priceEveryLane(SkuId sku, Bit home, std::span<float> prices) {
    std::ranges::fill(entered_, 0);
    std::ranges::fill(turning_, 0);
    const float all = tallyTours(tours_.toursWith(sku), {masks_.data(), xs_.size(), home, depotBit_, ++mark_,
                                                         entered_.data(), turning_.data()});

    // Each step away from the depot is a detour for the tours that do not pass there anyway.
    float reach = 0;
    float passing = 0;
    for (std::size_t lane = 0; lane < xs_.size(); ++lane) {
        if (lane > 0) {
            passing += turning_[lane - 1];
            const float step = (all - passing) * (xs_[lane] - xs_[lane - 1]);
            reach += lane > depotBit_ ? step : -step;
        }
        prices[lane] = 2 * reach - perLane_ * entered_[lane];
    }
    const float atHome = prices[home];
    for (float& price : prices) {
        price -= atHome;
    }
}

double LaneMasks::changeOfSwap(Bit home, SkuId displaced, Bit other) const {
    const auto sumOver = [&](auto words) {
        double change = 0;
        for (const std::uint32_t tour : tours_.toursWith(displaced)) {
            // A tour with both SKUs stays as it is, so what was priced for it is taken back.
            change += masks_[words * tour].weight * (masks_[words * tour].mark == mark_
                                                         ? -changeOfMove(tour, home, other, words)
                                                         : changeOfMove(tour, other, home, words));
        }
        return change;
    };
    return words_ == 1 ? sumOver(OneWord()) : sumOver(words_);
}

template <class Words>
inline float LaneMasks::changeOfMove(std::size_t tour, Bit from, Bit to, Words words) const {
    const Word* masks = &masks_[words * tour];
    Reach reach{depotBit_, depotBit_};
    for (std::size_t word = 0; word < words; ++word) {
        reach.include(enteredWithout(masks, word, from), word);
    }
    const Bit lowest = reach.lowest;
    const Bit highest = reach.highest;
    const auto costIn = [&](Bit lane) {
        const auto isNew = static_cast<float>(
            ~(enteredWithout(masks, words == 1 ? 0 : lane / 64, from) >> (lane % 64)) & 1U);
        return perLane_ * isNew + 2 * (xs_[std::max(lane, highest)] - xs_[std::min(lane, lowest)]);
    };
    return costIn(to) - costIn(from);
}

void LaneMasks::move(SkuId sku, Bit from, Bit to) {
    for (const std::uint32_t tour : tours_.toursWith(sku)) {
        addPick(tour, from, -1);
        addPick(tour, to, 1);
    }
}

void LaneMasks::addPick(std::size_t tour, Bit lane, int picks) {
    std::uint16_t& count = picks_[lane * tours_.size() + tour];
    count = static_cast<std::uint16_t>(count + picks);
    Word& word = masks_[words_ * tour + lane / 64];
    const std::uint64_t others = ~(std::uint64_t{1} << (lane % 64));
    word.entered = (word.entered & others) | (static_cast<std::uint64_t>(count > 0) << (lane % 64));
    word.single = (word.single & others) | (static_cast<std::uint64_t>(count == 1) << (lane % 64));
}

} // namespace reslot
