#pragma once

#include "core/project/catalogue/setting_groups.h"
#include "ui/parts/settings/setting_editor.h"
#include "ui/session/document.h"

namespace reslot::ui {

/// The few settings that stand beside a picture.
class PinnedSettings : public QWidget {
    Q_OBJECT

public:
    /// In columns there are sliders. A row has boxes, as many as fit.
    enum class Shape : std::uint8_t { Columns, Row };

    PinnedSettings(Document& document, Shape shape, QWidget* parent = nullptr);

    /// None shows nothing.
    void setUse(std::optional<Use> use);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void showScenario();
    void makeEditors(const SettingList& pins);
    void hideWhatDoesNotFit();

    Document& document_;
    Shape shape_;
    std::optional<Use> use_;
    QGridLayout* grid_;
    SettingList shown_;
    std::vector<SettingEditor*> editors_;
};

} // namespace reslot::ui
