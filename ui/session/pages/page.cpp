#include "ui/session/pages/page.h"

#include "ui/session/playback/transport_bar.h"

namespace reslot::ui {

QList<QAction*> Page::transportActions() const {
    return transport_ != nullptr ? transport_->actions() : QList<QAction*>();
}

TransportBar* Page::makeTransportBar(Player& played) {
    player_ = &played;
    transport_ = new TransportBar(played);
    return transport_;
}

} // namespace reslot::ui
