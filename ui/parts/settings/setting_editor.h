#pragma once

#include "core/base/settings/setting.h"

#include <QWidget>

#include <functional>

class QComboBox;
class QGridLayout;

namespace reslot::ui {

/// The label and controls for one setting, made from its declaration. The main control is named after its
/// key.
class SettingEditor : public QWidget {
    Q_OBJECT

public:
    explicit SettingEditor(const Setting& setting, QWidget* parent = nullptr);

    const Setting& setting() const { return setting_; }
    /// For a number that counts things from 1: offers their names in its place. With none it is a number
    /// again.
    void nameNumbers(const QStringList& names);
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
    QWidget* control_ = nullptr;
    QComboBox* names_ = nullptr;
    std::function<void(const SettingValue&)> show_;
};

} // namespace reslot::ui
