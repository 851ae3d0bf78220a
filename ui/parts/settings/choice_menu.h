#pragma once

#include "core/base/settings/setting.h"
#include "core/io/files/files.h"
#include "ui/kit/theme/format.h"
#include "ui/kit/widgets/menu_button.h"

#include <QMenu>

namespace reslot::ui {

/// An entry for each of the setting's choices, with its help as the tool tip.
template <class Value, class Choose>
void addChoicesOf(const ChoiceSetting<Value>& setting, QMenu& menu, Value current, const Choose& choose) {
    menu.setToolTipsVisible(true);
    for (const Value value : setting.values()) {
        addChoice(menu, toQt(setting.labelOf(value)), value == current, [choose, value] {
            choose(value);
        })->setToolTip(plainToolTip(translated(setting.choiceOf(value).help)));
    }
}

} // namespace reslot::ui
