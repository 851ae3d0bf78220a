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
    /// Shows the rare ones too.
    void openAll();

    /// Editors whose setting is not among `shown` are hidden.
    void showValues(const Settings& values, const SettingList& shown, const SettingList& pinned);

Q_SIGNALS:
    void edited(const reslot::Setting& setting, const reslot::SettingValue& value);
    void pinToggled(const reslot::Setting& setting);

private:
    QToolButton* heading_;
    QWidget* body_;
    QVBoxLayout* common_;
    QToolButton* more_;
    QWidget* rare_;
    std::vector<SettingEditor*> editors_;
    /// One for each editor.
    std::vector<QToolButton*> pins_;
};

} // namespace reslot::ui
