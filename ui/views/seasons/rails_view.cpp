#include "ui/views/seasons/rails_view.h"

#include "core/simulation/seasons/common/season_settings.h"
#include "ui/kit/theme/format.h"
#include "ui/kit/theme/typeface.h"
#include "ui/kit/widgets/pictures.h"
#include "ui/parts/scene/floor_shapes.h"

#include <QHelpEvent>
#include <QPainter>
#include <QToolTip>

namespace reslot::ui {
namespace {

using Errand = RailDayReplay::Errand;

const PickScale& salesScale() {
    static const PickScale scale(30);
    return scale;
}

/// What has been taken down is gone, and what has been hung up is at its new place, and fresh.
std::vector<Hanging> partWayThrough(const RailDayReplay::Trip& trip, Metres walked) {
    std::vector<Hanging> hangings = trip.hangings;
    std::ranges::for_each(hangings, [](Hanging& one) { one.section.isFresh = false; });
    for (std::size_t stop = 0; stop < trip.stops.size() && trip.walkedAt[stop] <= walked; ++stop) {
        const Carry& carry = trip.carries[trip.stops[stop].carry];
        if (trip.stops[stop].isPickUp) {
            std::erase_if(hangings, [&](const Hanging& one) {
                return !one.section.isFresh && one.rail == carry.from.rail && one.from == carry.from.from;
            });
        } else {
            hangings.emplace_back(carry.to).section.isFresh = true;
        }
    }
    return hangings;
}

} // namespace

RailsView::RailsView(ComparedRun comparedRun, const Clock& clock, QWidget* parent)
    : QWidget(parent), comparedRun_(comparedRun), clock_(clock) {
    setAccessibleName(comparedRun == ComparedRun::Policy ? tr("The rails on the right")
                                                         : tr("The rails on the left"));
    offerPictureExport(*this, [this](QPainter& painter) { render(&painter); });
    connect(&clock, &Player::timeChanged, this, [this] { update(); });
}

void RailsView::setSeasons(std::shared_ptr<const ShownSeasons> shown) {
    shown_ = std::move(shown);
    day_ = -1;
    aislesShown_ = 1;
    for (const ComparedRun comparedRun :
         shown_ ? std::span<const ComparedRun>(bothRuns) : std::span<const ComparedRun>()) {
        for (const SeasonRun::RailEvening& evening : shown_->runs[comparedRun].evenings) {
            if (const std::vector<Hanging> all = layOut(evening.stocked, year().floor); !all.empty()) {
                aislesShown_ =
                    std::max(aislesShown_, std::min(all.back().lane / 2 + 2, year().floor.laneCount() / 2));
            }
        }
    }
    update();
}

LegendKey RailsView::key() const {
    const Colours& colours = Colours::of(palette());
    LegendKey key = salesScale().key(tr("Sold in the last week"), colours);
    key.swatches.insert(key.swatches.end(),
                        {{colours.selection, tr("delivered")}, {colours.move, tr("reshuffled")}});
    return key;
}

RailsView::Moment RailsView::momentNow() {
    const auto [day, passed] = shown_->dayAt(clock_.time());
    if (std::exchange(day_, day) != day || !replay_) {
        replay_.emplace(shown_->runs[comparedRun_], day, year().floor, year().garments,
                        shown_->seasons->settings()[setting::carryLimit]);
    }
    // Both runs share the day out alike, however far they walk.
    const double evening = shown_->reshufflesOn(day) ? beforeReshuffle : 1;
    const auto lists = static_cast<double>(year().garments.days[day].lists.size());
    double number = 0;
    for (const RailDayReplay::Trip& trip : replay_->trips) {
        std::pair span(0.8 * evening * number / lists, 0.8 * evening * (number + 1) / lists);
        if (trip.errand != Errand::Picking) {
            span =
                trip.errand == Errand::PutAway ? std::pair(0.8 * evening, evening) : std::pair(evening, 1.0);
        }
        if (passed < span.second) {
            const Metres walked =
                std::max(passed - span.first, 0.0) / (span.second - span.first) * trip.route.length;
            return {&trip, walked,
                    trip.errand == Errand::Reshuffle ? partWayThrough(trip, walked) : trip.hangings};
        }
        ++number;
    }
    return {nullptr, 0, replay_->atEnd};
}

QString RailsView::doing() {
    const RailDayReplay::Trip* trip = shown_ ? momentNow().trip : nullptr;
    if (trip == nullptr) {
        return {};
    }
    return trip->errand == Errand::Picking
               ? tr("picking")
               : (trip->errand == Errand::PutAway ? tr("putting away") : tr("reshuffling"));
}

QTransform RailsView::toView() const {
    const RailFloor& floor = year().floor;
    const QRectF area = QRectF(rect()).adjusted(8, 4, -8, -fontMetrics().height() - 6);
    const double depth = toMetres(floor.pitch()).value() * aislesShown_;
    const double across = area.width() / (2 * toMetres(floor.outer()).value());
    // Rails are thin, so the aisles are drawn up to twice as far apart as they are.
    const double up = std::min(area.height() / depth, 2 * across);
    return QTransform::fromTranslate(area.center().x(),
                                     area.center().y() + up * (depth - toMetres(floor.pitch()).value()) / 2)
        .scale(across, -up);
}

QRectF RailsView::rectOf(RailId rail, Millimetres from, Millimetres to) const {
    const RailFloor& floor = year().floor;
    const QPointF start = toPointF(floor.pointOf({RailFloor::laneOf(rail), from}));
    const double step = toMetres(floor.pitch()).value() * (RailFloor::rackOf(rail) % 2 == 0 ? 1 : -1);
    const double near = start.y() + step * (0.17 + 0.16 * RailFloor::levelOf(rail));
    return toView().mapRect(
        QRectF(QPointF(start.x(), near),
               QPointF(floor.pointOf({RailFloor::laneOf(rail), to}).x.value(), near + step * 0.135)));
}

Units RailsView::weeksSalesOf(SkuId sku) const {
    return year().garments.demand(sku, day_ - 6, day_ + 1);
}

void RailsView::drawRails(QPainter& painter, const Moment& moment) const {
    const Colours& colours = Colours::of(palette());
    const RailFloor& floor = year().floor;
    for (const RailId rail : floor.rails()) {
        if (RailFloor::laneOf(rail) / 2 < aislesShown_) {
            painter.fillRect(rectOf(rail, floor.railStart(), floor.railStart() + floor.railLength()),
                             colours.emptySlot);
        }
    }
    const bool isReshuffle = moment.trip != nullptr && moment.trip->errand == Errand::Reshuffle;
    for (const Hanging& one : moment.hangings) {
        const bool isNews =
            one.section.isFresh && moment.trip != nullptr && moment.trip->errand != Errand::Picking;
        const QColor colour = isNews ? (isReshuffle ? colours.move : colours.selection)
                                     : salesScale().colourOf(weeksSalesOf(one.section.sku), colours);
        if (const QRectF section = rectOf(one.rail, one.from, one.to); one.to > one.from) {
            painter.fillRect(section.adjusted(0, 0, section.width() > 2 ? -1 : 0, 0), colour);
        }
    }
    const QPointF depot = toView().map(QPointF());
    painter.fillRect(QRectF(depot - QPointF(5, 5), QSizeF(10, 10)), colours.ink);
    painter.setPen(colours.faintInk);
    painter.setFont(styled(font(), TextStyle::Small));
    const double below = toView().map(QPointF(0, -0.15 * toMetres(floor.pitch()).value())).y() + 4;
    for (const auto& [x, text] :
         {std::pair(0.22, tr("Side A")), std::pair(0.5, tr("Depot")), std::pair(0.78, tr("Side B"))}) {
        painter.drawText(QRectF(x * width() - 60, below, 120, fontMetrics().height()), Qt::AlignHCenter,
                         text);
    }
}

void RailsView::drawTrip(QPainter& painter, const Moment& moment) const {
    const Colours& colours = Colours::of(palette());
    const QColor colour =
        std::array{colours.policy, colours.selection, colours.move}.at(indexOf(moment.trip->errand));
    const Route& route = moment.trip->route;
    const auto onScreen = [view = toView()](Point point) { return view.map(toPointF(point)); };
    // Only the last stretch: a whole reshuffle would be a tangle.
    QPolygonF tail;
    constexpr Metres longestTail = 150;
    for (int part = 300; part >= 0; --part) {
        tail.append(onScreen(route.pointAt(std::max<Metres>(moment.walked - part * longestTail / 300, 0.0))));
    }
    painter.setPen(QPen(withAlpha(colour, 0.6), 2));
    painter.drawPolyline(tail);
    painter.setPen(QPen(colours.paper, 1.5));
    painter.setBrush(colour);
    painter.drawEllipse(tail.back(), 6, 6);
}

void RailsView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), Colours::of(palette()).paper);
    if (!shown_) {
        return;
    }
    painter.setRenderHint(QPainter::Antialiasing);
    const Moment moment = momentNow();
    drawRails(painter, moment);
    constexpr double fastestToFollow = 20'000;
    if (moment.trip != nullptr && (!clock_.isPlaying() || (clock_.speed() != Player::wholeRunSpeed &&
                                                           clock_.speed() < fastestToFollow))) {
        drawTrip(painter, moment);
    }
}

bool RailsView::event(QEvent* event) {
    if (event->type() != QEvent::ToolTip || !shown_) {
        return QWidget::event(event);
    }
    const auto* help = dynamic_cast<QHelpEvent*>(event);
    QString text;
    for (const Hanging& one : momentNow().hangings) {
        if (rectOf(one.rail, one.from, one.to).contains(help->pos())) {
            text = tr("Product %1 on rack %2, level %3\nGarments: %4, sold in the last week: %5")
                       .arg(Format::count(indexOf(one.section.sku) + 1),
                            Format::count(RailFloor::rackOf(one.rail) + 1),
                            Format::count(RailFloor::levelOf(one.rail) + 1), Format::count(one.section.count),
                            Format::count(weeksSalesOf(one.section.sku)));
        }
    }
    QToolTip::showText(help->globalPos(), text.isEmpty() ? text : plainToolTip(text), this);
    return true;
}

} // namespace reslot::ui
