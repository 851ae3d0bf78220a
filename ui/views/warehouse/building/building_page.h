#pragma once

#include "ui/session/pages/page.h"
#include "ui/views/warehouse/building/draft.h"

class QComboBox;
class QMenu;
class QToolButton;

namespace reslot::ui {

class AdvicePanel;
class Banner;
class BuildingCanvas;
class ElidedLabel;

/// The page on which a building is drawn, and other layouts are tried.
class BuildingPage : public Page {
    Q_OBJECT

public:
    explicit BuildingPage(Document& document, QWidget* parent = nullptr);
    ~BuildingPage() override;

    Use use() const override { return Use::Floors; }
    bool hasSettings() const override { return false; }
    QList<QAction*> viewActions() const override { return bar_->actions(); }
    QUndoStack* edits() override { return &draft_.history(); }
    bool isBusy() const override;
    void stop() override;

    Draft& draft() { return draft_; }
    /// In place of the draft, as a step that can be undone.
    void take(const Building& building);
    /// Under the storey that is shown.
    void layDrawingUnder(const QString& path);

protected:
    void showEvent(QShowEvent* event) override;

private:
    QWidget* makePalette();
    void fillBar();
    void addEditActions();
    void addMenu();
    QWidget* makeSideCard();
    void followDraft();
    void chooseDrawing();
    /// Returns the parts that were taken.
    Selected copy();
    void paste();
    void addLayersButton();
    void listLayers(QMenu& menu);

    Document& document_;
    Draft draft_;
    BuildingCanvas* canvas_;
    QWidget* bar_;
    QComboBox* storeys_;
    QToolButton* layers_;
    ElidedLabel* hint_;
    Banner* doubt_;
    AdvicePanel* advice_;
    QList<QAction*> backdropTools_;
    QList<QAction*> needSelection_;
    std::vector<Part> copied_;
};

} // namespace reslot::ui
