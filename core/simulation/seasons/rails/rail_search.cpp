#include "core/simulation/seasons/rails/rail_search.h"

#include "core/base/errors.h"
#include "core/model/run_settings.h"
#include "core/simulation/seasons/common/season_settings.h"
#include "core/simulation/seasons/rails/list_forecast.h"
#include "core/simulation/seasons/rails/reshuffle_route.h"

#include <algorithm>
#include <numeric>

namespace reslot {
namespace {

/// The rails in the first so many aisles of each wing.
struct Spread {
    int firstAisle = 0;
    std::array<int, 2> aisles{};

    bool has(RailId rail) const {
        const int lane = RailFloor::laneOf(rail);
        return lane / 2 >= firstAisle && lane / 2 < firstAisle + aisles.at(lane % 2);
    }
};

/// Each product in as few sections as the rails' length allows, the widest first.
std::vector<Section> mergedStock(const Rails& rails) {
    IdVector<SkuId, Units> counts(rails.skuCount());
    for (const RailId rail : rails.ids()) {
        std::ranges::for_each(rails.on(rail),
                              [&](const Section& section) { counts[section.sku] += section.count; });
    }
    std::vector<Section> sections;
    for (const SkuId sku : counts.ids()) {
        for (Units left = counts[sku]; left > 0; left -= rails.railfulOf(sku)) {
            sections.push_back({sku, std::min(left, rails.railfulOf(sku)), true});
        }
    }
    std::ranges::stable_sort(sections, std::greater(),
                             [&](const Section& section) { return rails.widthOf(section); });
    return sections;
}

/// Evenly, with the widest outermost: a picker only has to reach its inner end.
std::optional<Rails> packed(std::span<const Section> sections, const Spread& spread, Rails rails) {
    rails.clear();
    std::vector<RailId> chosen = rails.ids().toVector();
    std::erase_if(chosen, [&](RailId rail) { return !spread.has(rail); });
    for (const Section& section : sections) {
        const auto roomiest =
            std::ranges::max_element(chosen, {}, [&](RailId rail) { return rails.roomOn(rail); });
        if (roomiest == chosen.end() || !rails.fits(section, *roomiest)) {
            return std::nullopt;
        }
        rails.hang(section, {*roomiest, 0});
    }
    return rails;
}

/// The rails of the aisles that are in use, and of one aisle more.
std::size_t railsWorthTrying(const Rails& rails) {
    std::size_t end = rails.ids().size();
    while (end > 0 && rails.on(idAt<RailId>(end - 1)).empty()) {
        --end;
    }
    return std::min(end + std::size_t{3} * RailFloor::railsPerRack, rails.ids().size());
}

class RailSearch final : public RailPolicy {
public:
    explicit RailSearch(const RailContext& context)
        : context_(context),
          horizon_(context.settings[setting::horizonDays] > 0 ? context.settings[setting::horizonDays]
                                                              : usualHorizon),
          random_(context.settings[setting::seed], RandomStream::Policy) {}

    void receive(int day, std::vector<Section>& arrivals) override {
        throwIfCancelled(context_.stop);
        forecast_.emplace(context_, day, horizon_, listsForDeliveries, random_);
        std::ranges::stable_sort(arrivals, std::greater(), [this](const Section& batch) {
            return batch.count * context_.year.widths[batch.sku];
        });
    }

    std::optional<RailPlace> placeFor(const Section& batch, const Rails& rails) override {
        std::optional<RailPlace> best;
        Metres least = std::numeric_limits<Metres>::max();
        Rails trial = rails;
        for (const RailId rail : IdRange<RailId>(railsWorthTrying(rails))) {
            if (!rails.fits(batch, rail) || (RailFloor::levelOf(rail) == 1 && rails.on(rail).empty() &&
                                             rails.on(idAt<RailId>(indexOf(rail) - 1)).empty())) {
                continue;
            }
            for (const RailPlace& place : placesOn(rail, batch.sku, rails)) {
                trial.hang(batch, place);
                const Metres cost = forecast_.value().pickingOn(trial) +
                                    toMetres(context_.floor.distance({}, {RailFloor::laneOf(rail), 0}));
                trial.takeOff(rail, place.index);
                if (place.joins) {
                    trial.hang(rails.on(rail)[place.index], {rail, place.index});
                }
                if (cost < least) {
                    least = cost;
                    best = place;
                }
            }
        }
        return best;
    }

    std::optional<Rails> reshuffle(int day, const Rails& rails) override {
        ListForecast forecast(context_, day, horizon_, listsForReshuffles, random_);
        Rails asItIs = rails;
        asItIs.recount([](const Section& section) { return section.count; });
        std::vector<Rails> options{improved(asItIs, forecast)};
        if (const std::optional<Rails> afresh = bestPacking(asItIs, forecast)) {
            options.insert(options.end(), {*afresh, improved(*afresh, forecast)});
        }
        ListForecast unseen(context_, day, horizon_, 4 * listsForReshuffles, random_);
        std::optional<Rails> best;
        Metres least = lastingShare * unseen.pickingOn(rails);
        for (const Rails& option : options) {
            const Metres route =
                toMetres(reshuffleRoute(carriesBetween(rails, option, context_.floor), context_.floor,
                                        context_.settings[setting::carryLimit]));
            if (const Metres cost = lastingShare * unseen.pickingOn(option) + route; cost < least) {
                least = cost;
                best = option;
            }
        }
        return best;
    }

private:
    static constexpr int usualHorizon = 28;
    static constexpr int listsForDeliveries = 6;
    static constexpr int listsForReshuffles = 12;
    /// Most variations try a rail that is in use, since an empty one adds an aisle to the tours.
    static constexpr double usedRailChance = 0.8;
    /// Some go to the rail's far end, where nothing has to slide, and some swap though there is room.
    static constexpr double farEndChance = 0.3;
    static constexpr double swapChance = 0.3;
    /// A longer period has fewer reshuffles, so each gets more steps and a year takes about as long.
    static constexpr int stepsPerDayOfPeriod = 60;
    static constexpr int stepsForAnyPeriod = 200;
    /// Of the whole cost. It is low, since the search starts from a good arrangement.
    static constexpr double firstHeatShare = 0.003;
    /// Of a forecast saving. Sections shrink and deliveries come, which wears any arrangement down.
    static constexpr double lastingShare = 0.3;

