#include "core/methods/slotting/forward/fluid_model.h"

#include <cmath>

namespace reslot {
namespace {

double claimOf(double flow, SpaceRule rule) {
    if (rule == SpaceRule::EqualSpace) {
        return 1;
    }
    return rule == SpaceRule::EqualTime ? flow : std::sqrt(flow);
}

} // namespace

std::vector<double> spacesFor(std::span<const double> flows, double volume, SpaceRule rule) {
    double claims = 0;
    for (const double flow : flows) {
        claims += claimOf(flow, rule);
    }
    std::vector<double> spaces;
    for (const double flow : flows) {
        spaces.push_back(volume * claimOf(flow, rule) / claims);
    }
    return spaces;
}

std::vector<double> refillsOfEachPrefix(std::span<const double> flows, double volume, SpaceRule rule) {
    double claims = 0;
    double flowsPerClaim = 0;
    std::vector<double> refills;
    for (const double flow : flows) {
        claims += claimOf(flow, rule);
        flowsPerClaim += flow / claimOf(flow, rule);
        refills.push_back(claims * flowsPerClaim / volume);
    }
    return refills;
}

} // namespace reslot
