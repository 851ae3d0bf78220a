#include "ui/session/pages/page.h"

#include "ui/session/playback/transport_bar.h"

#include <QSplitter>

namespace reslot::ui {

QList<QAction*> Page::transportActions() const {
    return transport_ != nullptr ? transport_->actions() : QList<QAction*>();
}

void Page::foldForLesson(bool folded) {
    isInLesson_ = folded;
    fold();
}

void Page::foldForPresenting(bool folded) {
    isPresented_ = folded && player_ != nullptr;
    fold();
}

void Page::fold() {
    const auto hideIf = [this](const QString& name, bool hides) {
        if (auto* part = findChild<QWidget*>(name)) {
            part->setVisible(!hides);
        }
    };
    if (const auto* rows = findChild<QSplitter*>({}, Qt::FindDirectChildrenOnly)) {
        rows->widget(1)->setVisible(!isInLesson_ && !isPresented_);
    }
    hideIf("inspector", isInLesson_ || isPresented_);
    hideIf("floorTools", isPresented_);
    hideIf("headline", isInLesson_ && isPresented_);
}

TransportBar* Page::makeTransportBar(Player& played) {
    player_ = &played;
    transport_ = new TransportBar(played);
    return transport_;
}

} // namespace reslot::ui