    /// With its own product if that is there, and otherwise at either end.
    static std::vector<RailPlace> placesOn(RailId rail, SkuId sku, const Rails& rails) {
        const std::span<const Section> sections = rails.on(rail);
        if (const auto own = std::ranges::find(sections, sku, &Section::sku); own != sections.end()) {
            return {{rail, static_cast<std::size_t>(own - sections.begin()), true}};
        }
        return sections.empty() ? std::vector{RailPlace{rail}}
                                : std::vector{RailPlace{rail, sections.size()}, RailPlace{rail}};
    }

    std::optional<Rails> bestPacking(const Rails& rails, ListForecast& forecast) const {
        const std::vector<Section> sections = mergedStock(rails);
        const std::int64_t width = std::accumulate(
            sections.begin(), sections.end(), std::int64_t{0},
            [&](std::int64_t sum, const Section& section) { return sum + rails.widthOf(section); });
        const auto fewest =
            static_cast<int>(width / (std::int64_t{RailFloor::railsPerRack} * context_.floor.railLength())) +
            1;
        std::optional<Rails> best;
        Metres least = std::numeric_limits<Metres>::max();
        for (const int firstAisle : {0, 1}) {
            for (int aisles = fewest; aisles <= fewest + 3; ++aisles) {
                for (int onB = 0; onB <= aisles / 2; ++onB) {
                    std::optional<Rails> option = packed(sections, {firstAisle, {aisles - onB, onB}}, rails);
                    if (const Metres cost = option ? forecast.pickingOn(*option) : least; cost < least) {
                        least = cost;
                        best = std::move(option);
                    }
                }
            }
        }
        return best;
    }

    /// Moves a section, swaps two, or merges two of one product. Whatever has been carried is fresh.
    bool vary(Rails& rails, std::span<const Hanging> hangings) {
        const RailId from = hangings[random_.below(hangings.size())].rail;
        const RailId to = random_.chance(usedRailChance)
                              ? hangings[random_.below(hangings.size())].rail
                              : idAt<RailId>(random_.below(railsWorthTrying(rails)));
        const std::size_t index = random_.below(rails.on(from).size());
        Section section = rails.takeOff(from, index);
        section.isFresh = true;
        const std::size_t there = rails.on(to).size();
        RailPlace place{to, random_.chance(farEndChance) ? there : random_.below(there + 1)};
        if (place.index < there && from != to && (!rails.fits(section, to) || random_.chance(swapChance))) {
            Section other = rails.takeOff(to, place.index);
            other.isFresh = true;
            if (!rails.fits(other, from)) {
                return false;
            }
            rails.hang(other, {from, index});
        }
        if (!rails.fits(section, to)) {
            return false;
        }
        const RailPlace own = placesOn(to, section.sku, rails).front();
        rails.hang(section, own.joins ? own : place);
        return true;
    }

    /// By simulated annealing, with a usual walk for each section that is carried.
    Rails improved(Rails rails, ListForecast& forecast) {
        std::vector<Hanging> hangings = layOut(rails, context_.floor);
        const Metres perCarry = toMetres(context_.floor.outer()) / lastingShare;
        const auto costOf = [&](const Rails& some) {
            Metres cost = forecast.pickingOn(some);
            for (const RailId rail : some.ids()) {
                cost += perCarry *
                        static_cast<double>(std::ranges::count(some.on(rail), true, &Section::isFresh));
            }
            return cost;
        };
        const int steps = hangings.empty() ? 0 : stepsPerDayOfPeriod * context_.period + stepsForAnyPeriod;
        Metres cost = costOf(rails);
        const Metres firstHeat = firstHeatShare * cost;
        Rails trial = rails;
        for (int step = 0; step < steps; ++step) {
            throwIfCancelled(context_.stop);
            if (trial = rails; !vary(trial, hangings)) {
                continue;
            }
            const Metres heat = firstHeat * std::pow(1 - static_cast<double>(step) / steps, 3);
            if (const Metres trialCost = costOf(trial); trialCost < cost + random_.exponential(heat)) {
                std::swap(rails, trial);
                cost = trialCost;
                layOut(rails, context_.floor, hangings);
            }
        }
        return rails;
    }

    const RailContext& context_;
    int horizon_;
    Random random_;
    /// For this evening's deliveries.
    std::optional<ListForecast> forecast_;
};

} // namespace

std::unique_ptr<RailPolicy> makeRailSearch(const RailContext& context) {
    return std::make_unique<RailSearch>(context);
}

} // namespace reslot
