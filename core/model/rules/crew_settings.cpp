#include "core/model/rules/crew_settings.h"

#include "core/base/errors.h"
#include "core/base/settings/lists.h"
#include "core/base/text.h"
#include "core/base/words.h"

#include <numeric>

namespace reslot {

std::vector<int> zoneCrewsOf(const PickZones& zones, const Settings& settings) {
    std::vector<int> crews;
    for (const auto& [name, number] : namedValuesIn(settings, setting::zonePickers, "North=3")) {
        const std::optional<PickZoneId> zone = zones.find(name);
        if (!zone) {
            throw InputError(say(
                "%1: there is no zone %2. The floor has %3.", setting::zonePickers.fullName(), inQuotes(name),
                someOf(std::vector<std::string_view>(zones.names.begin(), zones.names.end()))));
        }
        crews.resize(zones.names.size());
        crews[*zone] = std::get<int>(setting::pickers.parse(number));
    }
    if (const int all = std::reduce(crews.begin(), crews.end());
        !crews.empty() && (all == 0 || all > setting::pickers.most)) {
        throw InputError(say("%1 must add up to between 1 and %2.", setting::zonePickers.fullName(),
                             setting::pickers.most));
    }
    return crews;
}

int crewOn(const Floor& floor, const Settings& settings) {
    if (const int given = settings[setting::pickers]; given > 0 || floor.zoning() == nullptr) {
        return given;
    }
    const std::vector<int> crews = zoneCrewsOf(floor.zoning()->zones, settings);
    return std::reduce(crews.begin(), crews.end());
}

} // namespace reslot
