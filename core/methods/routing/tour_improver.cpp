#include "core/methods/routing/tour_improver.h"

#include <algorithm>
#include <numeric>
#include <optional>
#include <utility>

namespace reslot {

namespace {

constexpr double leastImprovement = 1e-7;

} // namespace

/// The ring as steps from one stop. Against the tour every walk counts backwards, so one piece of code finds
/// the moves of both ways.
template <bool isAlong>
class TourImprover::View {
public:
    View(const TourImprover& tour, Stop origin)
        : tour_(tour), size_(tour.places_.size()), origin_(tour.places_[origin]) {}

    Stop operator[](std::size_t steps) const { return tour_.ring_[placeAt(steps)]; }

    /// The first change that shortens the tour, and leaves the origin for a nearer stop than now.
    std::optional<Change> change() const {
        const double first = walk(0, 1);
        for (const Stop near : nearestAfter(0)) {
            const std::size_t step = stepsTo(near);
            const double gain = first - walk(0, step);
            if (gain <= leastImprovement) {
                break;
            }
            if (const auto found = goingOnFrom(step, gain + walk(step - 1, step))) {
                return found;
            }
            if (const auto found = goingBackFrom(step, gain + walk(step, step + 1))) {
                return found;
            }
        }
        return std::nullopt;
    }

private:
    /// The second stretch begins with the near stop, and comes first.
    std::optional<Change> goingOnFrom(std::size_t second, double gain) const {
        const std::size_t last = second - 1;
        for (const Stop near : nearestAfter(last)) {
            const std::size_t end = stepsTo(near);
            const double left = gain - walk(last, end);
            if (left <= 0) {
                break;
            }
            if (end > second && left + walk(end - 1, end) - walk(end - 1, 1) > leastImprovement) {
                return Change{.second = second, .end = end, .swapsThem = true};
            }
        }
        for (const Stop near : nearestBefore(last)) {
            const std::size_t end = stepsTo(near) + 1;
            const double left = gain - walk(end - 1, last);
            if (left <= 0) {
                break;
            }
            if (end > second && end <= size_ &&
                left + walk(end - 1, end) - walk(1, end) - turning(1, last) > leastImprovement) {
                return Change{.second = second, .end = end, .swapsThem = true, .turnsFirst = true};
            }
        }
        return std::nullopt;
    }

    /// A stretch ends with the near stop, and is walked backwards.
    std::optional<Change> goingBackFrom(std::size_t last, double gain) const {
        const std::size_t next = last + 1;
        if (gain - walk(1, next) - turning(1, last) > leastImprovement) {
            return Change{.second = next, .end = next, .turnsFirst = true};
        }
        for (const Stop near : nearestBefore(next)) {
            const std::size_t second = stepsTo(near) + 1;
            const double left = gain - walk(second - 1, next);
            if (left <= 0) {
                break;
            }
            if (second <= last && left + walk(second - 1, second) - walk(second, 1) - turning(second, last) >
                                      leastImprovement) {
                return Change{.second = second, .end = next, .swapsThem = true, .turnsSecond = true};
            }
        }
        for (const Stop near : nearestAfter(next)) {
            const std::size_t end = stepsTo(near);
            const double left = gain - walk(next, end) - turning(1, last);
            if (left <= 0) {
                break;
            }
            if (end > next &&
                left + walk(end - 1, end) - walk(1, end - 1) - turning(next, end - 1) > leastImprovement) {
                return Change{.second = next, .end = end, .turnsFirst = true, .turnsSecond = true};
            }
        }
        return std::nullopt;
    }

    std::size_t placeAt(std::size_t steps) const {
        return isAlong ? origin_ + steps : origin_ + size_ - steps;
    }
    /// The origin itself is a whole round away.
    std::size_t stepsTo(Stop stop) const {
        const std::size_t place = tour_.places_[stop];
        const std::size_t steps = isAlong ? place + size_ - origin_ : origin_ + size_ - place;
        return steps > size_ ? steps - size_ : steps;
    }
    double walk(std::size_t from, std::size_t to) const {
        const StopTable& table = *tour_.table_;
        return isAlong ? table((*this)[from], (*this)[to]) : table((*this)[to], (*this)[from]);
    }
    /// What it adds to walk the stretch backwards.
    double turning(std::size_t first, std::size_t last) const {
        const double change = tour_.turning_[placeAt(last)] - tour_.turning_[placeAt(first)];
        return isAlong ? change : -change;
    }
    std::span<const Stop> nearest(std::size_t list, std::size_t step) const {
        return std::span(tour_.neighbours_.at(list))
            .subspan((*this)[step] * tour_.neighbourCount_, tour_.neighbourCount_);
    }
    std::span<const Stop> nearestAfter(std::size_t step) const { return nearest(isAlong ? 0 : 1, step); }
    std::span<const Stop> nearestBefore(std::size_t step) const { return nearest(isAlong ? 1 : 0, step); }

