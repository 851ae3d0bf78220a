#include "core/methods/routing/shortest_stops.h"

#include <bit>
#include <utility>

namespace reslot {
namespace {

constexpr std::size_t mostExactWhenQuick = 6;

constexpr double noWay = std::numeric_limits<double>::infinity();

TourImprover::Effort effortFor(std::size_t stops, ShortestStopsRouter::Care care) {
    if (care == ShortestStopsRouter::Care::Quick) {
        return {.neighbours = 5};
    }
    // On made-up floors, 16 kicks nearly always found the shortest tour of 20 stops, and 100 that of 50.
    // Longer tours get fewer again, so that none takes more than a few milliseconds.
    constexpr std::size_t kicksTimesStops = 5000;
    return {.neighbours = 12, .kicks = std::min(stops * stops / 25, kicksTimesStops / stops)};
}

} // namespace

NetworkTours* ShortestStopsRouter::networkToursFor(std::size_t stops) {
    if (stops <= mostExactWhenQuick || floor().isGrid()) {
        return nullptr;
    }
    if (!std::exchange(hasLookedForAutomaton_, true)) {
        if (std::shared_ptr<const NetworkAutomaton> automaton = NetworkAutomaton::of(floor())) {
            networkTours_.emplace(std::move(automaton));
        }
    }
    // What the other ways take, in the automaton's additions.
    constexpr std::size_t localSearchPerPair = 30;
    std::size_t otherEffort =
        care_ == Care::Quick ? localSearchPerPair * stops * stops : std::numeric_limits<std::size_t>::max();
    if (care_ == Care::Full && stops <= mostExactStops) {
        otherEffort = (stops * stops << stops) / 4;
    }
    return networkTours_ && networkTours_->effort() < otherEffort ? &*networkTours_ : nullptr;
}

Metres ShortestStopsRouter::length(std::span<const SpotId> spots) {
    NetworkTours* tours = networkToursFor(spots.size());
    return tours != nullptr ? tours->lengthOf(spots) : StopRouter::length(spots);
}

void ShortestStopsRouter::arrange(std::vector<SpotId>& stops) {
    if (NetworkTours* tours = networkToursFor(stops.size())) {
        return tours->arrange(stops);
    }
    // Tours that long enter nearly every lane, and a sweep is close to the best.
    const std::size_t mostTabled = care_ == Care::Quick ? 60 : 2000;
    if (stops.size() > mostTabled) {
        std::ranges::sort(stops, {}, [&sweep = floor().sweep()](SpotId stop) { return sweep[stop]; });
        return;
    }
    table_.fill(stops, floor());
    if (stops.size() <= (care_ == Care::Quick ? mostExactWhenQuick : mostExactStops)) {
        solveExactly();
    } else {
        insertFarthestFirst();
        improver_.improve(tour_, table_, effortFor(stops.size(), care_));
    }
    spots_ = stops;
    std::transform(tour_.begin() + 1, tour_.end() - 1, stops.begin(),
                   [this](Stop stop) { return spots_[stop]; });
}

void ShortestStopsRouter::solveExactly() {
    // For each set of stops, the shortest walk that has been to them all and goes on to each stop.
    const Stop count = table_.depot();
    const std::size_t width = count + 1;
    const std::uint32_t all = (1U << count) - 1;
    scratch_.resize((all + 1) * width);
    std::copy_n(table_.from(count), width, scratch_.begin());
    const auto reaching = [&](std::uint32_t set, Stop last) {
        return scratch_[(set ^ (1U << last)) * width + last];
    };
    for (std::uint32_t set = 1; set <= all; ++set) {
        double* __restrict onward = &scratch_[set * width];
        std::fill_n(onward, width, noWay);
        for (std::uint32_t left = set; left != 0; left &= left - 1) {
            const Stop last = std::countr_zero(left);
            const double soFar = reaching(set, last);
            const double* __restrict steps = table_.from(last);
            for (std::size_t next = 0; next < width; ++next) {
                onward[next] = std::min(onward[next], soFar + steps[next]);
            }
        }
    }
    tour_.assign(count + 2, count);
    for (std::uint32_t set = all, place = count; set != 0; set ^= 1U << tour_[place--]) {
        const Stop next = tour_[place + 1];
        Stop last = 0;
        while ((set >> last & 1U) == 0 ||
               reaching(set, last) + table_(last, next) > scratch_[set * width + next]) {
            ++last;
        }
        tour_[place] = last;
    }
}

void ShortestStopsRouter::insertFarthestFirst() {
    const Stop depot = table_.depot();
    tour_.assign(2, depot);
    std::vector<double>& away = scratch_;
    away.assign(depot, noWay);
    for (Stop added = depot; tour_.size() < depot + 2;) {
        for (Stop stop = 0; stop < depot; ++stop) {
            away[stop] = stop == added ? -1 : std::min(away[stop], table_(added, stop) + table_(stop, added));
        }
        added = static_cast<Stop>(std::ranges::max_element(away) - away.begin());
        auto best = tour_.begin() + 1;
        double least = noWay;
        for (auto after = best; after != tour_.end(); ++after) {
            if (const double detour = table_.detour(after[-1], added, *after); detour < least) {
                best = after;
                least = detour;
            }
        }
        tour_.insert(best, added);
    }
}

} // namespace reslot
