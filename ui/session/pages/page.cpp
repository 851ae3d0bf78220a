#include "ui/session/pages/page.h"

#include "ui/session/playback/player.h"
#include "ui/session/playback/transport_bar.h"

#include <QSplitter>

namespace reslot::ui {

QList<QAction*> Page::transportActions() const {
    return transport_ != nullptr ? transport_->actions() : QList<QAction*>();
}

void Page::illustrate(const LessonStep& /*step*/, LessonPhase phase) {
    if (player_ != nullptr && phase == LessonPhase::Watching) {
        player_->setPlaying(true);
    }
}

void Page::foldForLesson(bool folded) {
    isInLesson_ = folded;
    fold(isInLesson_, isPresented_);
}

void Page::foldForPresenting(bool folded) {
    isPresented_ = folded && player_ != nullptr;
    fold(isInLesson_, isPresented_);
}

void Page::fold(bool isInLesson, bool isPresented) {
    if (const auto* rows = findChild<QSplitter*>({}, Qt::FindDirectChildrenOnly)) {
        rows->widget(1)->setVisible(!isInLesson && !isPresented);
    }
}

TransportBar* Page::makeTransportBar(Player& played, QSlider* chart, QWidget* heading) {
    player_ = &played;
    transport_ = new TransportBar(played, chart, heading);
    return transport_;
}

} // namespace reslot::ui
