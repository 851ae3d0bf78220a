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
    enum class Form : std::uint8_t {
        /// A box to type in, and a slider under it where the setting has one.
        Full,
        /// Only the slider, where the setting has one.
        Slider,
        /// Only the box.
        OneLine
    };

    explicit SettingEditor(const Setting& setting, Form form = Form::Full, QWidget* parent = nullptr);

    const Setting& setting() const { return setting_; }
    /// For a number that counts things from 1: offers their names in its place. With none it is a number
    /// again.
    void nameNumbers(const QStringList& names);
    /// At the end of its first line.
    void addButton(QWidget* button);

    /// Does not emit edited().
    void showValue(const SettingValue& value);

Q_SIGNALS:
    void edited(const reslot::SettingValue& value);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    void fitControls();
    QWidget* makeSwitch();
    QWidget* makeChoice();
    QWidget* makeText();
    QWidget* makeNumber(QGridLayout& grid);

    const Setting& setting_;
    Form form_;
    QWidget* control_ = nullptr;
    QComboBox* names_ = nullptr;
    std::function<void(const SettingValue&)> show_;
};

} // namespace reslot::ui
