#pragma once

#include "ui/parts/floor/viewport.h"
#include "ui/session/playback/clock.h"
#include "ui/views/staffing/day_page.h"

class QLabel;
class QMenu;

namespace reslot::ui {

class CrewFloor;
class CrewStrip;
class ElidedLabel;
class LeadSentence;
class Legend;
class MenuButton;

/// Watch, with the whole crew on the clock of one day.
class CrewPage : public DayPage {
    Q_OBJECT

public:
    CrewPage(Document& document, std::shared_ptr<Memory> memory, QWidget* parent = nullptr);
    ~CrewPage() override;

    bool showsPins() const override { return true; }
    void illustrate(const LessonStep& step, LessonPhase phase) override;
    void endLesson() override { lessonPhase_.reset(); }

private:
    QWidget* makeHeading();
    QWidget* makeCard(ComparedRun side);
    void fillMenu(QMenu& menu, ComparedRun side);
    void fold(bool isInLesson, bool isPresented) override;
    void showDay(bool isFirst) override;
    void showTime();
    void goToTellingMoment();
    /// When there is most to see: shortly before a truck that is missed, or else when the day is under way.
    Seconds openingTime() const;

    Clock clock_;
    std::optional<LessonPhase> lessonPhase_;
    Viewport viewport_;
    LeadSentence* lead_;
    QWidget* heading_ = nullptr;
    QWidget* pins_ = nullptr;
    Legend* legend_;
    Pair<MenuButton*> titles_{};
    Pair<ElidedLabel*> captions_{};
    Pair<QLabel*> times_{};
    Pair<CrewFloor*> floors_{};
    Pair<CrewStrip*> strips_{};
};

} // namespace reslot::ui
