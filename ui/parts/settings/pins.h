#pragma once

#include "core/project/catalogue/setting_groups.h"

#include <QObject>

namespace reslot::ui {

/// Which settings stand beside the picture, for each kind of view. The user's choice is kept from one start
/// to the next.
class Pins : public QObject {
    Q_OBJECT

public:
    static Pins& ofThisUser();

    /// Only those that have an effect on the scenario.
    static SettingList of(Use use, const Scenario& scenario);
    /// The oldest makes way if there are too many.
    void toggle(const Setting& setting, Use use, const Scenario& scenario);

Q_SIGNALS:
    void changed();
};

/// The settings that a view offers, and that have an effect on the scenario.
SettingList settingsThatApply(Use use, const Scenario& scenario);

} // namespace reslot::ui
