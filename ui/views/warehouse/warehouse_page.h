#pragma once

#include "ui/parts/floor/viewport.h"
#include "ui/session/document.h"
#include "ui/session/pages/page.h"

#include <QStandardItemModel>

class QComboBox;
class QLabel;
class QPushButton;

namespace reslot::ui {

class ElidedLabel;
class FloorEditor;
class Legend;

/// The page on which the floor is checked and corrected, with what breaks the rules today and what the rules
/// cost.
class WarehousePage : public Page {
    Q_OBJECT

public:
    explicit WarehousePage(Document& document, QWidget* parent = nullptr);
    ~WarehousePage() override;

    Use use() const override { return Use::Floors; }
    QList<QAction*> viewActions() const override { return tools_->actions(); }
    bool isBusy() const override { return busy_; }

protected:
    void showEvent(QShowEvent* event) override;

private:
    void addTools();
    QWidget* makeRulesCard();
    void followDocument();
    void followBrush();
    void offerToolsFor(const Floor& floor);
    void fillBrushChoices();
    void listViolations();
    void listSizeDoubts();
    void addFault(const std::string& location, SkuId sku, const std::string& what);
    void measureCost();

    Document& document_;
    std::shared_ptr<const Setup> shown_;
    bool busy_ = false;
    Viewport viewport_;
    QStandardItemModel violations_;
    QWidget* tools_;
    QComboBox* tool_ = nullptr;
    ElidedLabel* hint_;
    FloorEditor* editor_;
    Legend* legend_;
    QLabel* facts_;
    QLabel* verdict_;
    QPushButton* measure_;
    QLabel* cost_;
    QComboBox* brushType_;
    QComboBox* brushLevel_;
    QLabel* fit_;
    QPushButton* saveFaces_;
    BackgroundJob job_;
};

} // namespace reslot::ui
