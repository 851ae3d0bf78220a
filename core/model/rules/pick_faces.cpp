#include "core/model/rules/pick_faces.h"

#include "core/base/errors.h"
#include "core/base/words.h"
#include "core/model/rules/facings.h"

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

PickFaces::PickFaces(const Fit& fit, const RefillRule& rule, const Stock& stock)
    : fit_(&fit), rule_(rule), isRequested_(stock.skus().size()) {
    for (const SkuId sku : stock.skus()) {
        faces_.append(faceAt(stock.homeOf(sku), sku, stock));
        state_.left.append(maximumOf(sku));
    }
}

PickFaces::Face PickFaces::faceAt(SlotId slot, SkuId sku, const Stock& stock) const {
    if (slot == noSlot || fit_->unitsIn(sku, slot) == 0) {
        return {slot, 0};
    }
    const std::vector<SlotId> face = pickFaceOf(sku, stock);
    if (std::ranges::count(face, slot) == 0) {
        return {slot, fit_->unitsIn(sku, slot)};
    }
    Units capacity = 0;
    for (const SlotId facing : face) {
        capacity = std::min(capacity + fit_->unitsIn(sku, facing), Orders::maxUnits);
    }
    return {slot, capacity};
}

Units PickFaces::maximumOf(SkuId sku) const {
    const Units holds = capacityOf(sku);
    return holds == 0 ? 0 : std::max(static_cast<Units>(rule_.maximum * holds + 1e-9), 1);
}

double PickFaces::shareOfARefillUsedBy(SkuId sku) const {
    const Units maximum = maximumOf(sku);
    return maximum == 0
               ? 0
               : std::min((maximum - state_.left[sku]) / (maximum * rule_.shareBrought() / rule_.maximum),
                          1.0);
}

void PickFaces::setUnitsLeft(SkuId sku, Units units, Work& work) {
    const double usedBefore = shareOfARefillUsedBy(sku);
    state_.left[sku] = units;
    if (const double used = shareOfARefillUsedBy(sku) - usedBefore;
        rule_.count == RefillCount::InTheLongRun && used != 0) {
        work.partRefills += used;
        work.refilling += fit_->kindOf(faces_[sku].slot).refill * used;
    }
}

void PickFaces::pick(const OrderLine& line, Work& work) {
    const std::int64_t maximum = maximumOf(line.sku);
    if (maximum == 0) {
        work.reservePicks += faces_[line.sku].slot == noSlot ? 1 : 0;
        state_.unitsFromReserve += line.units;
    } else if (rule_.when == Refilling::AtMinimum) {
        pickUntilTheRefillComes(line, work);
    } else {
        const std::int64_t lacking = std::max(line.units - state_.left[line.sku], 0);
        const std::int64_t times = (lacking + maximum - 1) / maximum;
        refill(line.sku, times, times * maximum, work);
        setUnitsLeft(line.sku, static_cast<Units>(state_.left[line.sku] + times * maximum - line.units),
                     work);
    }
}

void PickFaces::pickUntilTheRefillComes(const OrderLine& line, Work& work) {
    const Units& left = state_.left[line.sku];
    if (line.units > left) {
        ++work.emptyFaces;
        ++work.reservePicks;
        state_.unitsFromReserve += line.units - left;
    }
    setUnitsLeft(line.sku, left - std::min(line.units, left), work);
    if (!isRequested_[line.sku] && left < maximumOf(line.sku) &&
        left <= rule_.minimum * capacityOf(line.sku)) {
        isRequested_[line.sku] = true;
        state_.requests.push_back({line.sku, state_.ordersPicked + 1 + rule_.delayInOrders});
    }
}

void PickFaces::finishOrders(std::size_t orders, Work& work) {
    state_.ordersPicked += static_cast<std::int64_t>(orders);
    for (; !state_.requests.empty() && state_.requests.front().dueAtOrder <= state_.ordersPicked;
         state_.requests.pop_front()) {
        const SkuId sku = state_.requests.front().sku;
        isRequested_[sku] = false;
        const Units brought = maximumOf(sku) - state_.left[sku];
        refill(sku, brought > 0 ? 1 : 0, brought, work);
        setUnitsLeft(sku, maximumOf(sku), work);
    }
}

void PickFaces::refill(SkuId sku, std::int64_t times, std::int64_t units, Work& work) {
    if (times > 0) {
        work.refills += times;
        work.refilling += fit_->kindOf(faces_[sku].slot).refill * static_cast<double>(times);
        state_.unitsFromReserve += units;
        refilled_.push_back(sku);
    }
}

void PickFaces::move(SkuId sku, SlotId to, const Stock& stock) {
    const bool wasInReserve = std::exchange(faces_[sku], faceAt(to, sku, stock)).slot == noSlot;
    const Units left = wasInReserve ? maximumOf(sku) : std::min(state_.left[sku], maximumOf(sku));
    state_.unitsFromReserve += left - std::exchange(state_.left[sku], left);
}

void PickFaces::restore(State state, const Stock& stock) {
    state_ = std::move(state);
    for (const SkuId sku : stock.skus()) {
        faces_[sku] = faceAt(stock.homeOf(sku), sku, stock);
    }
    refilled_.clear();
    isRequested_.fill(false);
    for (const Request& request : state_.requests) {
        isRequested_[request.sku] = true;
    }
}

} // namespace reslot
