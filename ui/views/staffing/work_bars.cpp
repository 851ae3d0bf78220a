#include "ui/views/staffing/work_bars.h"

#include "ui/kit/theme/format.h"
#include "ui/kit/theme/typeface.h"

#include <QPainter>

namespace reslot::ui {

WorkBars::WorkBars(ComparedRun comparedRun, const Clock& clock, QWidget* parent)
    : QWidget(parent), comparedRun_(comparedRun), clock_(clock) {
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    setAccessibleName(tr("Work per picker"));
    setToolTip(plainToolTip(tr("Each bar is one picker's work so far, on the same scale on both floors. Its "
                               "red part was spent waiting for others.")));
    connect(&clock, &Player::stepChanged, this, [this] { update(); });
}

void WorkBars::setShifts(std::shared_ptr<const ShownShifts> shown) {
    shown_ = std::move(shown);
    posts_.clear();
    for (const std::vector<Outing>& outings : shown_->shifts[comparedRun_].outings) {
        std::vector<Total>& totals = posts_.emplace_back(1);
        for (const Outing& outing : outings) {
            Total& total = totals.emplace_back(totals.back());
            total.end = outing.end;
            total.working += outing.end - outing.start;
            std::ranges::for_each(outing.waits, [&](const Wait& wait) { total.waiting += wait.length; });
        }
    }
    update();
}

void WorkBars::paintEvent(QPaintEvent* /*event*/) {
    if (!shown_) {
        return;
    }
    const Colours& colours = Colours::of(palette());
    QPainter painter(this);
    painter.setFont(styled(font(), TextStyle::Small));
    const double line = painter.fontMetrics().height();
    const auto drawBar = [&](const QRectF& frame, double share, const QColor& colour) {
        painter.fillRect(frame.adjusted(0, frame.height() * (1 - std::min(share, 1.0)), 0, 0), colour);
    };
    const auto most = [this]<class Figure>(Figure ShiftFigures::*figure) {
        return std::max(
            {shown_->shifts.baseline.figures.*figure, shown_->shifts.policy.figures.*figure, Figure{1}});
    };

    const QRectF queue(4, 0, 3.2 * line, height() - line);
    const QRectF crew(queue.right() + line, 0, width() - queue.right() - line - 4, queue.height());
    painter.fillRect(queue, colours.emptySlot);
    drawBar(queue,
            static_cast<double>(shown_->shifts[comparedRun_].backlogAt(clock_.time(), shown_->day())) /
                static_cast<double>(most(&ShiftFigures::peakBacklog)),
            colours.amber);
    const double pitch = std::min(crew.width() / static_cast<double>(posts_.size()), 2 * line);
    const Seconds full = 1.05 * most(&ShiftFigures::pickingTime);
    for (std::size_t post = 0; post < posts_.size(); ++post) {
        const Total& total = *(std::ranges::upper_bound(posts_[post], clock_.time(), {}, &Total::end) - 1);
        const QRectF frame(crew.left() + pitch * static_cast<double>(post), 0, pitch * 0.8, crew.height());
        painter.fillRect(frame, colours.emptySlot);
        drawBar(frame, total.working / full,
                comparedRun_ == ComparedRun::Policy ? colours.policy : colours.baseline);
        drawBar(frame, total.waiting / full, colours.trouble);
    }
    painter.setPen(colours.faintInk);
    painter.drawText(QRectF(queue.bottomLeft(), QSizeF(queue.width() + line, line)), tr("Queue"));
    painter.drawText(QRectF(crew.bottomLeft(), QSizeF(crew.width(), line)), tr("Work per picker"));
}

} // namespace reslot::ui
