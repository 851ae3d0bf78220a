#include "core/settings/floor_settings.h"

namespace reslot {

SettingList floorSettings() {
    using namespace setting;
    return {&aisles,     &bays,     &levels, &blocks,     &skusPerSlot,    &unitsPerSlot,
            &aislePitch, &bayWidth, &endGap, &depotAisle, &depotCrossAisle};
}

Layout layoutFrom(const Settings& settings) {
    return {.aisles = settings[setting::aisles],
            .bays = settings[setting::bays],
            .levels = settings[setting::levels],
            .blocks = settings[setting::blocks],
            .skusPerSlot = settings[setting::skusPerSlot],
            .unitsPerSlot = settings[setting::unitsPerSlot],
            .aislePitch = settings[setting::aislePitch],
            .bayWidth = settings[setting::bayWidth],
            .endGap = settings[setting::endGap],
            .depotAisle = settings[setting::depotAisle] - 1,
            .depotCrossAisle = settings[setting::depotCrossAisle]};
}

} // namespace reslot
