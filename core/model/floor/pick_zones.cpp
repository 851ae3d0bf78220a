#include "core/model/floor/pick_zones.h"

#include "core/base/text.h"
#include "core/base/words.h"

#include <algorithm>

namespace reslot {

std::string PickZones::labelOf(PickZoneId zone) const {
    return names[zone].empty() ? say("No zone") : names[zone];
}

std::optional<PickZoneId> PickZones::find(std::string_view name) const {
    for (PickZoneId zone = 0; zone < names.size(); ++zone) {
        if (lowerCase(labelOf(zone)) == lowerCase(name)) {
            return zone;
        }
    }
    return std::nullopt;
}

} // namespace reslot
