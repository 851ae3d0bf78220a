#pragma once

#include "core/base/settings/settings.h"

#include <QWidget>

#include <map>
#include <set>

class QCheckBox;

namespace reslot::ui {

class SettingEditor;

/// The choices that hold for all files: dates, code page and filters.
class ReadingChoices : public QWidget {
    Q_OBJECT

public:
    explicit ReadingChoices(QWidget* parent = nullptr);

    void showValues(const Settings& reading);

Q_SIGNALS:
    void chosen(const reslot::Setting* setting, const reslot::SettingValue& value);

private:
    std::vector<SettingEditor*> editors_;
};

/// What the readers do by themselves, as boxes that undo it.
class DecisionBoxes : public QWidget {
    Q_OBJECT

public:
    explicit DecisionBoxes(QWidget* parent = nullptr);

    void showValues(const Settings& reading);
    /// A box appears once its decision has an effect or is undone, and then stays.
    void reveal(const std::set<const Setting*>& taken);

Q_SIGNALS:
    void chosen(const reslot::Setting* setting, const reslot::SettingValue& value);

private:
    std::map<const SwitchSetting*, QCheckBox*> boxes_;
};

} // namespace reslot::ui
