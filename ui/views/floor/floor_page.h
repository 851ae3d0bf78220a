#pragma once

#include "ui/parts/floor/floor_options.h"
#include "ui/parts/floor/viewport.h"
#include "ui/session/pages/page.h"
#include "ui/views/floor/floor_chooser.h"

class QTabWidget;

namespace reslot::ui {

class FloorTools;

/// Watch: a sentence, the two floors, and the chart of the savings as the scrubber. Charts and details are
/// one click away.
class FloorPage : public Page {
    Q_OBJECT

public:
    FloorPage(Document& document, const Run& run, QWidget* parent = nullptr);
    ~FloorPage() override;

    Use use() const override { return Use::Runs; }
    bool showsPins() const override { return true; }
    QList<QAction*> viewActions() const override;
    bool isBusy() const override { return chooser_.isBusy(); }
    void stop() override { chooser_.stop(); }
    void uncover(const QWidget& part) override;
    void illustrate(const LessonStep& step, LessonPhase phase) override;

    Playback& playback() { return playback_; }

protected:
    void resizeEvent(QResizeEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QWidget* makeHeading(const Run& run);
    QWidget* makeKeyAndButtons();
    QWidget* makeTransport(Document& document, const Run& run);
    QList<QAction*> addShows(QWidget& owner, const Run& run);
    void fold(bool isInLesson, bool isPresented) override;
    void showPinsIfTheyFit();
    void showPanels();
    void showSelection();

    Playback playback_;
    Viewport viewport_;
    FloorOptions options_;
    FloorChooser chooser_;
    QAction* showsCharts_;
    QAction* showsDetails_;
    QList<QAction*> shows_;
    QWidget* heading_ = nullptr;
    FloorTools* tools_ = nullptr;
    QTabWidget* inspector_;
    QWidget* buttons_ = nullptr;
    QWidget* transport_ = nullptr;
    TransportBar* bar_ = nullptr;
    QWidget* pins_ = nullptr;
    QWidget* charts_ = nullptr;
    bool isFolded_ = false;
};

} // namespace reslot::ui
