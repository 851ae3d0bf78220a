#pragma once

#include "core/project/catalogue/setting_groups.h"
#include "core/project/lessons/lesson.h"

#include <QWidget>

class QSlider;
class QUndoStack;

namespace reslot::ui {

class Player;
class TransportBar;

enum class LessonPhase : std::uint8_t { Predicting, Watching, Revealed };

/// One of the window's views of the open scenario.
class Page : public QWidget {
    Q_OBJECT

public:
    using QWidget::QWidget;

    /// Which settings to show beside it.
    virtual Use use() const = 0;
    /// One that needs all the room has none.
    virtual bool hasSettings() const { return use() != Use::Lessons; }
    /// Whether it has a place of its own for the pinned settings.
    virtual bool showsPins() const { return false; }
    /// For the View menu, while this page is shown.
    virtual QList<QAction*> viewActions() const { return actions(); }
    /// What its transport bar plays; null if it has none.
    Player* player() const { return player_; }
    /// For the Playback menu, while this page is shown.
    QList<QAction*> transportActions() const;
    /// Changes of its own that Undo should take back first; null if there are none.
    virtual QUndoStack* edits() { return nullptr; }
    /// In a lesson on a small screen, and when presenting, the floors get the room of the charts and the
    /// lists.
    void foldForLesson(bool folded);
    void foldForPresenting(bool folded);

    /// Opens whatever hides that widget of the page, for a lesson that points at it.
    virtual void uncover(const QWidget& /*part*/) {}

    /// Shows what a lesson's step speaks of, until the lesson leaves this page.
    virtual void illustrate(const LessonStep& step, LessonPhase phase);
    virtual void endLesson() {}
    /// Whether it is still working something out.
    virtual bool isBusy() const { return false; }
    /// For a page that emits progressed().
    virtual void stop() {}
    virtual void startAgain() {}

Q_SIGNALS:
    void failed(const QString& reason);
    void editsChanged();
    /// A note describes a change that this page has just made to the scenario, and that is to be seen there.
    void viewRequested(const QString& name, const QString& note);
    /// Long work that the page has no place of its own to show. A total of 0 is unknown. idle() ends it.
    void progressed(const QString& doing, int done, int total);
    void idle();

protected:
    /// A page has at most one.
    TransportBar* makeTransportBar(Player& played, QSlider* chart = nullptr, QWidget* heading = nullptr);

    virtual void fold(bool isInLesson, bool isPresented);

private:
    bool isInLesson_ = false;
    bool isPresented_ = false;
    Player* player_ = nullptr;
    TransportBar* transport_ = nullptr;
};

} // namespace reslot::ui
