#include "core/model/rules/pick_faces.h"

#include "core/base/errors.h"
#include "core/base/words.h"
#include "core/model/rules/facings.h"

#include <map>

namespace reslot {

RefillRule RefillRule::from(const Settings& settings) {
    if (settings[setting::refilling] == Refilling::WhenEmpty) {
        return {};
    }
    if (settings[setting::refillMinimum] >= settings[setting::refillMaximum]) {
        throw InputError(say("A face's minimum of %1 % must be below its maximum of %2 %.",
                             settings[setting::refillMinimum], settings[setting::refillMaximum]));
    }
    return {Refilling::AtMinimum, settings.share(setting::refillMinimum),
            settings.share(setting::refillMaximum), settings[setting::refillDelay]};
}

PickFaces::PickFaces(const Rules& rules, const RefillRule& rule, const Stock& stock)
    : rules_(&rules), rule_(rule) {
    for (const SkuId sku : stock.skus()) {
        levels_.append(filledFacesOf(sku, stock));
    }
}

PickFaces::Level PickFaces::filled(SkuId sku, Face face) const {
    if (face.capacity == 0) {
        return {std::move(face)};
    }
    const Units maximum = std::max(static_cast<Units>(rule_.maximum * face.capacity + 1e-9), 1);
    const Seconds refillTime = rules_->refillTimeOf(sku, face.slot(), rule_.unitsBroughtTo(face.capacity));
    return {std::move(face), maximum, maximum, refillTime};
}

PickFaces::Levels PickFaces::filledFacesOf(SkuId sku, const Stock& stock) const {
    Levels levels;
    for (Face& face : facesOf(sku, stock, &rules_->fit())) {
        levels.push_back(filled(sku, std::move(face)));
    }
    return levels;
}

PickFaces::Level& PickFaces::levelAt(SkuId sku, SlotId slot) {
    Levels& levels = levels_[sku];
    const auto found =
        std::ranges::find_if(levels, [slot](const Level& level) { return level.face.has(slot); });
    return found != levels.end()
               ? *found
               : levels.emplace_back(filled(sku, {{slot}, rules_->fit().unitsIn(sku, slot)}));
}

Units PickFaces::capacityOf(SkuId sku) const {
    Units capacity = 0;
    for (const Level& level : levels_[sku]) {
        capacity = std::min(capacity + level.face.capacity, Orders::maxUnits);
    }
    return capacity;
}

Units PickFaces::unitsLeft(SkuId sku) const {
    Units left = 0;
    for (const Level& level : levels_[sku]) {
        left = std::min(left + level.left, Orders::maxUnits);
    }
    return left;
}

double PickFaces::shareLeftAt(SkuId sku, SlotId slot) const {
    for (const Level& level : levels_[sku]) {
        if (level.face.has(slot) && level.face.capacity > 0) {
            return static_cast<double>(level.left) / level.face.capacity;
        }
    }
    return 1;
}

double PickFaces::shareOfARefillUsedBy(const Level& level) const {
    return level.maximum == 0 ? 0
                              : std::min((level.maximum - level.left) /
                                             (level.maximum * rule_.shareBrought() / rule_.maximum),
                                         1.0);
}

void PickFaces::setUnitsLeft(Level& level, Units units, Work& work) const {
    const double usedBefore = shareOfARefillUsedBy(level);
    level.left = units;
    if (const double used = shareOfARefillUsedBy(level) - usedBefore;
        rule_.count == RefillCount::InTheLongRun && used != 0) {
        work.partRefills += used;
        work.refilling += level.refillTime * used;
    }
}

void PickFaces::fetchFromReserve(SkuId sku, Work& work) const {
    ++work.reservePicks;
    work.reserveTrips += rules_->reserveTripOf(sku);
}

void PickFaces::pick(const OrderLine& line, SlotId slot, Work& work) {
    if (slot == noSlot) {
        fetchFromReserve(line.sku, work);
        unitsFromReserve_ += line.units;
        return;
    }
    Level& level = levelAt(line.sku, slot);
    if (level.maximum == 0) {
        unitsFromReserve_ += line.units;
    } else if (rule_.when == Refilling::AtMinimum) {
        pickUntilTheRefillComes(line, level, work);
    } else {
        const std::int64_t lacking = std::max(line.units - level.left, 0);
        const std::int64_t times = (lacking + level.maximum - 1) / level.maximum;
        refill(line.sku, level, times, times * level.maximum, work);
        setUnitsLeft(level, static_cast<Units>(level.left + times * level.maximum - line.units), work);
    }
}

void PickFaces::pickUntilTheRefillComes(const OrderLine& line, Level& level, Work& work) {
    if (line.units > level.left) {
        ++work.emptyFaces;
        fetchFromReserve(line.sku, work);
        unitsFromReserve_ += line.units - level.left;
    }
    setUnitsLeft(level, level.left - std::min(line.units, level.left), work);
    if (!level.isRequested && level.left < level.maximum &&
        level.left <= rule_.minimum * level.face.capacity) {
        level.isRequested = true;
        requests_.push_back({{line.sku, level.face.slot()}, ordersPicked_ + 1 + rule_.delayInOrders});
    }
}

void PickFaces::finishOrders(std::size_t orders, Work& work) {
    ordersPicked_ += static_cast<std::int64_t>(orders);
    for (; !requests_.empty() && requests_.front().dueAtOrder <= ordersPicked_; requests_.pop_front()) {
        const auto [sku, slot] = requests_.front().face;
        Level& level = levelAt(sku, slot);
        level.isRequested = false;
        const Units brought = level.maximum - level.left;
        refill(sku, level, brought > 0 ? 1 : 0, brought, work);
        setUnitsLeft(level, level.maximum, work);
    }
}

void PickFaces::refill(SkuId sku, const Level& level, std::int64_t times, std::int64_t units, Work& work) {
    if (times > 0) {
        work.refills += times;
        work.refilling += level.refillTime * static_cast<double>(times);
        unitsFromReserve_ += units;
        refilled_.push_back({sku, level.face.slot(), level.refillTime * static_cast<double>(times)});
    }
}

void PickFaces::follow(SkuId sku, const Stock& stock) {
    unitsFromReserve_ -= unitsLeft(sku);
    Levels before = std::exchange(levels_[sku], filledFacesOf(sku, stock));
    std::map<SlotId, SlotId> wentTo;
    const auto takeOver = [&](Level& level, const Levels::iterator& former) {
        if (former == before.end()) {
            return false;
        }
        level.left = std::min(former->left, level.maximum);
        level.isRequested = former->isRequested;
        wentTo[former->face.slot()] = level.face.slot();
        before.erase(former);
        return true;
    };
    std::vector<Level*> moved;
    for (Level& level : levels_[sku]) {
        if (!takeOver(level, std::ranges::find_if(before, [&](const Level& one) {
                          return level.face.has(one.face.slot());
                      }))) {
            moved.push_back(&level);
        }
    }
    std::ranges::for_each(moved, [&](Level* level) { takeOver(*level, before.begin()); });
    unitsFromReserve_ += unitsLeft(sku);

    // A refill that is on its way goes after its face.
    std::erase_if(requests_, [&](const Request& request) {
        return request.face.sku == sku && !wentTo.contains(request.face.slot);
    });
    for (Request& request : requests_) {
        if (request.face.sku == sku) {
            request.face.slot = wentTo.at(request.face.slot);
        }
    }
}

PickFaces::State PickFaces::state() const {
    State state{{}, requests_, ordersPicked_, unitsFromReserve_};
    for (const Levels& levels : levels_) {
        std::ranges::transform(levels, std::back_inserter(state.left), &Level::left);
    }
    return state;
}

void PickFaces::restore(const State& state, const Stock& stock) {
    auto left = state.left.begin();
    for (const SkuId sku : stock.skus()) {
        levels_[sku] = filledFacesOf(sku, stock);
        std::ranges::for_each(levels_[sku], [&left](Level& level) { level.left = *left++; });
    }
    requests_ = state.requests;
    ordersPicked_ = state.ordersPicked;
    unitsFromReserve_ = state.unitsFromReserve;
    refilled_.clear();
    for (const Request& request : requests_) {
        levelAt(request.face.sku, request.face.slot).isRequested = true;
    }
}

} // namespace reslot