    const TourImprover& tour_;
    std::size_t size_;
    std::size_t origin_;
};

void TourImprover::improve(std::vector<Stop>& tour, const StopTable& table, Effort effort) {
    table_ = &table;
    const std::size_t size = tour.size() - 1;
    neighbourCount_ = std::min(size - 1, effort.neighbours);
    findNeighbours();
    places_.resize(size);
    isAwake_.assign(size, 0);
    ring_.assign(tour.begin(), tour.end() - 1);
    measureRound();
    std::ranges::for_each(std::span(tour).first(size), [this](Stop stop) { wake(stop); });
    descend();

    std::minstd_rand dice(static_cast<std::uint32_t>(size));
    const auto keepAsBest = [&] {
        std::copy_n(ring_.begin() + static_cast<std::ptrdiff_t>(places_[table.depot()]), size + 1,
                    tour.begin());
        return length_;
    };
    double least = keepAsBest();
    for (std::size_t kicks = 0; kicks < effort.kicks; ++kicks) {
        kick(dice);
        descend();
        if (length_ < least + leastImprovement) {
            least = keepAsBest();
        } else {
            ring_.assign(tour.begin(), tour.end() - 1);
            measureRound();
        }
    }
}

void TourImprover::findNeighbours() {
    const StopTable& table = *table_;
    const Stop size = table.depot() + 1;

    const auto fill = [&](std::vector<Stop>& lists, const auto& walk) {
        lists.resize(size * neighbourCount_);
        for (Stop stop = 0; stop < size; ++stop) {
            // By insertion, since most stops are farther than all that the list has.
            const std::span<Stop> list = std::span(lists).subspan(stop * neighbourCount_, neighbourCount_);
            std::size_t filled = 0;
            for (Stop other = 0; other < size; ++other) {
                const double away = walk(stop, other);
                if (other == stop || (filled == list.size() && away >= walk(stop, list.back()))) {
                    continue;
                }
                filled = std::min(filled + 1, list.size());
                std::size_t place = filled - 1;
                for (; place > 0 && away < walk(stop, list[place - 1]); --place) {
                    list[place] = list[place - 1];
                }
                list[place] = other;
            }
        }
    };
    fill(neighbours_[0], table);
    fill(neighbours_[1], [&table](Stop stop, Stop other) { return table(other, stop); });
}

/// From the first round of the ring, works out all else.
void TourImprover::measureRound() {
    const StopTable& table = *table_;
    const std::size_t size = places_.size();
    ring_.resize(2 * size);
    std::copy_n(ring_.begin(), size, ring_.begin() + static_cast<std::ptrdiff_t>(size));
    turning_.resize(2 * size + 1);
    double length = 0;
    double turning = 0;
    for (std::size_t place = 0; place < size; ++place) {
        places_[ring_[place]] = place;
        const double along = table(ring_[place], ring_[place + 1]);
        length += along;
        turning += table(ring_[place + 1], ring_[place]) - along;
        turning_[place + 1] = turning;
    }
    for (std::size_t place = 1; place < size; ++place) {
        turning_[size + place] = turning + turning_[place];
    }
    length_ = length;
}

void TourImprover::wake(Stop stop) {
    if (std::exchange(isAwake_[stop], 1) == 0) {
        awake_.push_back(stop);
    }
}

void TourImprover::descend() {
    while (!awake_.empty()) {
        const Stop stop = awake_.back();
        awake_.pop_back();
        isAwake_[stop] = 0;
        if (!improveAfter<true>(stop)) {
            improveAfter<false>(stop);
        }
    }
}

template <bool isAlong>
bool TourImprover::improveAfter(Stop stop) {
    const View<isAlong> view(*this, stop);
    const std::optional<Change> change = view.change();
    if (!change) {
        return false;
    }
    for (const std::size_t cut : {std::size_t{1}, change->second, change->end}) {
        wake(view[cut - 1]);
        wake(view[cut]);
    }
    scratch_.resize(places_.size());
    for (std::size_t step = 0; step < scratch_.size(); ++step) {
        scratch_[step] = view[step];
    }
    const auto at = [this](std::size_t step) { return scratch_.begin() + static_cast<std::ptrdiff_t>(step); };
    if (change->turnsFirst) {
        std::reverse(at(1), at(change->second));
    }
    if (change->turnsSecond) {
        std::reverse(at(change->second), at(change->end));
    }
    if (change->swapsThem) {
        std::rotate(at(1), at(change->second), at(change->end));
    }
    if (!isAlong) {
        std::ranges::reverse(scratch_);
    }
    ring_.swap(scratch_);
    measureRound();
    return true;
}

/// The double bridge: three stretches that follow each other are taken in the opposite order. No single move
/// undoes it.
void TourImprover::kick(std::minstd_rand& dice) {
    const std::size_t size = places_.size();
    constexpr std::size_t longestStretch = 30;
    const std::size_t longest = std::min((size - 1) / 3, longestStretch);
    std::array<std::vector<Stop>::iterator, 4> cuts{};
    ring_.erase(ring_.begin(), ring_.begin() + static_cast<std::ptrdiff_t>(dice() % size));
    auto cut = ring_.begin() + 1;
    for (auto& one : cuts) {
        one = cut;
        wake(cut[-1]);
        wake(*cut);
        cut += static_cast<std::ptrdiff_t>(1 + dice() % longest);
    }
    std::reverse(cuts[0], cuts[1]);
    std::reverse(cuts[1], cuts[2]);
    std::reverse(cuts[2], cuts[3]);
    std::reverse(cuts[0], cuts[3]);
    measureRound();
}

} // namespace reslot
