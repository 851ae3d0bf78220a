#include "core/model/building/building.h"

#include "core/base/words.h"

namespace reslot {

Footprint Part::footprint(Metres from, Metres to) const {
    const Metres depth = as<part::Rack>()->depth;
    return {line().at(halfway(from, to)) - facing() * (depth.value() / 2), line().direction(), to - from,
            depth};
}

Bounds Building::bounds() const {
    Bounds all;
    for (const Part& one : parts) {
        for (const Point point : one.is<part::Rack>() ? one.footprint().outline() : one.points) {
            all.include(point);
        }
    }
    return all;
}

std::string Building::storeyName(int storey) const {
    if (!storeys[storey].name.empty()) {
        return storeys[storey].name;
    }
    return storey == 0 ? say("Ground") : say("Storey %1", storey);
}

std::string Building::describe(const StoreyPoint& place) const {
    const std::string point = say("x %1 m, y %2 m", fixed(place.point.x, 1), fixed(place.point.y, 1));
    return storeys.size() > 1 ? message(point, " (", storeyName(place.storey), ")") : point;
}

} // namespace reslot
