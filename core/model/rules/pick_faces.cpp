#include "core/model/rules/pick_faces.h"

#include "core/base/errors.h"
#include "core/base/words.h"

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

PickFaces::PickFaces(const Rules& rules, const RefillRule& rule, IdVector<SkuId, SlotId> homes)
    : rules_(&rules), rule_(rule), homes_(std::move(homes)), isRequested_(homes_.size()) {
    for (const SkuId sku : homes_.ids()) {
        state_.left.append(maximumOf(sku));
    }
}

Units PickFaces::maximumOf(SkuId sku) const {
    const Units holds = rules_->unitsInFace(sku, homes_[sku]);
    return holds == 0 ? 0 : std::max(static_cast<Units>(rule_.maximum * holds + 1e-9), 1);
}

double PickFaces::shareOfARefillUsedBy(SkuId sku) const {
    const Units maximum = maximumOf(sku);
    return maximum == 0
               ? 0
               : std::min((maximum - state_.left[sku]) / (maximum * rule_.shareBrought() / rule_.maximum),
                          1.0);
}

void PickFaces::pick(const OrderLine& line, Work& work) {
    const std::int64_t maximum = maximumOf(line.sku);
    if (maximum == 0) {
        work.reservePicks += homes_[line.sku] == noSlot ? 1 : 0;
        state_.unitsFromReserve += line.units;
    } else if (rule_.when == Refilling::AtMinimum) {
        pickUntilTheRefillComes(line, work);
    } else {
        const std::int64_t lacking = std::max(line.units - state_.left[line.sku], 0);
        const std::int64_t times = (lacking + maximum - 1) / maximum;
        refill(line.sku, times, times * maximum, work);
        state_.left[line.sku] = static_cast<Units>(state_.left[line.sku] + times * maximum - line.units);
    }
}

void PickFaces::pickUntilTheRefillComes(const OrderLine& line, Work& work) {
    Units& left = state_.left[line.sku];
    if (line.units > left) {
        ++work.emptyFaces;
        ++work.reservePicks;
        state_.unitsFromReserve += line.units - left;
    }
    left -= std::min(line.units, left);
    if (!isRequested_[line.sku] && left < maximumOf(line.sku) &&
        left <= rule_.minimum * rules_->unitsInFace(line.sku, homes_[line.sku])) {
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
        state_.left[sku] += brought;
    }
}

void PickFaces::refill(SkuId sku, std::int64_t times, std::int64_t units, Work& work) {
    if (times > 0) {
        work.refills += times;
        work.refilling += rules_->fit().kindOf(homes_[sku]).refill * static_cast<double>(times);
        state_.unitsFromReserve += units;
        refilled_.push_back(sku);
    }
}

void PickFaces::move(SkuId sku, SlotId to) {
    const bool wasInReserve = std::exchange(homes_[sku], to) == noSlot;
    const Units left = wasInReserve ? maximumOf(sku) : std::min(state_.left[sku], maximumOf(sku));
    state_.unitsFromReserve += left - std::exchange(state_.left[sku], left);
}

void PickFaces::startAfresh(SkuId sku, SlotId slot) {
    for (const Request& request : std::exchange(state_.requests, {})) {
        isRequested_[request.sku] = false;
    }
    refilled_.clear();
    homes_[sku] = slot;
    state_.left[sku] = maximumOf(sku);
}

void PickFaces::restore(State state, IdVector<SkuId, SlotId> homes) {
    state_ = std::move(state);
    homes_ = std::move(homes);
    refilled_.clear();
    isRequested_.fill(false);
    for (const Request& request : state_.requests) {
        isRequested_[request.sku] = true;
    }
}

} // namespace reslot
