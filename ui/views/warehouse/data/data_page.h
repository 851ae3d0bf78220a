#pragma once

#include "core/simulation/demand/demand_profile.h"
#include "ui/session/pages/job_page.h"
#include "ui/views/warehouse/data/sku_list.h"

#include <QSortFilterProxyModel>

class QLabel;
class QPushButton;
class QTableView;
class QTabWidget;

namespace reslot::ui {

class ElidedLabel;
class LineChart;
class TextGrid;

/// The page that shows what is in the orders: every SKU, and the shape of the demand.
class DataPage : public JobPage {
    Q_OBJECT

public:
    explicit DataPage(Document& document, QWidget* parent = nullptr);
    ~DataPage() override;

    Use use() const override { return Use::Sheets; }
    bool hasSettings() const override { return false; }

private:
    QWidget* makeTableCard();
    QWidget* makeSkuTab();
    Work workFor(const Scenario& scenario) override;
    bool showsTheMoveSheet() const override { return true; }
    QString activity() const override { return tr("Working out the moves"); }
    void showDemand(const DemandProfile& profile);
    void showHistory(LineChart& chart, const History& history) const;
    /// Null if none is selected.
    const SkuFacts* selected() const;
    void showSelected();

    std::shared_ptr<const Setup> setup_;
    std::vector<SkuFacts> facts_;
    SkuList skus_;
    QSortFilterProxyModel shown_;
    ElidedLabel* totals_;
    QTableView* table_ = nullptr;
    QTabWidget* tabs_;
    LineChart* pareto_;
    LineChart* lines_;
    LineChart* days_;
    LineChart* hours_;
    QLabel* skuWords_;
    QPushButton* pin_;
    LineChart* history_;
    TextGrid* partners_;
};

} // namespace reslot::ui
