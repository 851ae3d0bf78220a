#include "core/simulation/shifts/cut_offs.h"

#include "core/base/errors.h"
#include "core/base/settings/lists.h"
#include "core/simulation/shifts/shift_settings.h"

#include <algorithm>
#include <cmath>
#include <regex>

namespace reslot {

namespace {

/// "15:00", "15" or "3 pm".
Seconds timeOfDayIn(const std::string& text) {
    static const std::regex form(R"((\d\d?)(?::([0-5]\d))? ?(?:([ap])m)?)", std::regex::icase);
    constexpr std::size_t longest = 8;
    std::smatch parts;
    if (text.size() <= longest && std::regex_match(text, parts, form)) {
        const int hour = std::stoi(parts[1]);
        const Seconds minutes = parts[2].matched ? std::stoi(parts[2]) * oneMinute : 0;
        if (parts[3].matched && hour >= 1 && hour <= 12) {
            return (hour % 12 + (lowerCase(parts[3].str()) == "p" ? 12 : 0)) * oneHour + minutes;
        }
        if (!parts[3].matched && hour * oneHour + minutes <= 24 * oneHour) {
            return hour * oneHour + minutes;
        }
    }
    throw InputError(
        say("The cut-off %1 (cut_offs) is not a time of day. Write it like 15:00.", inQuotes(text)));
}

} // namespace

std::vector<Seconds> cutOffsIn(const Settings& settings) {
    std::vector<Seconds> cutOffs;
    for (const std::string_view part : partsOf(settings[setting::cutOffs])) {
        cutOffs.push_back(timeOfDayIn(std::string(part)));
    }
    std::ranges::sort(cutOffs);
    return cutOffs;
}

std::vector<Seconds> dueTimesOf(const Orders& orders, std::span<const Seconds> arrivals,
                                const Settings& settings) {
    const std::vector<Seconds> cutOffs = cutOffsIn(settings);
    if (cutOffs.empty() && !orders.haveDueTimes()) {
        return {};
    }
    const Seconds day = 24 * oneHour;
    const Seconds lead = cutOffs.empty() ? 0 : settings[setting::cutOffLeadMinutes] * oneMinute;
    std::vector<Seconds> dueTimes(arrivals.size(), std::numeric_limits<Seconds>::infinity());
    for (std::size_t order = 0; order < arrivals.size(); ++order) {
        if (const Orders::Due own = orders.due(order)) {
            const Seconds endOfDay = cutOffs.empty() ? day : cutOffs.back();
            dueTimes[order] = Seconds(*own) + (*own % secondsPerDay == 0 ? endOfDay : 0);
            continue;
        }
        for (const Seconds cutOff : cutOffs) {
            dueTimes[order] =
                std::min(dueTimes[order], cutOff + std::ceil((arrivals[order] + lead - cutOff) / day) * day);
        }
    }
    return dueTimes;
}

} // namespace reslot
