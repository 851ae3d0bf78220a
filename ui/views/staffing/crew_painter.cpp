#include "ui/views/staffing/crew_painter.h"

#include "core/io/files/files.h"
#include "core/methods/routing/stop_router.h"
#include "ui/views/staffing/crew_colours.h"
#include "ui/views/staffing/staffing_words.h"

#include <map>

namespace reslot::ui {

namespace {

/// In front of the floor, as a share of its larger side.
constexpr double apronShare = 0.13;
constexpr std::size_t mostBoxes = 60;
constexpr int boxesHigh = 4;

double apronOf(const QRectF& floor) {
    return apronShare * std::max(floor.width(), floor.height());
}

} // namespace

CrewPainter::CrewPainter(const ShownShifts& shown, ComparedRun side)
    : shown_(shown), side_(side), slab_(FloorShapes(*shown.setup().floor).bounds()),
      parcelsInABox_(
          std::max(shown.parcels.baseline.mostAtOnce(), shown.parcels.policy.mostAtOnce()) / mostBoxes + 1),
      tours_(shown.shifts[side].outings.size()), ways_(shown.shifts[side].refilling.size()) {}

QRectF CrewPainter::boundsOf(const Floor& floor) {
    const QRectF slab = FloorShapes(floor).bounds();
    return slab.adjusted(0, -apronOf(slab), 0, apronOf(slab) / 4);
}

const Floor& CrewPainter::floorOf(const Person& person) const {
    return person.zone ? shown_.setup().zoned->floorOf(*person.zone) : *shown_.setup().floor;
}

QPointF CrewPainter::placeBy(const Floor& floor, double nth, double rows, double pitch) const {
    const QPointF bench = toPointF(floor.isGrid() ? floor.depot() : floor.site()->end);
    const bool goesRight = bench.x() < slab_.left() + 0.75 * slab_.width();
    const bool isAtTheBack = floor.isGrid() && bench.y() > slab_.center().y();
    return bench + QPointF((goesRight ? 1 : -1) * (1.7 + nth), (isAtTheBack ? 1 : -1) * rows) * pitch;
}

void CrewPainter::draw(TourPainter& marks, Seconds time, const Colours& colours) {
    constexpr std::size_t mostRoutes = 2;
    constexpr int mostInARow = 12;
    drawZoneNames(marks, colours);
    drawParcels(marks, time, colours);
    waiting_.clear();
    const bool isOnDuty = Roster(shown_.setup().settings().unrecorded()).nextOnDuty(time) == time;
    std::map<std::pair<Metres, Metres>, int> standing;
    for (const Person& person : shown_.people[side_]) {
        const Spell* spell = person.spellAt(time);
        TourPainter::Look look{StaffingWords::badgeOf(person), spell != nullptr && isHeldUp(spell->doing),
                               tours_.size() <= mostRoutes,    nullptr,
                               colourOf(person, colours),      std::nullopt};
        if (person.role == Role::Replenisher) {
            drawReplenisher(person, look, marks, time, colours);
            continue;
        }
        const bool isAway = spell != nullptr ? spell->doing == Doing::OnABreak : !isOnDuty;
        if (isAway || (person.role == Role::Picker && drawPicker(person, look, marks, time))) {
            continue;
        }
        if (spell == nullptr) {
            look.colour = mixed(colourOf(person, colours), colours.paper, 0.55);
        }
        // A long row closes up.
        const int nth = standing[{floorOf(person).depot().x, floorOf(person).depot().y}]++;
        marks.drawPerson(placeBy(floorOf(person),
                                 nth < mostInARow ? 1.1 * nth : 1.1 * mostInARow + 0.2 * (nth - mostInARow),
                                 marks.isSolid() ? 0.5 : 0.9, marks.elbowRoom()),
                         {0, 1}, look);
    }
    drawQueues(marks, colours);
}

bool CrewPainter::drawPicker(const Person& person, const TourPainter::Look& look, TourPainter& marks,
                             Seconds time) {
    const std::vector<Outing>& outings = shown_.shifts[side_].outings[person.post];
    const auto outing = std::ranges::upper_bound(outings, time, {}, &Outing::end);
    if (outing == outings.end() || outing->setOut > time) {
        return false;
    }
    if (time < outing->start) {
        marks.drawPicker(
            outing->walkBack,
            outing->walkBack.length * ((time - outing->setOut) / (outing->start - outing->setOut)), look);
        return true;
    }
    KeptTour& kept = tours_[person.post];
    if (kept.outing != &*outing) {
        kept = {&*outing, Timeline(*shown_.setup().floor, shown_.setup().labour(), {&outing->tour, 1})};
    }
    const Outing::Progress progress = outing->progressAt(time);
    TourPainter::Look withCart = look;
    withCart.showsRefills = ways_.empty();
    withCart.cartLoad = static_cast<double>(kept.timeline.handlingsDoneAt(progress.unhindered)) /
                        static_cast<double>(std::max<std::size_t>(kept.timeline.handlings().size(), 1));
    if (progress.wait == nullptr) {
        marks.drawTour({&outing->tour, 1}, kept.timeline, progress.unhindered, withCart);
        return true;
    }
    const Route& route = outing->tour.route;
    const Metres walked = kept.timeline.placeAt(progress.unhindered).walked;
    constexpr Metres aStep = 0.1;
    waiting_.push_back(
        {toPointF(route.pointAt(walked)), toPointF(headingOn(route, walked + aStep)), progress.waited, look});
    return true;
}

/// Whoever has waited longest stands in front. On a plan a queue leads away from its aisle, so that those of
/// neighbouring aisles stay apart. In 3D it keeps to the cross aisle.
void CrewPainter::drawQueues(TourPainter& marks, const Colours& colours) {
    // A longer one closes up.
    constexpr double mostInAQueue = 16;
    const auto placeOf = [](const Waiting& one) {
        return std::pair(qRound(2 * one.laneEnd.x()), qRound(2 * one.laneEnd.y()));
    };
    std::ranges::sort(waiting_, {}, [&](const Waiting& one) { return std::pair(placeOf(one), -one.waited); });
    for (auto first = waiting_.begin(); first != waiting_.end();) {
        const auto end = std::find_if(first, waiting_.end(),
                                      [&](const Waiting& one) { return placeOf(one) != placeOf(*first); });
        const auto count = static_cast<double>(end - first);
        const QPointF across(first->intoLane.y(), -first->intoLane.x());
        const QPointF inwards =
            QPointF::dotProduct(slab_.center() - first->laneEnd, across) > 0 ? across : -across;
        const QPointF back = marks.isSolid() ? inwards : -first->intoLane;
        const double pitch = marks.elbowRoom() * std::min(1.0, mostInAQueue / count);
        // At the edge of the picture it turns the corner.
        const double longest =
            marks.isSolid() ? pitch * count : pitch * std::max(std::floor(apronOf(slab_) / pitch), 2.0);
        const auto placeAt = [&](double nth) {
            return first->laneEnd + back * std::min(pitch * nth, longest) +
                   inwards * std::max(pitch * nth - longest, 0.0);
        };
        for (auto one = end; one-- != first;) {
            marks.drawPerson(placeAt(static_cast<double>(one - first)), -back, one->look);
        }
        if (constexpr double fewToCount = 5; count > fewToCount && !marks.isSolid()) {
            marks.drawLabel(placeAt(count - 1) + inwards * 2.5 * marks.elbowRoom(),
                            tr("%1 waiting").arg(count), colours.trouble);
        }
        first = end;
    }
}

/// They fetch the stock, carry it to the face, fill that, and walk back.
void CrewPainter::drawReplenisher(const Person& person, TourPainter::Look look, TourPainter& marks,
                                  Seconds time, const Colours& colours) {
    const std::vector<Errand>& errands = shown_.shifts[side_].refilling[person.post];
    const auto errand = std::ranges::upper_bound(errands, time, {}, &Errand::end);
    if (errand == errands.end() || errand->start > time) {
        return;
    }
    const Setup& setup = shown_.setup();
    KeptWay& way = ways_[person.post];
    if (way.errand != &*errand) {
        const std::optional<SpotId> source = setup.rules.refillSourceOf(errand->sku, errand->slot);
        const SpotId face = setup.floor->spotOf(errand->slot);
        way = {&*errand, routeBetween(source, face, *setup.floor), routeBetween(face, source, *setup.floor)};
    }
    const Seconds length = errand->end - errand->start;
    const Seconds walk = std::clamp<Seconds>(way.there.length / setup.labour().walkingSpeed, 1e-6,
                                             std::max<Seconds>(length / 3, 1e-6));
    const Seconds handling = length / 2 - walk;
    const auto shareOf = [&](Seconds from, Seconds part) {
        return std::clamp((time - errand->start - from) / part, 0.0, 1.0);
    };
    marks.outline(errand->slot, colours.amber);
    look.cartLoad = shareOf(0, handling) - shareOf(handling + walk, handling);
    if (const double home = shareOf(length - walk, walk); home > 0) {
        marks.drawPicker(way.back, way.back.length * home, look);
    } else {
        marks.drawPicker(way.there, way.there.length * shareOf(handling, walk), look);
    }
}

void CrewPainter::drawParcels(TourPainter& marks, Seconds time, const Colours& colours) const {
    const auto boxesFor = [this](std::size_t parcels) {
        return static_cast<int>((parcels + parcelsInABox_ - 1) / parcelsInABox_);
    };
    const int toPack = boxesFor(shown_.parcels[side_].toPackAt(time));
    const int all = toPack + boxesFor(shown_.parcels[side_].readyAt(time));
    for (int box = 0; box < all; ++box) {
        const int stack = box / boxesHigh;
        marks.drawParcel(placeBy(*shown_.setup().floor, (marks.isSolid() ? 0.6 : 0.4) * stack,
                                 marks.isSolid() ? 1.4 : 3.0, marks.elbowRoom()),
                         box % boxesHigh, box < toPack ? colours.amber : colours.move);
    }
}

/// Behind the zone's aisles, and clear of their names.
void CrewPainter::drawZoneNames(TourPainter& marks, const Colours& colours) const {
    const Floor& floor = *shown_.setup().floor;
    std::map<PickZoneId, Bounds> areas;
    for (const LaneId lane :
         shown_.shifts[side_].zoneOfPost.empty() || marks.isSolid() ? IdRange<LaneId>(0) : floor.lanes()) {
        const IdRange<SpotId> spots = floor.spotsOf(lane);
        for (const SpotId end : {spots[0], spots[spots.size() - 1]}) {
            areas[shown_.setup().zoned->ofSpot[end]].include(floor.pointOf(end));
        }
    }
    for (const auto& [zone, area] : areas) {
        marks.drawLabel({area.centre().x.value(), area.high.y.value()},
                        toQt(shown_.setup().pickZones.labelOf(zone)), colourOfZone(zone, colours), {0, -28});
    }
}

} // namespace reslot::ui
