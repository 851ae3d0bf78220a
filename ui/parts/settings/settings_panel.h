#pragma once

#include "core/project/catalogue/setting_groups.h"
#include "ui/session/document.h"

#include <QScrollArea>

class QLabel;
class QPushButton;

namespace reslot::ui {

class SettingsSection;

/// Every setting of the open scenario that has an effect on it, built from the declarations.
class SettingsPanel : public QScrollArea {
    Q_OBJECT

public:
    explicit SettingsPanel(Document& document, QWidget* parent = nullptr);

    /// Shows the settings that matter to one page.
    void setUse(Use use);
    QSize sizeHint() const override { return {fontMetrics().horizontalAdvance(u'0') * 39, 400}; }

private:
    void showScenario();
    QString describeOrders() const;

    Document& document_;
    std::map<std::string_view, SettingsSection*> sections_;
    QLabel* ordersNote_;
    QPushButton* leavePlans_;
    std::optional<Use> use_;
};

} // namespace reslot::ui
