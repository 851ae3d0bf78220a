#include "ui/views/floor/race_bar.h"

#include "core/io/files/files.h"
#include "ui/kit/theme/colours.h"
#include "ui/kit/theme/format.h"
#include "ui/kit/theme/typeface.h"

#include <QPainter>

namespace reslot::ui {

RaceBar::RaceBar(const Playback& playback, QWidget* parent) : QWidget(parent), playback_(playback) {
    setAccessibleName(tr("Race"));
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    hide();
    connect(&playback, &Playback::racingChanged, this, [this] { setVisible(playback_.isRacing()); });
    connect(&playback, &Playback::timeChanged, this, qOverload<>(&QWidget::update));
}

QString RaceBar::countersOf(ComparedRun comparedRun) const {
    const Playback::Standing standing = playback_.standingOf(comparedRun);
    return (comparedRun == ComparedRun::Policy ? tr("Right: %1 · %2 · %3") : tr("Left: %1 · %2 · %3"))
        .arg(toQt(counted(standing.orders, "order")), Format::metres(standing.walked),
             Format::duration(standing.time));
}

QString RaceBar::lead() const {
    const Playback::Standing left = playback_.standingOf(ComparedRun::Baseline);
    const Playback::Standing right = playback_.standingOf(ComparedRun::Policy);
    if (left.hasFinished && right.hasFinished && magnitude(left.time - right.time) >= 1) {
        return (right.time < left.time ? tr("Right wins by %1") : tr("Left wins by %1"))
            .arg(Format::duration(magnitude(left.time - right.time)));
    }
    if (left.orders == right.orders) {
        return tr("Level");
    }
    const std::size_t gap = std::max(left.orders, right.orders) - std::min(left.orders, right.orders);
    if (right.orders > left.orders) {
        return tr("Right leads by %1").arg(toQt(counted(gap, "order")));
    }
    const bool hasMovedMore =
        playback_.movesDone(ComparedRun::Policy) > playback_.movesDone(ComparedRun::Baseline);
    return (hasMovedMore ? tr("Left leads by %1: the moves have yet to pay back") : tr("Left leads by %1"))
        .arg(toQt(counted(gap, "order")));
}

void RaceBar::paintEvent(QPaintEvent* /*event*/) {
    if (!playback_.isRacing()) {
        return;
    }
    const Colours& colours = Colours::of(palette());
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const double words = std::min(width() * 0.42, fontMetrics().horizontalAdvance(u'0') * 42.0);
    const double verdict = std::min(width() * 0.3, fontMetrics().horizontalAdvance(u'0') * 34.0);
    // The tracks end a little beyond the leader, so that the gap is seen however long the race.
    const double finish =
        std::max(1.05 * static_cast<double>(std::max(playback_.standingOf(ComparedRun::Baseline).orders,
                                                     playback_.standingOf(ComparedRun::Policy).orders)),
                 10.0);
    QRectF line(2, 0, words, height() / 2.0);
    for (const ComparedRun comparedRun : bothRuns) {
        painter.setPen(colours.ink);
        painter.drawText(line, Qt::AlignVCenter,
                         fontMetrics().elidedText(countersOf(comparedRun), Qt::ElideRight, qRound(words)));
        QRectF track(words + 6, line.top() + 4, width() - words - verdict - 12, line.height() - 8);
        painter.setPen(Qt::NoPen);
        painter.setBrush(colours.grid);
        painter.drawRoundedRect(track, 3, 3);
        track.setWidth(track.width() * static_cast<double>(playback_.standingOf(comparedRun).orders) /
                       finish);
        painter.setBrush(comparedRun == ComparedRun::Policy ? colours.policy : colours.baseline);
        painter.drawRoundedRect(track, 3, 3);
        line.translate(0, line.height());
    }
    painter.setFont(styled(font(), TextStyle::Heading));
    painter.setPen(colours.ink);
    painter.drawText(QRectF(width() - verdict, 0, verdict, height()), Qt::AlignCenter | Qt::TextWordWrap,
                     lead());
}

} // namespace reslot::ui
