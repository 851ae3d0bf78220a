#include "core/base/jobs/budget.h"

#include <algorithm>

namespace reslot {

Budget Budget::from(const Settings& settings, std::int64_t usualSteps) {
    const Budget given{settings[setting::seconds], settings[setting::iterations]};
    return given.seconds > 0 || given.steps > 0 ? given : Budget{0, std::max<std::int64_t>(usualSteps, 1)};
}

Budget Budget::share(double part) const {
    // Never down to 0, which would lift the limit.
    return {seconds > 0 ? std::max<Seconds>(seconds * part, 1e-9) : 0,
            steps > 0 ? std::max<std::int64_t>(std::llround(static_cast<double>(steps) * part), 1) : 0};
}

Settings withUsualEffort(Settings settings) {
    settings.reset(setting::seconds);
    settings.reset(setting::iterations);
    return settings;
}

Pace::Pace(const Budget& budget, std::stop_token stop)
    : budget_(budget), stop_(std::move(stop)), start_(std::chrono::steady_clock::now()) {}

bool Pace::look() {
    const double ofSteps = budget_.steps > 0 ? static_cast<double>(std::max<std::int64_t>(steps_ - 1, 0)) /
                                                   static_cast<double>(budget_.steps)
                                             : 0;
    const double ofTime = budget_.seconds > 0 ? secondsSince(start_) / budget_.seconds : 0;
    fraction_ = std::min(std::max(ofSteps, ofTime), 1.0);
    return fraction_ < 1 && !stop_.stop_requested();
}

Seconds timeLeftOf(Seconds limit, std::chrono::steady_clock::time_point start) {
    return limit > 0 ? std::max<Seconds>(limit - secondsSince(start), 1e-9) : 0;
}

Seconds secondsSince(std::chrono::steady_clock::time_point start) {
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

} // namespace reslot
