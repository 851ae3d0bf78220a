#include "core/methods/routing/network_automaton.h"

#include "core/methods/routing/link_order.h"

#include <algorithm>
#include <map>
#include <mutex>
#include <numeric>
#include <optional>
#include <tuple>

namespace reslot {

namespace {

constexpr std::size_t widestFrontier = 6;
constexpr std::size_t mostEffort = 400'000;

/// The tour so far, as the frontier sees it. A link brings in up to two more junctions before any leaves.
struct TourSoFar {
    /// From 1; 0 for a junction that the tour has not touched.
    std::array<std::uint8_t, widestFrontier + 2> part{};
    std::array<bool, widestFrontier + 2> isOdd{};
    bool isClosed = false;

    bool operator<(const TourSoFar& other) const {
        return std::tie(part, isOdd, isClosed) < std::tie(other.part, other.isOdd, other.isClosed);
    }

    void touch(std::size_t place) {
        if (part.at(place) == 0) {
            part.at(place) = std::ranges::max(part) + 1;
        }
    }

    /// False if no tour can come of it.
    bool use(LaneUse use, std::size_t front, std::size_t back) {
        if (use == LaneUse::None) {
            return true;
        }
        if (use != LaneUse::FromBack) {
            touch(front);
        }
        if (use != LaneUse::FromFront) {
            touch(back);
        }
        if (use == LaneUse::Through || use == LaneUse::ThroughAndBack) {
            std::ranges::replace(part, std::uint8_t{part.at(back)}, std::uint8_t{part.at(front)});
        }
        if (use == LaneUse::Through) {
            isOdd.at(front) = !isOdd.at(front);
            isOdd.at(back) = !isOdd.at(back);
        }
        return !isClosed;
    }

    /// For a junction whose links are all behind. False if no tour can come of it.
    bool leave(std::size_t place, bool mustBeTouched, bool mustBeOdd) {
        const std::uint8_t own = part.at(place);
        if ((own == 0 && mustBeTouched) || isOdd.at(place) != mustBeOdd) {
            return false;
        }
        std::shift_left(part.begin() + place, part.end(), 1);
        std::shift_left(isOdd.begin() + place, isOdd.end(), 1);
        part.back() = 0;
        isOdd.back() = false;
        // A part that nothing can join any more has to be the whole tour.
        const bool isCutOff = own != 0 && std::ranges::count(part, own) == 0;
        isClosed = isClosed || isCutOff;
        return !isCutOff || std::ranges::max(part) == 0;
    }

    void numberPartsInOrder() {
        std::array<std::uint8_t, widestFrontier + 3> numbers{};
        std::uint8_t count = 0;
        for (std::uint8_t& one : part) {
            if (one != 0 && numbers.at(one) == 0) {
                numbers.at(one) = ++count;
            }
            one = numbers.at(one);
        }
    }
};

class AutomatonBuilder {
public:
    explicit AutomatonBuilder(const LaneNetwork& network)
        : network_(network), linksLeft_(network.junctionCount), hasSpots_(network.links.size()) {
        for (const LaneNetwork::Link& link : network.links) {
            ++linksLeft_[link.from];
            ++linksLeft_[link.to];
        }
        for (const LaneNetwork::Place& spot : network.spots) {
            hasSpots_[spot.link] = true;
        }
    }

    std::optional<NetworkAutomaton> build() && {
        const std::vector<std::size_t> order = linksBySmallFrontier(network_, widestFrontier);
        std::size_t effort = 0;
        for (const std::size_t link : order) {
            addLink(link);
            effort += moves_.back().size();
            if (effort > 4 * mostEffort || states_.size() > std::numeric_limits<std::uint16_t>::max()) {
                return std::nullopt;
            }
        }
        const auto closed = std::ranges::find_if(states_, &TourSoFar::isClosed);
        if (closed == states_.end()) {
            return std::nullopt;
        }
        // Backwards, so that only the states are kept from which a tour can be closed.
        NetworkAutomaton automaton{network_, std::vector<NetworkAutomaton::Layer>(order.size())};
        std::vector<std::size_t> alive{static_cast<std::size_t>(closed - states_.begin())};
        for (std::size_t layer = order.size(); layer-- > 0;) {
            automaton.layers[layer] = layerOf(order[layer], moves_[layer], alive);
            automaton.effort += std::max(automaton.layers[layer].ifEmpty.all.size(),
                                         automaton.layers[layer].ifPicked.all.size());
        }
        return automaton.effort <= mostEffort ? std::optional(std::move(automaton)) : std::nullopt;
    }

private:
    struct Move {
        std::size_t from = 0;
        std::size_t to = 0;
        LaneUse use = LaneUse::None;
    };

