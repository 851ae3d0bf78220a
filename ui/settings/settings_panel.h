#pragma once

#include "ui/session/document.h"

#include <QScrollArea>

class QLabel;

namespace reslot::ui {

class SettingsSection;

/// Every setting of the open scenario that has an effect on it, built from the declarations.
class SettingsPanel : public QScrollArea {
    Q_OBJECT

public:
    explicit SettingsPanel(Document& document, QWidget* parent = nullptr);

    QSize sizeHint() const override { return {fontMetrics().horizontalAdvance(u'0') * 37, 400}; }

private:
    void showScenario();
    QString describeOrders() const;

    Document& document_;
    std::map<std::string_view, SettingsSection*> sections_;
    QLabel* ordersNote_;
};

} // namespace reslot::ui
