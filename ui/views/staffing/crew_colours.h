#pragma once

#include "core/simulation/shifts/people.h"
#include "ui/kit/theme/colours.h"

namespace reslot::ui {

/// None is the red of someone who is held up, or the colour of a replenisher or a packer.
inline QColor colourOfZone(PickZoneId zone, const Colours& colours) {
    const std::array choice{colours.policy,   QColor(0x9B5FC0), QColor(0x1B9AAA),
                            colours.baseline, QColor(0xCC79A7), QColor(0x8C6D31)};
    return choice.at(zone % choice.size());
}

inline QColor colourOf(const Person& person, const Colours& colours) {
    if (person.role != Role::Picker) {
        return person.role == Role::Packer ? colours.move : colours.amber;
    }
    return colourOfZone(person.zone.value_or(0), colours);
}

inline bool isHeldUp(Doing doing) {
    return doing == Doing::WaitingForRoom || doing == Doing::WaitingForRefill || doing == Doing::HoldingCart;
}

} // namespace reslot::ui
