#include "ui/views/stations/station_scene.h"

#include "ui/kit/theme/colours.h"
#include "ui/kit/theme/format.h"
#include "ui/kit/widgets/pictures.h"

#include <QPainter>

namespace reslot::ui {
namespace {

constexpr double conveyorHeight = 22;
constexpr double widestBin = 110;

/// So far along a line through the points, which take equal times.
QPointF alongStops(const QList<QPointF>& stops, double progress) {
    const double legs = std::clamp(progress, 0.0, 0.9999) * static_cast<double>(stops.size() - 1);
    const auto leg = static_cast<qsizetype>(legs);
    return stops[leg] + (stops[leg + 1] - stops[leg]) * (legs - static_cast<double>(leg));
}

/// Out with a stop at each bin, and straight back.
Metres positionOn(const PickTour& tour, Seconds time, const StationDesign& design) {
    Metres at = 0;
    Seconds left = time - tour.start;
    for (const std::size_t place : tour.places) {
        const Metres next = design.pointOf(place).x;
        const Seconds toLeave = (next - at) / design.pickerSpeed + design.perLine;
        if (left < toLeave) {
            return std::min(at + left * design.pickerSpeed, next);
        }
        left -= toLeave;
        at = next;
    }
    return at - left * design.pickerSpeed;
}

} // namespace

StationScene::StationScene(const QString& accessibleName, const Clock& clock, QWidget* parent)
    : QWidget(parent), clock_(clock) {
    setAccessibleName(accessibleName);
    offerPictureExport(*this, [this](QPainter& painter) { render(&painter); });
    connect(&clock, &Player::timeChanged, this, [this] { update(); });
}

LegendKey StationScene::key(const Colours& colours) {
    return {tr("Bins"),
            {{colours.ground, tr("in bulk, drawn smaller")},
             {colours.heat[2], tr("needed")},
             {colours.heat[4], tr("kept")},
             {colours.baseline, tr("done with")},
             {colours.move, tr("machine")},
             {colours.policy, tr("picker")},
             {colours.selection, tr("tote")}}};
}

void StationScene::setRun(std::shared_ptr<const ShownStations> shown) {
    shown_ = std::move(shown);
    std::size_t most = 0;
    for (const StationTrace::OfStation& station : shown_->trace.stations) {
        most = std::max(most, station.firstFace);
        std::ranges::for_each(station.cycles,
                              [&](const StationCycle& cycle) { most = std::max(most, cycle.faceAfter); });
    }
    longestFace_ = shown_->design.pointOf(most).x + shown_->design.rack.binLength;
    update();
}

const StationCycle* StationScene::cycleNow(std::size_t station) const {
    const std::vector<StationCycle>& cycles = shown_->trace.stations[station].cycles;
    const auto next = std::ranges::upper_bound(cycles, clock_.time(), {}, &StationCycle::reshuffleStart);
    return next == cycles.begin() ? nullptr : &next[-1];
}

std::size_t StationScene::faceNow() const {
    const StationCycle* cycle = cycleNow(0);
    if (cycle == nullptr) {
        return shown_->trace.stations.front().firstFace;
    }
    const auto appended = std::ranges::count_if(
        cycle->trips, [this](const BinTrip& trip) { return !trip.oldBinTo && trip.end <= clock_.time(); });
    return clock_.time() >= cycle->reshuffleEnd ? cycle->faceAfter : cycle->faceBefore + appended;
}

StationScene::Frame StationScene::frameOf(std::size_t station) const {
    const StationDesign& design = shown_->design;
    const double pitch = (width() - 12.0) / design.stations;
    QRectF area(8 + pitch * static_cast<double>(station), 2, pitch - std::min(10.0, pitch / 5),
                height() - 4 - (design.layout == StationLayout::Conveyor ? conveyorHeight : 0));
    Frame frame;
    // The face has a scale of its own. At that of the bulk rack it would be a sliver.
    frame.scale = std::min(area.width() / longestFace_.value(), widestBin / design.rack.binLength.value());
    frame.walkway = QRectF(area.left(), area.bottom() - 14, area.width(), 14);
    area.setBottom(frame.walkway.top());
    const double faceHeight =
        design.isFixed ? std::min(area.height(), 36.0) : std::min(0.6 * area.height(), 70.0 * design.layers);
    frame.face = QRectF(area.left(), area.bottom() - faceHeight, area.width(), faceHeight);
    frame.rack = QRectF(area.left(), area.top(), area.width(), area.height() - faceHeight - 8);
    return frame;
}

QRectF StationScene::binOnFace(const Frame& frame, std::size_t place) const {
    const StationDesign& design = shown_->design;
    const QSizeF size(design.rack.binLength.value() * frame.scale, frame.face.height() / design.layers);
    const QRectF bin(
        QPointF(frame.face.left() + design.pointOf(place).x.value() * frame.scale - size.width() / 2,
                frame.face.bottom() - static_cast<double>(place % design.layers + 1) * size.height()),
        size);
    return bin.adjusted(0, 1, size.width() > 3 ? -1 : 0, 0);
}

void StationScene::drawRack(QPainter& painter, const Frame& frame) const {
    const Colours& colours = Colours::of(palette());
    const Rack& rack = shown_->design.rack;
    painter.fillRect(frame.rack, colours.ground);
    constexpr double leastCell = 4;
    const QSizeF cell(frame.rack.width() / static_cast<double>(rack.columns),
                      frame.rack.height() / static_cast<double>(rack.rows));
    for (std::size_t column = 1; column < rack.columns && cell.width() >= leastCell; ++column) {
        painter.fillRect(QRectF(std::round(frame.rack.left() + cell.width() * static_cast<double>(column)),
                                frame.rack.top(), 1, frame.rack.height()),
                         colours.paper);
    }
    for (std::size_t row = 1; row < rack.rows && cell.height() >= leastCell; ++row) {
        painter.fillRect(QRectF(frame.rack.left(),
                                std::round(frame.rack.top() + cell.height() * static_cast<double>(row)),
                                frame.rack.width(), 1),
                         colours.paper);
    }
}

void StationScene::drawFace(QPainter& painter, const Frame& frame, std::size_t station) const {
    const Colours& colours = Colours::of(palette());
    const std::size_t kept = shown_->trace.stations[station].firstFace;
    std::vector<QColor> bins(kept, shown_->design.isFixed ? colours.heat[2] : colours.heat[4]);
    if (const StationCycle* cycle = cycleNow(station)) {
        bins.resize(cycle->faceAfter, colours.heat[2]);
        bins.resize(clock_.time() < cycle->reshuffleEnd ? std::max(cycle->faceBefore, cycle->faceAfter)
                                                        : cycle->faceAfter,
                    colours.baseline);
        for (const BinTrip& trip : cycle->trips) {
            if (trip.end > clock_.time()) {
                bins[trip.place] =
                    (trip.oldBinTo && trip.start > clock_.time() ? colours.baseline : colours.paper);
            }
        }
    }
    for (std::size_t place = 0; place < bins.size(); ++place) {
        painter.fillRect(binOnFace(frame, place), bins[place]);
    }
}

void StationScene::drawMachine(QPainter& painter, const Frame& frame, std::size_t station) const {
    const Colours& colours = Colours::of(palette());
    const Rack& rack = shown_->design.rack;
    const auto inRack = [&](Point point) {
        return QPointF(frame.rack.left() +
                           std::min(point.x / (static_cast<double>(rack.columns) * rack.binLength), 1.0) *
                               frame.rack.width(),
                       frame.rack.bottom() -
                           std::min(point.y / (static_cast<double>(rack.rows) * rack.binHeight), 1.0) *
                               frame.rack.height());
    };
    QPointF carriage = inRack({});
    QColor load;
    if (const StationCycle* cycle = cycleNow(station);
        cycle != nullptr && clock_.time() < cycle->reshuffleEnd) {
        const BinTrip& trip = *std::ranges::upper_bound(cycle->trips, clock_.time(), {}, &BinTrip::end);
        const double progress = (clock_.time() - trip.start) / (trip.end - trip.start);
        const QPointF target = binOnFace(frame, trip.place).center();
        const QPointF away = inRack(trip.oldBinTo.value_or(trip.from));
        carriage = alongStops(
            {target, target, away, away, inRack(trip.from), inRack(trip.from), target, target}, progress);
        load = progress > 4.5 / 7 ? colours.heat[2]
                                  : (trip.oldBinTo && progress < 2.5 / 7 ? colours.baseline : QColor());
    }
    painter.fillRect(QRectF(carriage.x() - 1, frame.rack.top(), 2,
                            std::max(frame.rack.height(), carriage.y() - frame.rack.top())),
                     colours.move);
    painter.setPen(QPen(colours.move, 2));
    painter.setBrush(load.isValid() ? load : colours.paper);
    painter.drawRoundedRect(QRectF(carriage - QPointF(7, 5), QSizeF(14, 10)), 2, 2);
}

void StationScene::drawPickers(QPainter& painter, const Frame& frame, std::size_t station) const {
    const Colours& colours = Colours::of(palette());
    std::vector<std::optional<Metres>> pickers(shown_->design.pickers);
    for (const PickTour& tour : shown_->trace.stations[station].tours) {
        if (tour.start <= clock_.time() && clock_.time() < tour.end) {
            pickers[tour.picker] = positionOn(tour, clock_.time(), shown_->design);
            painter.setPen(QPen(colours.policy, 2));
            painter.setBrush(Qt::NoBrush);
            std::ranges::for_each(tour.places,
                                  [&](std::size_t place) { painter.drawRect(binOnFace(frame, place)); });
        }
    }
    double resting = 0;
    for (const std::optional<Metres>& at : pickers) {
        painter.setPen(QPen(at ? colours.paper : colours.policy, 1.2));
        painter.setBrush(at ? colours.policy : colours.paper);
        painter.drawEllipse(QPointF(frame.walkway.left() + (at ? at->value() * frame.scale : 5 * resting++),
                                    frame.walkway.center().y() + 1),
                            5, 5);
    }
}

void StationScene::drawConveyor(QPainter& painter) const {
    const Colours& colours = Colours::of(palette());
    const double out = height() - conveyorHeight + 8;
    const double back = height() - 4;
    const auto gate = [&](int number) { return number < 0 ? 3.0 : frameOf(number).walkway.center().x(); };
    const double end = gate(shown_->design.stations - 1);
    painter.setPen(QPen(colours.grid, 4));
    painter.setBrush(Qt::NoBrush);
    painter.drawPolyline(
        QPolygonF({{gate(-1), out}, {end, out}, {end, back}, {gate(0), back}, {gate(0), out}}));
    const auto drawTote = [&](QPointF centre) {
        painter.fillRect(QRectF(centre - QPointF(2.5, 2.5), QSizeF(5, 5)), colours.selection);
    };
    for (const ToteRide& ride : shown_->trace.rides) {
        if (ride.start <= clock_.time() && clock_.time() < ride.end) {
            const double y = ride.to > ride.from ? out : back;
            drawTote(alongStops({{gate(ride.from), y}, {gate(ride.to), y}},
                                (clock_.time() - ride.start) / (ride.end - ride.start)));
        }
    }
    for (int station = 0; station < shown_->design.stations; ++station) {
        double x = gate(station);
        for (const PickTour& tour : shown_->trace.stations[station].tours) {
            if (tour.queued <= clock_.time() && clock_.time() < tour.start) {
                drawTote({std::exchange(x, x - 6), out - 7});
            }
        }
    }
}

void StationScene::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), Colours::of(palette()).paper);
    for (std::size_t station = 0; shown_ && station < shown_->trace.stations.size(); ++station) {
        const Frame frame = frameOf(station);
        painter.setRenderHint(QPainter::Antialiasing, false);
        drawFace(painter, frame, station);
        if (!shown_->design.isFixed) {
            drawRack(painter, frame);
            painter.setPen(Colours::of(palette()).ink);
            painter.drawText(frame.rack.adjusted(0, 2, -4, 0), Qt::AlignRight,
                             station + 1 == shown_->trace.stations.size() ? tr("Bulk rack") : QString());
            painter.setRenderHint(QPainter::Antialiasing);
            drawMachine(painter, frame, station);
        }
        painter.setRenderHint(QPainter::Antialiasing);
        drawPickers(painter, frame, station);
    }
    if (shown_ && shown_->design.layout == StationLayout::Conveyor) {
        drawConveyor(painter);
    }
}

} // namespace reslot::ui
