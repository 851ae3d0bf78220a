#include "core/methods/in_route/payback/tour_planner.h"

#include "core/methods/in_route/payback/reasons.h"

#include <utility>

namespace reslot {
namespace {

/// Room that one SKU is waiting for goes to another only if that saves this share as much. A weaker one would
/// just be carried out again.
constexpr double shareOfClaim = 0.9;

} // namespace

TourPlanner::TourPlanner(const PaybackState& state, const TourAhead& tour)
    : state_(state), floor_(state.stock.floor()), passings_(tour.passings), room_(tour.room),
      recent_(state.pricer.recent()), leastSaving_(state.pricer.handling()),
      vacancies_(state.stock, state.rules, tour.passings), firstWishCounts_(floor_.lanes().size()) {
    // So deep that no wish saves anything there.
    constexpr Metres noRoom = 1e30;
    IdVector<LaneId, Metres> nearestRoom(floor_.lanes().size(), noRoom);
    for (const LaneId lane : passings_.lanes()) {
        firstWishCounts_[lane] = static_cast<int>(state_.wishes.firstWishesFor(lane).size());
        if (const std::span<const Vacancy> vacancies = vacancies_.in(lane); !vacancies.empty()) {
            nearestRoom[lane] = vacancies.front().depth;
        }
    }
    const auto mayBeGranted = [&](const Wish& wish) {
        return wish.savingAt(nearestRoom[wish.lane]) > leastSaving_;
    };
    for (const LaneId lane : passings_.lanes()) {
        std::ranges::copy_if(state_.wishes.waitingIn(lane), std::back_inserter(onRoute_), [&](SkuId sku) {
            return std::ranges::any_of(state_.wishes.of(sku), mayBeGranted) &&
                   passings_.at(floor_.spotOf(recent_.homeOf(sku)));
        });
    }
}

TourPlan TourPlanner::plan() {
    const std::vector<Offer> evictions = findEvictions();
    const auto optionFor = [&](Direction direction) {
        return std::pair(direction, passings_.possible(direction) == direction
                                        ? offersFor(direction, evictions)
                                        : std::vector<Offer>());
    };
    const auto netValueOf = [this](std::span<const Offer> offers) {
        Metres value = 0;
        for (const Offer& offer : offers.first(std::min(room_, offers.size()))) {
            value += offer.value - state_.pricer.handling();
        }
        return value;
    };
    std::array options{optionFor(Direction::Forward), optionFor(Direction::Backward)};
    if (netValueOf(options[1].second) > netValueOf(options[0].second)) {
        std::swap(options[0], options[1]);
    }
    // The replays may refute every offer of the direction that looked better.
    for (const auto& [direction, offers] : options) {
        plan_.direction = direction;
        for (auto offer = offers.begin(); offer != offers.end() && plan_.moves.size() < room_; ++offer) {
            if (offer->evicted == noSku) {
                grant(offer->wish);
            } else {
                evict(offer->evicted, offer->wish);
            }
        }
        if (!plan_.moves.empty()) {
            return plan_;
        }
    }
    return {};
}

/// The moves that look worth making when walking this way round, best first.
std::vector<TourPlanner::Offer> TourPlanner::offersFor(Direction direction,
                                                       const std::vector<Offer>& evictions) {
    std::vector<Offer> offers;
    for (const SkuId sku : onRoute_) {
        if (const Offer offer = bestGrant(state_.wishes.of(sku), direction); offer.value > leastSaving_) {
            offers.push_back(offer);
        }
    }
    std::ranges::sort(offers, {},
                      [this](const Offer& offer) { return state_.wishes.placeOf(offer.wish.sku); });
    for (Offer offer : evictions) {
        const Refuge refuge = refugeFor(offer.evicted, direction);
        offer.value = (offer.value - refuge.loss) / 2; // Only half of the job is done on this tour.
        if (refuge.slot != noSlot && offer.value > leastSaving_) {
            offers.push_back(offer);
        }
    }
    std::ranges::stable_sort(offers, std::greater(), &Offer::value);
    return offers;
}

TourPlanner::Offer TourPlanner::bestGrant(const WishList::Wishes& wishes, Direction direction) {
    Offer best{.wish = {}, .value = leastSaving_};
    for (const Wish& wish : wishes) {
        const std::span<const Vacancy> vacancies = vacancies_.in(wish.lane);
        if (vacancies.empty() || wish.savingAt(vacancies.front().depth) <= best.value) {
            continue;
        }
        const Vacancy* vacancy = vacancyFor(wish, direction, Prefer::Entrance);
        if (vacancy != nullptr && wish.savingAt(vacancy->depth) > best.value) {
            best = {.wish = wish, .value = wish.savingAt(vacancy->depth)};
        }
    }
    return best;
}

/// Cold SKUs on the route that stand in the way of a wish. Each is valued at what the wish would save.
std::vector<TourPlanner::Offer> TourPlanner::findEvictions() {
    std::vector<Offer> offers;
    for (const LaneId lane : passings_.lanes()) {
        const std::vector<Wish> unserved = wishesWithoutRoom(lane);
        state_.pricer.noteCrowding(lane, !unserved.empty());
        for (const Wish& wish : unserved) {
            if (const SkuId cold = coldestFor(wish, offers); cold != noSku) {
                offers.push_back({wish, cold, wish.savingAt(floor_.depthOf(homeOf(cold).slot))});
            }
        }
    }
    return offers;
}

/// The best of the strong wishes for a lane that the room on the route cannot serve.
std::vector<Wish> TourPlanner::wishesWithoutRoom(LaneId lane) {
    const std::span<const Wish> all = state_.wishes.firstWishesFor(lane);
    // Those that could pay for an eviction.
    const std::span wishes(all.begin(), std::ranges::partition_point(all, [this](const Wish& wish) {
                               return wish.savingAtEntrance > 2 * leastSaving_;
                           }));
    // A lane that the tour only dips into may have room further in, which would be a poor reason to evict.
    int roomUnseen = wishes.empty() ? 0 : state_.stock.freePlaces(lane);
    std::vector<Vacancy> vacancies;
    for (const Vacancy& vacancy : wishes.empty() ? std::span<const Vacancy>() : vacancies_.in(lane)) {
        vacancies.push_back(vacancy);
        roomUnseen -= vacancy.places;
    }

    const Metres farEnd = floor_.lengthOf(lane);
    std::vector<Wish> unserved;
    for (auto wish = wishes.begin(); wish != wishes.end() && unserved.size() < room_; ++wish) {
        const Holding& load = homeOf(wish->sku);
        const auto vacancy =
            std::ranges::find_if(vacancies, [&](const Vacancy& one) { return vacancies_.takes(one, load); });
        if (vacancy != vacancies.end() && wish->savingAt(vacancy->depth) > leastSaving_) {
            vacancy->fillWith(load);
            if (!vacancy->takes(load)) {
                vacancies_.in(lane)[vacancy - vacancies.begin()].claim = wish->savingAt(vacancy->depth);
            }
        } else if (roomUnseen > 0 && wish->savingAt(farEnd) > leastSaving_) {
            --roomUnseen;
        } else {
            unserved.push_back(*wish);
        }
    }
    return unserved;
}

/// The SKU on the route whose slot the wish can use at the least sacrifice, or noSku.
SkuId TourPlanner::coldestFor(const Wish& wish, const std::vector<Offer>& taken) const {
    const Stock& stock = state_.stock;
    const Metres lossPerOrder = floor_.lengthOf(wish.lane);
    SkuId coldest = noSku;
    Metres least = std::numeric_limits<Metres>::max();
    // From the entrance inwards, since depth alone then often costs more than the best so far.
    for (std::size_t bays = 0; bays < floor_.spotsOf(wish.lane).size(); ++bays) {
        const SpotId spot = floor_.spotAtDepth(wish.lane, bays);
        const Metres forDepth = wish.lossPerMetreDeep * floor_.depthOf(floor_.slotsOf(spot)[0]);
        if (forDepth >= least) {
            continue;
        }
        for (const SlotId slot : floor_.slotsOf(spot)) {
            for (const SkuId sku : stock.skusIn(slot)) {
                const Metres sacrifice = lossPerOrder * state_.pricer.allPicksAhead(sku) + forDepth;
                if (sacrifice < least && mayMakeRoom(sku, slot, wish.sku) &&
                    std::ranges::find(taken, sku, &Offer::evicted) == taken.end() && passings_.at(spot)) {
                    coldest = sku;
                    least = sacrifice;
                }
            }
        }
    }
    return coldest;
}

bool TourPlanner::mayMakeRoom(SkuId cold, SlotId slot, SkuId waiting) const {
    return cold != waiting && homeOf(cold).slot == slot && !state_.rules.of(cold).isPinned &&
           state_.rules.allow(waiting, slot, state_.stock.skusIn(slot), cold) &&
           homeOf(waiting).fullSize() - homeOf(cold).fullSize() <= state_.stock.unreservedUnits(slot);
}

/// Where this tour can leave a cold SKU at the least loss, without taking room that another SKU waits for.
TourPlanner::Refuge TourPlanner::refugeFor(SkuId cold, Direction direction) {
    LaneEstimate& estimate = state_.estimate;
    estimate.compute(cold);
    Refuge best;
    Metres bestRank = std::numeric_limits<Metres>::max();
    for (const LaneId lane : passings_.lanes()) {
        // It is bound to be in the way again, the more so the nearer to the depot it stays.
        const Metres rank = -estimate.savingAtEntrance(lane) - floor_.distanceFromDepot(lane);
        if (rank < bestRank && state_.stock.freePlaces(lane) > firstWishCounts_[lane]) {
            if (const Vacancy* vacancy = vacancyFor({cold, lane}, direction, Prefer::FarEnd)) {
                bestRank = rank;
                best = {vacancy->slot,
                        estimate.lossPerMetreDeep() * vacancy->depth - estimate.savingAtEntrance(lane)};
            }
        }
    }
    return best;
}

/// Room in the lane that the tour can carry the SKU to, or null.
const TourPlanner::Vacancy* TourPlanner::vacancyFor(const Wish& wish, Direction direction, Prefer prefer) {
    const std::span<const Holding> holdings = state_.stock.holdingsOf(wish.sku);
    const SpotId source = floor_.spotOf(holdings.front().slot);
    const std::optional<Passing> lift = passings_.at(source);
    if (!lift) {
        return nullptr;
    }
    const std::span<const Vacancy> vacancies = vacancies_.in(wish.lane);
    for (std::size_t step = 0; step < vacancies.size(); ++step) {
        const Vacancy& vacancy = vacancies[prefer == Prefer::Entrance ? step : vacancies.size() - 1 - step];
        if (vacancy.claim > 0 && wish.savingAt(vacancy.depth) < shareOfClaim * vacancy.claim) {
            continue;
        }
        // Beyond its next slot the SKU would be picked from there, and the price would be wrong.
        if (canCarry(*lift, vacancy.passing, direction) && vacancies_.takes(vacancy, holdings.front()) &&
            floor_.spotOf(vacancy.slot) != source &&
            (holdings.size() == 1 ||
             floor_.distanceFromDepot(vacancy.slot) < floor_.distanceFromDepot(holdings[1].slot))) {
            return &vacancy;
        }
    }
    return nullptr;
}

bool TourPlanner::isMoving(SkuId sku) const {
    return std::ranges::find(plan_.moves, sku, &Move::sku) != plan_.moves.end();
}

void TourPlanner::grant(const Wish& wish) {
    const Vacancy* vacancy =
        isMoving(wish.sku) ? nullptr : vacancyFor(wish, plan_.direction, Prefer::Entrance);
    if (vacancy == nullptr) {
        return;
    }
    const SlotId to = vacancy->slot;
    MovePricer& pricer = state_.pricer;
    const Metres saved = pricer.walkingSaved(wish.sku, to);
    const Metres worth = pricer.worthOf(wish.sku, to, saved);
    if (worth <= leastSaving_) {
        state_.wishes.drop(wish);
        return;
    }
    const SlotId from = homeOf(wish.sku).slot;

    commit({wish.sku, from, to, reasonToGrant(pricer, wish.sku, to, saved)});
}

void TourPlanner::evict(SkuId cold, const Wish& wish) {
    const SlotId to = isMoving(cold) || isMoving(wish.sku) ? noSlot : refugeFor(cold, plan_.direction).slot;
    if (to == noSlot) {
        return;
    }
    MovePricer& pricer = state_.pricer;
    const SlotId from = homeOf(cold).slot;
    const Metres worth = pricer.worthOf(wish.sku, from, pricer.walkingSaved(wish.sku, from));
    if (worth <= leastSaving_ ||
        worth + pricer.worthOf(cold, to, pricer.walkingSaved(cold, to)) <= 2 * leastSaving_) {
        state_.wishes.drop(wish);
        return;
    }

    commit({cold, from, to, reasonToEvict(pricer, cold, wish.sku)});
}

void TourPlanner::commit(const Move& move) {
    plan_.moves.push_back(move);
    // Later moves of this tour are priced with this one made.
    recent_.relocate(move.sku, move.to);
    state_.wishes.noteMoved(move.sku);
    vacancies_.promise(move.to, homeOf(move.sku));
}

} // namespace reslot
