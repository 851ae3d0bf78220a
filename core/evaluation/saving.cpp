#include "core/evaluation/saving.h"

#include <cmath>

namespace reslot {

namespace {

Estimate inPercent(double saved, double margin, double whole) {
    return whole > 0 ? Estimate{100 * saved / whole, 100 * margin / whole} : Estimate();
}

} // namespace

Estimate Saving::hoursPercent() const {
    return inPercent(time.total().value(), timeMargin.value(), timeBefore.total().value());
}

Estimate Saving::walkingPercent() const {
    return inPercent(walking.value(), walkingMargin.value(), walkingBefore.value());
}

Saving Saving::share(double part) const {
    return {time.times(part), walking * part, timeMargin * std::sqrt(part), walkingMargin * std::sqrt(part),
            timeBefore,       walkingBefore};
}

Saving savingBetween(const Measurement& before, const Measurement& after) {
    const Labour& labour = before.labour;
    std::vector<double> sizes;
    std::vector<double> metres;
    std::vector<double> seconds;
    for (std::size_t period = 0; period < before.work.size(); ++period) {
        // A period with no tour says nothing about chance.
        if (const Work saved = before.work[period] - after.work[period];
            before.work[period].tours > 0 || saved != Work()) {
            sizes.push_back(before.work[period].distance.value());
            metres.push_back(saved.distance.value());
            seconds.push_back(labour.timeFor(saved).value());
        }
    }
    const Work whole = before.total();
    const Work saved = whole - after.total();
    return {.time = labour.timeByTask(saved),
            .walking = saved.distance,
            .timeMargin = sumOverTime(seconds, sizes).margin,
            .walkingMargin = sumOverTime(metres, sizes).margin,
            .timeBefore = labour.timeByTask(whole),
            .walkingBefore = whole.distance};
}

} // namespace reslot
