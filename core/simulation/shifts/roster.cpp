#include "core/simulation/shifts/roster.h"

#include "core/base/errors.h"
#include "core/base/words.h"
#include "core/model/demand/orders.h"
#include "core/simulation/shifts/shift_settings.h"

namespace reslot {
namespace {

constexpr Seconds wholeDay = static_cast<double>(secondsPerDay);

} // namespace

Roster::Roster(const Settings& settings)
    : start_(settings[setting::shiftStart] * oneHour), length_(settings[setting::shiftHours] * oneHour),
      shifts_(settings[setting::shifts]), break_(settings[setting::breakMinutes] * oneMinute) {
    if (shifts_ * length_ > wholeDay) {
        throw InputError(
            say("%1 shifts of %2 hours do not fit in a day.", shifts_, settings[setting::shiftHours]));
    }
    if (2 * break_ >= length_) {
        throw InputError(
            say("A break of %1 minutes must be shorter than half a shift.", settings[setting::breakMinutes]));
    }
}

Seconds Roster::nextOnDuty(Seconds time) const {
    const Seconds dayStart = start_ + std::max(std::floor((time - start_) / wholeDay), 0.0) * wholeDay;
    return time < dayStart + shifts_ * length_ ? std::max(time, dayStart) : dayStart + wholeDay;
}

Seconds Roster::startOfShiftAt(Seconds time) const {
    const Seconds dayStart = start_ + std::floor((time - start_) / wholeDay) * wholeDay;
    return dayStart + std::floor((time - dayStart) / length_) * length_;
}

Seconds Roster::nextStart(std::size_t post, Seconds free, Seconds time, Seconds lastStart) const {
    time = nextOnDuty(std::max(time, free));
    const Seconds shiftStart = startOfShiftAt(time);
    const Seconds due = shiftStart + breakOffsetOf(post);
    // A tour that began after it was due shows that it has been taken.
    if (time < due || lastStart >= due) {
        return time;
    }
    return nextOnDuty(std::max(time, std::min(std::max(due, free) + break_, shiftStart + length_)));
}

Seconds Roster::presenceUntil(Seconds time) const {
    const double days = std::floor((time - start_) / wholeDay);
    return days * shifts_ * length_ + std::min(time - start_ - days * wholeDay, shifts_ * length_);
}

Seconds Roster::dutyUntil(Seconds time) const {
    const Seconds present = presenceUntil(time);
    return present - std::round(present / length_) * break_;
}

} // namespace reslot
