#include "core/methods/routing/shortest_stops.h"

#include <array>
#include <bit>
#include <random>
#include <utility>

namespace reslot {
namespace {

constexpr std::size_t mostExactWhenQuick = 6;
constexpr double leastGain = 1e-7;
constexpr double noWay = std::numeric_limits<double>::infinity();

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
        improve();
        if (care_ == Care::Full) {
            kickAndImprove();
        }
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

void ShortestStopsRouter::improve() {
    for (bool isShorter = true; isShorter;) {
        isShorter = reverseStretches();
        isShorter = moveStretches() || isShorter;
    }
}

bool ShortestStopsRouter::reverseStretches() {
    bool isShorter = false;
    for (auto first = tour_.begin() + 1; first + 2 < tour_.end(); ++first) {
        // Through one-way lanes, a stretch is not as long backwards.
        double turning = 0;
        for (auto last = first + 1; last + 1 < tour_.end(); ++last) {
            turning += table_(*last, last[-1]) - table_(last[-1], *last);
            if (turning + table_(first[-1], *last) + table_(*first, last[1]) + leastGain <
                table_(first[-1], *first) + table_(*last, last[1])) {
                std::reverse(first, last + 1);
                turning = -turning;
                isShorter = true;
            }
        }
    }
    return isShorter;
}

bool ShortestStopsRouter::moveStretches() {
    constexpr std::ptrdiff_t longest = 3;
    bool isShorter = false;
    for (std::ptrdiff_t length = 1; length <= longest; ++length) {
        for (auto first = tour_.begin() + 1; tour_.end() - first > length; ++first) {
            const auto end = first + length;
            const double saved = table_(first[-1], *first) + table_(end[-1], *end) - table_(first[-1], *end);
            for (auto after = tour_.begin() + 1; saved > leastGain && after != tour_.end(); ++after) {
                if ((after < first || after > end) && table_(after[-1], *first) + table_(end[-1], *after) -
                                                              table_(after[-1], *after) + leastGain <
                                                          saved) {
                    std::rotate(std::min(after, first), after < first ? first : end, std::max(after, end));
                    isShorter = true;
                    break;
                }
            }
        }
    }
    return isShorter;
}

/// Exchanges two neighbouring stretches at random, which no single move undoes.
void ShortestStopsRouter::kickAndImprove() {
    constexpr std::size_t mostKicks = 20;
    // So that the kicks of a long tour take no longer than those of one with 40 stops.
    constexpr std::size_t kicksTimesStopsSquared = 32'000;
    const std::size_t count = table_.depot();
    std::minstd_rand dice(static_cast<std::uint32_t>(count)); // The same stops always give the same tour.
    std::vector<Stop> best = tour_;
    double least = table_.lengthOf(best);
    for (std::size_t kicks = std::min(mostKicks, kicksTimesStopsSquared / (count * count)); kicks > 0;
         --kicks) {
        std::array<std::ptrdiff_t, 3> cuts{};
        std::ranges::generate(cuts, [&] { return static_cast<std::ptrdiff_t>(1 + dice() % (count + 1)); });
        std::ranges::sort(cuts);
        std::rotate(tour_.begin() + cuts[0], tour_.begin() + cuts[1], tour_.begin() + cuts[2]);
        improve();
        if (const double length = table_.lengthOf(tour_); length < least + leastGain) {
            best = tour_;
            least = length;
        }
        tour_ = best;
    }
}

} // namespace reslot
