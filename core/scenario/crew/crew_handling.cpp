#include "core/scenario/crew/crew_handling.h"

#include "core/model/run_settings.h"
#include "core/model/size_settings.h"

#include <cmath>

namespace reslot {

CrewHandling::CrewHandling(const Setup& setup) : setup_(setup) {
    if (!setup.rules.haveSizes() || setup.settings()[setting::moveCost] == MoveCost::Flat) {
        flat_ = setup.settings()[setting::moveSeconds];
    }
}

Seconds CrewHandling::timeOf(const CrewStep& step) const {
    if (flat_) {
        return *flat_;
    }
    const Settings& settings = setup_.settings();
    const Fit& fit = setup_.rules.fit();
    // Out of a reserve with no addresses it is a first refill.
    if (step.from.kind == Address::Kind::SomeReserve) {
        return fit.kindOf(step.to.slot).refill;
    }
    if (!step.units) {
        return settings[setting::unknownLoadSeconds];
    }
    const auto units = static_cast<Units>(std::ceil(*step.units));
    const Packing& packing = fit.packingOf(step.move.sku);
    const bool isFromReserve = step.from.kind == Address::Kind::ReserveLocation;
    if (isFromReserve || step.to.kind == Address::Kind::ReserveLocation) {
        return settings[setting::stepSeconds] +
               ReserveHandling::from(settings).carrying(
                   packing, units, fit.kindOf(isFromReserve ? step.to.slot : step.from.slot));
    }
    return settings[setting::stepSeconds] +
           settings[setting::caseSeconds] * static_cast<double>(casesIn(packing, units));
}

double CrewHandling::shareOfTrolley(const CrewStep& step) const {
    constexpr double mostKilograms = 250;
    constexpr double mostLitres = 500;
    constexpr double shareIfUnknown = 0.25;
    const Fit* fit = setup_.rules.fitIfAny();
    if (fit == nullptr || !step.units || !fit->packingOf(step.move.sku).unit.isKnown()) {
        return shareIfUnknown;
    }
    return *step.units * std::max(fit->unitWeightOf(step.move.sku) / mostKilograms,
                                  fit->packingOf(step.move.sku).unit.litres() / mostLitres);
}

bool CrewHandling::needsForklift(const CrewStep& step) const {
    const Fit* fit = setup_.rules.fitIfAny();
    const auto isOutOfReach = [&](const Address& address) {
        return address.slot != noSlot && setup_.floor->locationOf(address.slot).level > 0 &&
               (address.kind == Address::Kind::ReserveLocation ||
                (fit != nullptr && fit->kindOf(address.slot).takesAPallet()));
    };
    return step.units != 0 && (shareOfTrolley(step) > 1 || isOutOfReach(step.from) || isOutOfReach(step.to));
}

} // namespace reslot
