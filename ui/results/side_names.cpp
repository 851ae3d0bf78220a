#include "ui/results/side_names.h"

#include "core/reslotting/policies.h"

namespace reslot::ui {

QString SideNames::of(const Setup& setup, Side side) {
    return side == Side::Baseline || setup.settings()[setting::policy] == "none" ? tr("Without moves")
                                                                                 : tr("With moves");
}

} // namespace reslot::ui
