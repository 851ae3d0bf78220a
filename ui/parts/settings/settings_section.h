#pragma once

#include "core/base/settings/settings.h"
#include "ui/parts/settings/setting_editor.h"

class QToolButton;
class QVBoxLayout;

namespace reslot::ui {

/// Editors under a heading that folds them away, with the rare ones behind a "More" button.
class SettingsSection : public QWidget {
    Q_OBJECT

public:
    explicit SettingsSection(const QString& title, QWidget* parent = nullptr);

    /// Above the editors.
    void addNote(QWidget* note);
    void add(const Setting& setting);
    void setOpen(bool open);
    /// The setting must have been added.
    SettingEditor& editorOf(const Setting& setting) const {
        return **std::ranges::find(editors_, &setting,
                                   [](const SettingEditor* one) { return &one->setting(); });
    }
    /// Editors whose setting does not apply are hidden.
    void showValues(const Settings& values, const std::function<bool(const Setting&)>& applies);

Q_SIGNALS:
    void edited(const reslot::Setting& setting, const reslot::SettingValue& value);

private:
    QToolButton* heading_;
    QWidget* body_;
    QVBoxLayout* common_;
    QToolButton* more_;
    QWidget* rare_;
    std::vector<SettingEditor*> editors_;
};

} // namespace reslot::ui
