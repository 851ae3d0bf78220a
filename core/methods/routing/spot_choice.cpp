#include "core/methods/routing/spot_choice.h"

#include "core/base/random.h"
#include "core/methods/routing/stop_table.h"

#include <bit>
#include <numeric>
#include <utility>

namespace reslot {
namespace {

using Options = std::span<const std::vector<SpotId>>;
using Chosen = std::vector<std::size_t>;

/// Anneals a shortest tour by taking some picks out of it, and putting each back at whichever of its spots
/// and places is cheapest.
class ScatteredTour {
public:
    ScatteredTour(Options options, const Floor& floor)
        : options_(options), random_(1, RandomStream::Batches) {
        std::vector<SpotId> spots;
        for (std::size_t pick = 0; pick < options.size(); ++pick) {
            firstStops_.push_back(static_cast<Stop>(spots.size()));
            spots.insert(spots.end(), options[pick].begin(), options[pick].end());
            pickAt_.resize(spots.size(), pick);
        }
        table_.fill(spots, floor);
        for (Stop to = 0; to <= table_.depot(); ++to) {
            for (Stop from = 0; from <= table_.depot(); ++from) {
                arriving_.push_back(table_(from, to));
            }
        }
    }

    /// Tours through different parts of the floor do not turn into each other. So several race, and the worse
    /// half drops out again and again.
    Chosen solve() {
        // More spots to choose from take more rounds, up to what a large tour can afford.
        constexpr std::size_t roundsPerSpareSpot = 40;
        constexpr std::size_t mostWork = 100'000'000;
        constexpr std::size_t runners = 32;
        constexpr std::size_t heats = std::bit_width(runners);
        const std::size_t rounds = std::min(roundsPerSpareSpot * (pickAt_.size() - options_.size()),
                                            mostWork / (pickAt_.size() * options_.size()));
        std::vector<Tour> tours(runners, Tour(2, table_.depot()));
        for (Tour& tour : tours) {
            out_.resize(options_.size());
            std::iota(out_.begin(), out_.end(), 0);
            random_.shuffle(out_);
            putBack(tour);
        }
        for (std::size_t racing = runners; racing > 0; racing /= 2) {
            tours.resize(racing);
            std::ranges::for_each(tours, [&](Tour& tour) { anneal(tour, rounds / heats / racing); });
            std::ranges::stable_sort(tours, {}, [this](const Tour& tour) { return table_.lengthOf(tour); });
        }
        const Tour& best = tours.front();
        Chosen chosen(options_.size());
        for (const Stop stop : std::span(best).subspan(1, options_.size())) {
            chosen[pickAt_[stop]] = stop - firstStops_[pickAt_[stop]];
        }
        return chosen;
    }

private:
    using Stop = StopTable::Stop;
    using Tour = std::vector<Stop>;

    void anneal(Tour& best, std::size_t rounds) {
        // As a share of the tour.
        constexpr double firstHeat = 0.03;
        Tour current = best;
        Tour trial;
        for (std::size_t round = 0; round < rounds; ++round) {
            trial = current;
            takeOut(trial);
            putBack(trial);
            const double length = table_.lengthOf(trial);
            const double heat = firstHeat * table_.lengthOf(best) *
                                (1 - static_cast<double>(round) / static_cast<double>(rounds));
            if (length < table_.lengthOf(current) + random_.exponential(heat)) {
                current.swap(trial);
                if (length < table_.lengthOf(best)) {
                    best = current;
                }
            }
        }
    }

    /// A stretch of the tour, so that a whole lane can be given up, or picks from all over it.
    void takeOut(Tour& tour) {
        constexpr std::size_t most = 30;
        const bool isStretch = random_.chance(0.8);
        std::size_t place = random_.below(options_.size());
        for (std::size_t count = 1 + random_.below(std::min(options_.size(), most)); count > 0; --count) {
            place = (isStretch ? place : random_.below(tour.size() - 2)) % (tour.size() - 2);
            out_.push_back(pickAt_[tour[1 + place]]);
            tour.erase(tour.begin() + 1 + static_cast<std::ptrdiff_t>(place));
        }
        random_.shuffle(out_);
    }

