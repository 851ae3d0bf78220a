#pragma once

#include "core/methods/routing/route.h"
#include "core/project/catalogue/setting_groups.h"
#include "core/scenario/guesses.h"
#include "ui/parts/floor/viewport.h"
#include "ui/session/document.h"
#include "ui/session/pages/page.h"

#include <map>

class QBoxLayout;
class QLabel;

namespace reslot::ui {

class CalibrationCard;
class CartPicture;
class PlainFloor;
class AssumptionCard;

/// The page that asks the few things that decide the answer. They can be answered while it still weighs them.
class OperationPage : public Page {
    Q_OBJECT

public:
    explicit OperationPage(Document& document, QWidget* parent = nullptr);
    ~OperationPage() override;

    Use use() const override { return Use::Operation; }
    bool hasSettings() const override { return false; }
    bool isBusy() const override { return isBusy_; }
    void stop() override;

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void makeFloors();
    QWidget* makeCard(Assumption assumption, QWidget* picture = nullptr);
    void followDocument();
    void showPictures();
    void startWeighing();

    Document& document_;
    std::shared_ptr<const Setup> shown_;
    bool isBusy_ = false;
    Viewport viewport_;
    /// A tour that shows the routing.
    Route route_;
    std::vector<SlotId> stops_;
    QLabel* lead_;
    QBoxLayout* cardColumn_ = nullptr;
    PlainFloor* depotFloor_ = nullptr;
    PlainFloor* routeFloor_ = nullptr;
    CartPicture* cart_;
    std::map<Assumption, AssumptionCard*> cards_;
    CalibrationCard* calibration_;
    BackgroundJob job_;
};

} // namespace reslot::ui
