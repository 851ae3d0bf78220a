#include "ui/parts/floor/tour_painter.h"

#include "ui/parts/floor/marks.h"
#include "ui/parts/floor/route_line.h"
#include "ui/parts/floor/viewport.h"

#include <QPainter>
#include <QPainterPath>

namespace reslot::ui {

TourPainter::TourPainter(QPainter& painter, const FloorShapes& shapes, const QTransform& toView,
                         const Colours& colours, SolidScene* scene)
    : painter_(painter), shapes_(shapes), toView_(toView), colours_(colours), scene_(scene),
      size_(std::clamp(shapes.aisleWidth().value() *
                           (scene != nullptr ? scene->camera().pixelsPerMetre() : pixelsPerMetre(toView)) *
                           0.42,
                       5.0, 14.0)) {
    painter_.setRenderHint(QPainter::Antialiasing);
}

void TourPainter::drawTour(std::span<const Tour> tours, const Timeline& timeline, Seconds time,
                           const Look& look) {
    const Timeline::Place place = timeline.placeAt(time);
    const Tour& tour = tours[place.tour];

    const std::span<const Handling> all = timeline.handlings();
    const std::span<const Handling> handlings(std::ranges::lower_bound(all, place.tour, {}, &Handling::tour),
                                              std::ranges::upper_bound(all, place.tour, {}, &Handling::tour));
    if (look.showsRoute) {
        drawRoute(tour.route, place.walked, handlings.empty() ? 0 : handlings.back().walked);
    }
    for (const Move& move : tour.moves) {
        drawArrow(move, withAlpha(colours_.move, 0.75));
        outline(move.from, colours_.move);
        outline(move.to, colours_.move);
    }
    drawStops(tour, handlings, time, look);
    if (look.showsRefills) {
        drawRefills(tour, handlings, time);
    }
    drawLoads(handlings, time, drawPicker(tour.route, place.walked, look));
}

void TourPainter::drawWalkedTours(std::span<const Tour> tours) {
    const std::size_t inks = std::min(tours.size(), colours_.orders.size());
    for (std::size_t tour = 0; tour < tours.size(); ++tour) {
        const Route& route = tours[tour].route;
        if (scene_ != nullptr) {
            drawRoute(route, route.length);
            continue;
        }
        Colours own = colours_;
        own.policy = colours_.orders.at(tour % inks);
        // Side by side in the aisle, so that none hides another.
        const double aside =
            (static_cast<double>(tour % inks) - static_cast<double>(inks - 1) / 2) * size_ * 0.45;
        RouteLine(route, shapes_.floor(), toView_ * QTransform::fromTranslate(aside, aside), size_ * 0.6)
            .draw(painter_, route.length, std::numeric_limits<Metres>::max(), own);
    }
    for (std::size_t tour = 0; tour < tours.size(); ++tour) {
        for (const Pick& pick : tours[tour].picks) {
            if (pick.slot != noSlot && isInSight(pick.slot)) {
                drawStop(painter_, centreOf(pick.slot), size_ * 0.62, {}, colours_.orders.at(tour % inks),
                         true, colours_.paper);
            }
        }
        std::ranges::for_each(tours[tour].moves,
                              [this](const Move& move) { drawArrow(move, colours_.move); });
    }
}

SolidScene::Pose TourPainter::drawPicker(const Route& route, Metres walked, const Look& look) {
    const SolidScene::Pose pose =
        scene_ != nullptr
            ? scene_->addPicker(route, walked,
                                look.isHeldUp ? colours_.trouble : look.colour.value_or(colours_.policy),
                                look.cartLoad)
            : SolidScene::Pose{{toPointF(route.pointAt(walked))}, toPointF(headingOn(route, walked))};
    drawFigure(pose, look);
    return pose;
}

void TourPainter::drawPerson(QPointF onPlan, QPointF heading, const Look& look) {
    const SolidScene::Pose pose{scene_ != nullptr ? scene_->model().positionOf(onPlan) : Position{onPlan},
                                heading};
    if (scene_ != nullptr) {
        scene_->addPerson(pose, 0, look.isHeldUp ? colours_.trouble : look.colour.value_or(colours_.policy),
                          look.cartLoad);
    }
    drawFigure(pose, look);
}

/// All that is painted of a person.
void TourPainter::drawFigure(const SolidScene::Pose& pose, const Look& look) {
    const QColor colour = look.isHeldUp ? colours_.trouble : look.colour.value_or(colours_.ink);
    if (scene_ != nullptr) {
        // A pin over their head, which no rack hides.
        const QPointF tip = inView(scene_->overHeadOf(pose)) - QPointF(0, 2);
        painter_.setPen(Qt::NoPen);
        painter_.setBrush(colour);
        painter_.drawConvexPolygon(QPolygonF({tip, tip + QPointF(-6, -12), tip + QPointF(6, -12)}));
        drawStop(painter_, tip - QPointF(0, 15), 8, look.label, colour, true, colours_.paper);
        return;
    }
    if (look.cartLoad) {
        // The cart goes first, which shows the way that the picker faces.
        const double size = look.label.isEmpty() ? size_ : std::max(size_, 7.5);
        painter_.save();
        painter_.translate(inView(pose.position));
        painter_.rotate(-toView_.map(QLineF({}, pose.heading)).angle());
        painter_.setPen(Qt::NoPen);
        if (!look.colour) {
            painter_.setBrush(withAlpha(colours_.policy, 0.18));
            painter_.drawEllipse(QPointF(), 1.9 * size, 1.9 * size);
        }
        painter_.setPen(QPen(colour, 1.5));
        painter_.setBrush(colours_.paper);
        painter_.drawRoundedRect(QRectF(0, -0.75 * size, 2.9 * size, 1.5 * size), 2, 2);
        painter_.fillRect(QRectF(1.1 * size, -0.75 * size, 1.8 * size * *look.cartLoad, 1.5 * size),
                          withAlpha(colour, 0.6));
        painter_.restore();
    }
    drawDisc(inView(pose.position), look.label, colour);
}

double TourPainter::elbowRoom() const {
    return scene_ != nullptr ? scene_->elbowRoom() : 2 * std::max(size_ + 1, 8.5) / pixelsPerMetre(toView_);
}

void TourPainter::drawParcel(QPointF onPlan, int below, const QColor& colour) {
    const double pitch = elbowRoom() * (scene_ != nullptr ? 0.6 : 0.4);
    if (scene_ != nullptr) {
        const Position foot = scene_->model().positionOf(onPlan);
        return scene_->addParcel({foot.ground, foot.height + below * pitch}, 0.88 * pitch, colour);
    }
    const double side = pitch * pixelsPerMetre(toView_);
    painter_.fillRect(
        QRectF(toView_.map(onPlan) + QPointF(-side / 2, -side * (below + 0.5)), QSizeF(side - 1, side - 1)),
        colour);
}

void TourPainter::drawLabel(QPointF onPlan, const QString& text, const QColor& colour, QPointF pixelsAside) {
    drawSign(painter_,
             inView(scene_ != nullptr ? scene_->model().positionOf(onPlan) : Position{onPlan}) + pixelsAside,
             text, colour);
}

QPointF TourPainter::inView(const Position& position) const {
    return scene_ != nullptr ? scene_->camera().project(position)
                             : toView_.map(position.ground) - QPointF(0, position.height * size_);
}

Position TourPainter::positionOf(SlotId slot, double raisedBy) const {
    if (scene_ == nullptr) {
        return {shapes_.rectOf(slot).center(), raisedBy};
    }
    const Position middle = scene_->model().middleOf(slot);
    return {middle.ground, middle.height + raisedBy / 2};
}

void TourPainter::drawDisc(QPointF centre, const QString& label, const QColor& colour) {
    drawStop(painter_, centre, label.isEmpty() ? size_ : std::max(size_ + 1, 8.5), label, colour, true,
             colours_.paper);
}

void TourPainter::drawRoute(const Route& route, Metres walked, Metres homeward) {
    if (scene_ != nullptr) {
        scene_->addRoute(route, walked, homeward);
    } else {
        RouteLine(route, shapes_.floor(), toView_, size_).draw(painter_, walked, homeward, colours_);
    }
}

QColor TourPainter::colourOf(const Handling& pick, const Tour& tour, const Look& look) const {
    if (pick.isShort) {
        return colours_.trouble;
    }
    for (std::size_t place = 0;
         look.orders != nullptr && tour.orders.size() > 1 && place < tour.orders.size(); ++place) {
        if (std::ranges::count(look.orders->lines(tour.orders[place]), pick.sku, &OrderLine::sku) > 0) {
            return colours_.orders.at(place % colours_.orders.size());
        }
    }
    return look.colour.value_or(colours_.policy);
}

/// A ring while it waits, a glow while it is picked, and a full disc afterwards. Picks from one rack are one
/// stop.
void TourPainter::drawStops(const Tour& tour, std::span<const Handling> handlings, Seconds time,
                            const Look& look) {
    std::vector<const Handling*> stops;
    for (const Handling& handling : handlings) {
        if (handling.kind == Handling::Kind::Pick &&
            (stops.empty() || shapes_.cellOf(stops.back()->slot) != shapes_.cellOf(handling.slot))) {
            stops.push_back(&handling);
        }
    }
    // On a small plan, many numbers would hide the floor.
    const bool areNumbered = look.showsRoute && static_cast<double>(stops.size()) <= size_ * size_;
    const double radius = areNumbered ? std::clamp(size_ * 1.05, 7.0, 13.0) : size_ * 0.62;
    // The earlier lie on top.
    for (std::size_t number = stops.size(); number > 0; --number) {
        const Handling& pick = *stops[number - 1];
        const double progress = pick.progressAt(time);
        const bool isUnderWay = progress > 0 && progress < 1;
        if (!isInSight(pick.slot) || (!look.showsRoute && !isUnderWay)) {
            continue;
        }
        const QColor colour = colourOf(pick, tour, look);
        QPointF centre = centreOf(pick.slot);
        if (scene_ != nullptr) {
            scene_->addPick(pick.slot, colour);
            centre = inView(scene_->model().above(pick.slot)) - QPointF(0, radius);
        }
        if (isUnderWay) {
            painter_.setPen(Qt::NoPen);
            painter_.setBrush(withAlpha(colour, 0.45 * (1 - progress)));
            painter_.drawEllipse(centre, radius * (1.4 + progress), radius * (1.4 + progress));
        }
        drawStop(painter_, centre, radius, areNumbered ? QString::number(number) : QString(), colour,
                 progress > 0, colours_.paper);
    }
}

/// Each moved SKU is a box: in its old slot, sliding onto the cart, riding, sliding off, or in its new slot.
void TourPainter::drawLoads(std::span<const Handling> handlings, Seconds time,
                            const SolidScene::Pose& picker) {
    int onCart = 0;
    for (auto lift = handlings.begin(); lift != handlings.end(); ++lift) {
        if (lift->kind != Handling::Kind::Lift) {
            continue;
        }
        const auto put = std::find_if(lift, handlings.end(), [&](const Handling& later) {
            return later.kind == Handling::Kind::Put && later.sku == lift->sku;
        });
        const double up = lift->progressAt(time);
        const double down = put->progressAt(time);
        const Position cart =
            scene_ != nullptr
                ? scene_->onCartOf(picker, onCart)
                : Position{picker.position.ground + picker.heading * (1.9 * size_ / pixelsPerMetre(toView_)),
                           1.1 * onCart};
        onCart += up > 0 && down < 1 ? 1 : 0;
        Position box = between(between(positionOf(lift->slot), cart, up), positionOf(put->slot), down);
        // It is lifted on its way to the cart, and again on its way from it.
        box.height += 2.5 * (up * (1 - up) + down * (1 - down));
        drawBox(box, colours_.move);
    }
}

/// A box comes down into each face while the picker stands there. One that was asked for earlier comes during
/// the tour's first pick.
void TourPainter::drawRefills(const Tour& tour, std::span<const Handling> handlings, Seconds time) {
    for (const Refill& face : tour.refilled) {
        const auto pick = std::ranges::find(handlings, face.sku, &Handling::sku);
        const double progress =
            handlings.empty() ? 1 : (pick != handlings.end() ? *pick : handlings.front()).progressAt(time);
        if (progress > 0) {
            spotlight(face.slot, colours_.amber);
            drawBox(positionOf(face.slot, 5 * (1 - progress)), colours_.amber);
        }
    }
}

void TourPainter::drawBox(const Position& position, const QColor& colour) {
    if (scene_ != nullptr) {
        return scene_->addCase(position, colour);
    }
    const QPointF centre = inView(position);
    const double half = size_ * 0.8;
    painter_.setPen(QPen(colours_.paper, 1.2));
    painter_.setBrush(colour);
    painter_.drawRoundedRect(QRectF(centre.x() - half, centre.y() - half, 2 * half, 2 * half), 1.5, 1.5);
}

void TourPainter::drawLatestMoves(const Playback& playback, ComparedRun comparedRun) {
    constexpr std::size_t shown = 8;
    constexpr std::size_t wavesRemembered = 100;
    const Trace& trace = playback.trace();
    const std::size_t end = playback.movesDone(comparedRun);
    const std::size_t oldest = trace.movesBefore(
        playback.wave(comparedRun) - std::min(playback.wave(comparedRun), wavesRemembered), comparedRun);
    for (std::size_t move = std::max(oldest, end - std::min(end, shown)); move < end; ++move) {
        drawArrow(trace.moves(comparedRun)[move],
                  withAlpha(colours_.move, 1 - static_cast<double>(end - move - 1) / shown));
    }
}

void TourPainter::drawArrow(const Move& move, const QColor& colour) {
    if (!isInSight(move.from) || !isInSight(move.to)) {
        return;
    }
    const QPointF from = centreOf(move.from);
    const QPointF to = centreOf(move.to);
    const QPointF bend = (from + to) / 2 + QPointF(to.y() - from.y(), from.x() - to.x()) * 0.12;
    QPainterPath curve(from);
    curve.quadTo(bend, to);
    painter_.strokePath(curve, QPen(colour, 1.6));

    QLineF barb(to, bend);
    barb.setLength(1.4 * size_ + 3);
    const double angle = barb.angle();
    QPolygonF head{to};
    for (const double turn : {-22, 22}) {
        barb.setAngle(angle + turn);
        head.append(barb.p2());
    }
    painter_.setPen(Qt::NoPen);
    painter_.setBrush(colour);
    painter_.drawPolygon(head);
}

void TourPainter::drawCarrying(SlotId from, SlotId to, double progress) {
    const Position trolley = positionOf(from == noSlot ? to : from, 4);
    for (const SlotId slot : {from, to}) {
        if (slot != noSlot) {
            spotlight(slot, colours_.move);
        }
    }
    if (from != noSlot && to != noSlot) {
        drawArrow({noSku, from, to, {}}, colours_.move);
    }
    Position box = between(from == noSlot ? trolley : positionOf(from),
                           to == noSlot ? trolley : positionOf(to), progress);
    box.height += scene_ != nullptr ? 10 * progress * (1 - progress) : 0;
    drawBox(box, colours_.move);
}

void TourPainter::spotlight(SlotId slot, const QColor& colour) {
    if (!isInSight(slot)) {
        return;
    }
    painter_.setPen(QPen(colour, 2));
    painter_.setBrush(withAlpha(colour, 0.2));
    painter_.drawEllipse(centreOf(slot), 2.4 * size_, 2.4 * size_);
}

void TourPainter::outline(SlotId slot, const QColor& colour) {
    if (!isInSight(slot)) {
        return;
    }
    constexpr double leastVisible = 7;
    QRectF rect = scene_ != nullptr ? scene_->frameOf(slot) : toView_.mapRect(shapes_.rectOf(slot));
    const QPointF centre = rect.center();
    rect.setSize(rect.size().expandedTo({leastVisible, leastVisible}));
    rect.moveCenter(centre);
    painter_.setPen(QPen(colour, 2));
    painter_.setBrush(Qt::NoBrush);
    painter_.drawRoundedRect(rect, 2, 2);
}

} // namespace reslot::ui
