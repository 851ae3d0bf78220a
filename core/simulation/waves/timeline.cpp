#include "core/simulation/waves/timeline.h"

#include "core/methods/routing/passings.h"

namespace reslot {

Timeline::Timeline(const Floor& floor, const Labour& labour, std::span<const Tour> tours)
    : speed_(labour.walkingSpeed) {
    for (const Tour& tour : tours) {
        addTour(floor, labour, tour);
    }
}

void Timeline::addTour(const Floor& floor, const Labour& labour, const Tour& tour) {
    using Kind = Handling::Kind;
    const Passings passings(floor, tour.route);
    const std::size_t number = tourEnds_.size();
    std::vector<Handling> stops;
    for (const Pick& pick : tour.picks) {
        if (pick.slot != noSlot) {
            stops.push_back({Kind::Pick, pick.sku, pick.slot, pick.taken, pick.missing > 0, number,
                             passings.at(floor.spotOf(pick.slot)).value().first});
        }
    }
    // A line fetched from two slots is still one pick, and one with no slot still takes its time.
    const TimeByTask time = labour.timeByTask(tour.work);
    const Seconds picking = time.picking + time.reservePicks;
    const Seconds perVisit = stops.empty() ? 0 : picking / static_cast<double>(stops.size());
    for (const Move& move : tour.moves) {
        stops.push_back({Kind::Lift, move.sku, move.from, move.units, false, number, move.liftAt});
        stops.push_back({Kind::Put, move.sku, move.to, move.units, false, number, move.putAt});
    }
    std::ranges::stable_sort(stops, {}, [](const Handling& stop) {
        return std::pair(std::round(stop.walked.value() * 1e6), stop.kind);
    });

    const Seconds perLiftOrPut =
        tour.moves.empty() ? 0 : time.moving / static_cast<double>(2 * tour.moves.size());
    Seconds standing = 0;
    for (Handling& stop : stops) {
        stop.start = duration() + stop.walked / speed_ + standing;
        const Seconds taken = stop.kind == Kind::Pick ? perVisit : perLiftOrPut;
        stop.end = stop.start + taken;
        standing += taken;
        handlings_.push_back(stop);
    }
    tourEnds_.push_back(duration() + labour.pickersTimeFor(tour.work));
    tourLengths_.push_back(tour.route.length);
}

std::size_t Timeline::handlingsDoneAt(Seconds time) const {
    return std::ranges::upper_bound(handlings_, time, {}, &Handling::end) - handlings_.begin();
}

Timeline::Place Timeline::placeAt(Seconds time) const {
    const std::size_t tour = std::min<std::size_t>(
        std::ranges::upper_bound(tourEnds_, time) - tourEnds_.begin(), tourEnds_.size() - 1);
    const std::size_t done = handlingsDoneAt(time);
    const bool stoppedBefore = done > 0 && handlings_[done - 1].tour == tour;
    const bool stopsAgain = done < handlings_.size() && handlings_[done].tour == tour;
    const Seconds tourStart = tour == 0 ? 0 : tourEnds_[tour - 1];
    const Metres unhindered = stoppedBefore
                                  ? handlings_[done - 1].walked + (time - handlings_[done - 1].end) * speed_
                                  : (time - tourStart) * speed_;
    return {tour, std::min(unhindered, stopsAgain ? handlings_[done].walked : tourLengths_[tour])};
}

std::vector<Holding> Timeline::holdingsAt(Seconds time, const Stock& atEnd) const {
    std::vector<Holding> holdings = atEnd.holdings();
    const auto lastDone = handlings_.rend() - static_cast<std::ptrdiff_t>(handlingsDoneAt(time));
    for (auto undone = handlings_.rbegin(); undone != lastDone; ++undone) {
        if (undone->kind == Handling::Kind::Pick && !atEnd.isCounted()) {
            continue;
        }
        auto there = std::ranges::lower_bound(holdings, undone->sku, {}, &Holding::sku);
        while (there != holdings.end() && there->sku == undone->sku && there->slot != undone->slot) {
            ++there;
        }
        if (there == holdings.end() || there->sku != undone->sku) {
            there = holdings.insert(there, {undone->sku, undone->slot});
        }
        there->units += undone->kind == Handling::Kind::Put ? -undone->units : undone->units;
        if (undone->kind == Handling::Kind::Put && there->units <= 0) {
            holdings.erase(there);
        }
    }
    return holdings;
}

} // namespace reslot