    void putBack(Tour& tour) {
        // Now and then the first goes to any of its spots, and draws the others after it.
        bool isAtRandom = random_.chance(0.5);
        for (const std::size_t pick : out_) {
            const auto count = static_cast<Stop>(options_[pick].size());
            const Stop first = firstStops_[pick] + (isAtRandom ? static_cast<Stop>(random_.below(count)) : 0);
            const Stop end = first + (std::exchange(isAtRandom, false) ? 1 : count);
            std::pair best(tour.begin() + 1, first);
            double least = std::numeric_limits<double>::max();
            for (auto after = tour.begin() + 1; after != tour.end() && least > 0; ++after) {
                const double* there = table_.from(after[-1]);
                const double* back = &arriving_[std::size_t{*after} * (table_.depot() + 1)];
                for (Stop stop = first; stop < end; ++stop) {
                    if (const double detour = there[stop] + back[stop] - there[*after]; detour < least) {
                        best = {after, stop};
                        least = detour;
                    }
                }
            }
            tour.insert(best.first, best.second);
        }
        out_.clear();
    }

    Options options_;
    Random random_;
    StopTable table_;
    /// The table with its rows and columns exchanged, which is read much faster.
    std::vector<double> arriving_;
    std::vector<Stop> firstStops_;
    std::vector<std::size_t> pickAt_;
    std::vector<std::size_t> out_;
};

/// Judges choices by the router's own tours, and keeps the best.
class BestChoice {
public:
    BestChoice(Options options, Router& router)
        : options_(options), router_(router), best_(options.size()), least_(lengthOf(best_)) {}

    const Chosen& best() const { return best_; }
    void offer(const Chosen& chosen) {
        if (const Metres length = lengthOf(chosen); length < least_ - lengthTolerance) {
            best_ = chosen;
            least_ = length;
        }
    }
    void offerAll(std::size_t ways) {
        Chosen chosen(options_.size());
        for (std::size_t way = 1; way < ways; ++way) {
            for (std::size_t pick = 0, rest = way; pick < options_.size(); rest /= options_[pick++].size()) {
                chosen[pick] = rest % options_[pick].size();
            }
            offer(chosen);
        }
    }
    void offerEachSingleChange() {
        for (std::size_t pick = 0; pick < options_.size(); ++pick) {
            Chosen chosen = best_;
            for (chosen[pick] = 0; chosen[pick] < options_[pick].size(); ++chosen[pick]) {
                if (chosen[pick] != best_[pick]) {
                    offer(chosen);
                }
            }
        }
    }

private:
    Metres lengthOf(const Chosen& chosen) {
        spots_.clear();
        for (std::size_t pick = 0; pick < chosen.size(); ++pick) {
            spots_.push_back(options_[pick][chosen[pick]]);
        }
        return router_.length(spots_);
    }

    Options options_;
    Router& router_;
    std::vector<SpotId> spots_;
    Chosen best_;
    Metres least_;
};

} // namespace

std::vector<std::size_t> chooseSpots(Options options, Router& router) {
    constexpr std::size_t mostWaysTried = 64;
    constexpr std::size_t mostSpotsTabled = 2000;
    std::size_t ways = 1;
    std::size_t spots = 0;
    for (const std::vector<SpotId>& one : options) {
        ways = std::min(ways * one.size(), mostWaysTried + 1);
        spots += one.size();
    }
    if (ways == 1) {
        return Chosen(options.size());
    }
    BestChoice choice(options, router);
    if (ways <= mostWaysTried) {
        choice.offerAll(ways);
        return choice.best();
    }
    if (spots <= mostSpotsTabled) {
        choice.offer(ScatteredTour(options, router.floor()).solve());
    }
    // What suits the shortest tour may not suit the rule. A rule that is slow is the shortest tour.
    if (!router.quickTwin()) {
        choice.offerEachSingleChange();
    }
    return choice.best();
}

} // namespace reslot
