#pragma once

#include "core/base/settings/setting.h"

#include <QWidget>

#include <functional>

class QGridLayout;

namespace reslot::ui {

/// The label and controls for one setting, made from its declaration. The main control is named after its
/// key.
class SettingEditor : public QWidget {
    Q_OBJECT

public:
    explicit SettingEditor(const Setting& setting, QWidget* parent = nullptr);

    const Setting& setting() const { return setting_; }
    /// Does not emit edited().
    void showValue(const SettingValue& value);

Q_SIGNALS:
    void edited(const reslot::SettingValue& value);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QWidget* makeSwitch();
    QWidget* makeChoice();
    QWidget* makeText();
    QWidget* makeNumber(QGridLayout& grid);

    const Setting& setting_;
    std::function<void(const SettingValue&)> show_;
};

} // namespace reslot::ui