    std::size_t placeOf(std::size_t junction) {
        if (std::ranges::count(frontier_, junction) == 0) {
            frontier_.push_back(junction);
        }
        return std::ranges::find(frontier_, junction) - frontier_.begin();
    }

    bool leaveFinished(TourSoFar& tour) const {
        for (std::size_t place = frontier_.size(); place-- > 0;) {
            const std::size_t junction = frontier_[place];
            const bool isAnEnd = junction == network_.start || junction == network_.end;
            if (linksLeft_[junction] == 0 &&
                !tour.leave(place, isAnEnd, isAnEnd && network_.start != network_.end)) {
                return false;
            }
        }
        tour.numberPartsInOrder();
        return true;
    }

    void addLink(std::size_t link) {
        const std::size_t front = placeOf(network_.links[link].from);
        const std::size_t back = placeOf(network_.links[link].to);
        --linksLeft_[network_.links[link].from];
        --linksLeft_[network_.links[link].to];
        const std::size_t uses = hasSpots_[link] ? laneUseCount : indexOf(LaneUse::ThroughAndBack) + 1;
        std::map<TourSoFar, std::size_t> numbers;
        std::vector<Move>& moves = moves_.emplace_back();
        for (std::size_t state = 0; state < states_.size(); ++state) {
            for (const LaneUse use : IdRange<LaneUse>(uses)) {
                if (TourSoFar tour = states_[state]; tour.use(use, front, back) && leaveFinished(tour)) {
                    moves.push_back({state, numbers.emplace(tour, numbers.size()).first->second, use});
                }
            }
        }
        states_.resize(numbers.size());
        for (const auto& [tour, number] : numbers) {
            states_[number] = tour;
        }
        std::erase_if(frontier_, [this](std::size_t junction) { return linksLeft_[junction] == 0; });
    }

    /// `alive` comes as the states after the link, in ascending order, and goes as those before it.
    static NetworkAutomaton::Layer layerOf(std::size_t link, std::vector<Move> moves,
                                           std::vector<std::size_t>& alive) {
        std::erase_if(moves,
                      [&alive](const Move& move) { return !std::ranges::binary_search(alive, move.to); });
        std::ranges::stable_sort(moves, {}, &Move::to);
        NetworkAutomaton::Layer layer{link, alive.size(), {}, {}};
        alive.resize(moves.size());
        std::ranges::transform(moves, alive.begin(), &Move::from);
        std::ranges::sort(alive);
        alive.erase(std::unique(alive.begin(), alive.end()), alive.end());
        for (auto move = moves.begin(); move != moves.end(); ++move) {
            const NetworkAutomaton::Arrival arrival{
                static_cast<std::uint16_t>(std::ranges::lower_bound(alive, move->from) - alive.begin()),
                move->use};
            if (move->use <= LaneUse::ThroughAndBack) {
                layer.ifEmpty.all.push_back(arrival);
            }
            if (move->use != LaneUse::None) {
                layer.ifPicked.all.push_back(arrival);
            }
            if (move + 1 == moves.end() || move[1].to != move->to) {
                for (NetworkAutomaton::Arrivals* arrivals : {&layer.ifEmpty, &layer.ifPicked}) {
                    arrivals->starts.push_back(static_cast<std::uint32_t>(arrivals->all.size()));
                }
            }
        }
        return layer;
    }

    const LaneNetwork& network_;
    std::vector<std::size_t> linksLeft_;
    std::vector<bool> hasSpots_;
    std::vector<std::size_t> frontier_;
    std::vector<TourSoFar> states_{TourSoFar()};
    std::vector<std::vector<Move>> moves_;
};

} // namespace

std::shared_ptr<const NetworkAutomaton> NetworkAutomaton::of(const Floor& building) {
    static std::mutex mutex;
    static std::map<std::weak_ptr<const Site>, std::shared_ptr<const NetworkAutomaton>, std::owner_less<>>
        known;
    const std::scoped_lock lock(mutex);
    std::erase_if(known, [](const auto& entry) { return entry.first.expired(); });
    const auto [entry, isNew] = known.try_emplace(building.site());
    const std::optional<LaneNetwork> network = isNew ? building.site()->walks->network() : std::nullopt;
    if (std::optional<NetworkAutomaton> built = network ? AutomatonBuilder(*network).build() : std::nullopt) {
        entry->second = std::make_shared<const NetworkAutomaton>(std::move(*built));
    }
    return entry->second;
}

} // namespace reslot
