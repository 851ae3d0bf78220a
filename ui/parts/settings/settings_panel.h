#pragma once

#include "core/project/catalogue/setting_groups.h"
#include "ui/kit/widgets/card.h"
#include "ui/session/document.h"

class QLabel;
class QLineEdit;

namespace reslot::ui {

class SettingsSection;

/// The drawer with every setting that has an effect on the open view, built from the declarations.
class SettingsPanel : public Card {
    Q_OBJECT

public:
    explicit SettingsPanel(Document& document, QWidget* parent = nullptr);

    /// Shows the settings that matter to one page.
    void setUse(Use use);
    /// Narrows the list to that setting.
    void reveal(const Setting& setting);

    QSize sizeHint() const override { return {fontMetrics().horizontalAdvance(u'0') * 45, 400}; }

Q_SIGNALS:
    void closeRequested();

private:
    QWidget* makeSections();
    void openSections();
    void showScenario();
    QString describeOrders() const;

    Document& document_;
    std::map<std::string_view, SettingsSection*> sections_;
    QLabel* ordersNote_;
    QLineEdit* search_;
    QLabel* nothingFound_;
    QWidget* content_ = nullptr;
    std::optional<Use> use_;
};

} // namespace reslot::ui
