#include "core/simulation/shifts/shift_run.h"

#include "core/base/errors.h"
#include "core/base/settings/lists.h"
#include "core/methods/routing/stop_router.h"
#include "core/model/run_settings.h"

#include <algorithm>

namespace reslot {

ShiftRun::ShiftRun(const Setup& setup, const WorkModel& model, const Stock& stock, const WorkDay& day,
                   int pickers, ShiftDetail detail, const std::stop_token& stop)
    : setup_(setup), day_(day), stop_(stop), roster_(setup.settings()),
      run_(model, stock, day.orders, {0, day.orders.size()}), labour_(model.labour),
      teams_(Teams::of(pickers, model, stock, day, setup.settings())),
      queues_(day, run_, teams_, setup.settings()),
      traffic_(*setup.floor, setup.settings()[setting::narrowAisles]),
      replenishers_(setup.rules.haveSizes() ? setup.settings()[setting::replenishers] : 0, roster_),
      isBrigade_(model.zonePicking == ZonePicking::BucketBrigade),
      meets_(run_.makesMoves() || isBrigade_ || replenishers_.areAny() ||
             hasNarrowLanes(*setup.floor, setup.settings())),
      trips_(pickers), idle_(teams_.ofZone.size()) {
    const std::vector<double> given = numbersIn(setup.settings(), setting::pickerPaces);
    std::vector<double> paces;
    for (std::size_t post = 0; post < trips_.size(); ++post) {
        paces.push_back(given.empty() ? 1 : given[post % given.size()] / 100);
    }
    if (isBrigade_) {
        std::ranges::sort(paces);
    }
    for (std::size_t post = 0; post < trips_.size(); ++post) {
        posts_.push_back({post, paces[post]});
        makeIdle(post);
    }
    if (replenishers_.areAny()) {
        Warehouse& warehouse = run_.picker().warehouse();
        wearDown(*warehouse.faces(), warehouse.stock(), setup.settings()[setting::seed]);
    }
    shift_.figures.pickers = pickers;
    shift_.outings.resize(detail == ShiftDetail::Outings ? pickers : 0);
    shift_.pickedAt.assign(day.arrivals.size(), std::numeric_limits<Seconds>::infinity());
    for (PickZoneId zone = 0; model.picksInZones() && zone < teams_.ofZone.size(); ++zone) {
        shift_.figures.zones.push_back({zone, static_cast<int>(std::ranges::count(teams_.ofPost, zone))});
        shift_.zoneOfPost = teams_.ofPost;
    }
}

Shift ShiftRun::run() && {
    constexpr std::size_t ordersLearnt = 20'000;
    run_.learnFrom(*setup_.orders,
                   {day_.ordersBefore - std::min(day_.ordersBefore, ordersLearnt), day_.ordersBefore}, stop_);
    for (sendOutIdlePosts(); !events_.empty(); sendOutIdlePosts()) {
        for (now_ = events_.top().time; !events_.empty() && events_.top().time <= now_;) {
            const Event event = events_.top();
            events_.pop();
            handle(event);
        }
    }
    if (std::ranges::any_of(trips_, &Trip::isUnderWay) ||
        !std::isfinite(std::ranges::max(shift_.pickedAt).value())) {
        throw std::logic_error("pickers are waiting for each other");
    }

    const Seconds perOrder = setup_.settings()[setting::packSeconds];
    Helpers packers(perOrder > 0 ? setup_.settings()[setting::packers] : 0, roster_);
    shift_.doneAt = packingOf(shift_.pickedAt, perOrder, day_, packers);
    shift_.packing = std::move(packers).errands();
    shift_.refilling = std::move(replenishers_).errands();
    shift_.sumUp(day_, roster_);
    return std::move(shift_);
}

void ShiftRun::handle(const Event& event) {
    if (event.kind == Event::Kind::TripGoesOn && event.handOvers == trips_[event.number].handOvers) {
        goOn(event.number);
    } else if (event.kind == Event::Kind::PostIsFree && !(isBrigade_ && takeOver(event.number))) {
        makeIdle(event.number);
    }
}

void ShiftRun::makeIdle(std::size_t post) {
    // In a brigade the fastest goes first, or it would take the cart over at once.
    const auto turnOf = [this](std::size_t one) {
        return isBrigade_ ? std::pair(Seconds(0), posts_.size() - one) : std::pair(posts_[one].free, one);
    };
    std::vector<std::size_t>& idle = idle_[teams_.ofPost[post]];
    idle.insert(std::ranges::upper_bound(idle, turnOf(post), {}, turnOf), post);
}

std::optional<std::size_t> ShiftRun::takeIdlePostOf(PickZoneId team) {
    for (std::vector<std::size_t>& idle = idle_[team]; !idle.empty() && queues_.mayHaveTaskFor(team, now_);
         idle.erase(idle.begin())) {
        const std::size_t post = idle.front();
        if (const Seconds start = roster_.nextStart(post, posts_[post].free, now_, posts_[post].lastStart);
            start > now_) {
            events_.push({start, Event::Kind::PostIsFree, static_cast<std::uint32_t>(post)});
        } else if (queues_.findTaskFor(team, now_, stop_)) {
            idle.erase(idle.begin());
            return post;
        } else {
            break;
        }
    }
    return std::nullopt;
}

void ShiftRun::sendOutIdlePosts() {
    // A cart that is made up for one team may have shares for those before it.
    for (bool hasLooked = false; !std::exchange(hasLooked, true);) {
        const std::size_t cartsBefore = queues_.cartsMade();
        for (PickZoneId team = 0; team < idle_.size(); ++team) {
            while (const std::optional<std::size_t> post = takeIdlePostOf(team)) {
                depart(*post, queues_.take(team));
            }
        }
        hasLooked = idle_.size() == 1 || queues_.cartsMade() == cartsBefore;
    }
    const Seconds ready = queues_.nextCartReady();
    if (ready > now_ && std::isfinite(ready.value()) && ready != std::exchange(cartAwaitedAt_, ready)) {
        events_.push({ready, Event::Kind::CartIsReady});
    }
}

void ShiftRun::depart(std::size_t post, CartQueues::Task task) {
    throwIfCancelled(stop_);
    if (task.holder) {
        release(*task.holder);
    }
    const std::size_t number = posts_[post].trip;
    Trip& trip = trips_[number];
    trip.task = std::move(task);
    trip.isUnderWay = true;
    trip.into = 0;
    trip.visit = 0;
    Tour& tour = trip.outing.tour;
    if (meets_ || !shift_.outings.empty()) {
        run_.pick(trip.task.batch, [&tour](const Tour& walked) { tour = walked; });
    } else {
        tour.work = run_.pick(trip.task.batch);
    }
    if (meets_) {
        planVisits(number);
    }
    beginOuting(trip, post, std::nullopt);
    schedule(number);
}

void ShiftRun::planVisits(std::size_t number) {
    Trip& trip = trips_[number];
    const Tour& tour = trip.outing.tour;
    trip.timeline = Timeline(*setup_.floor, labour_, {&tour, 1});
    trip.visits = laneVisitsOf(tour.route, trip.timeline, *setup_.floor, labour_.walkingSpeed);
    trip.tickets.clear();
    std::ranges::transform(trip.visits, std::back_inserter(trip.tickets),
                           [&](const LaneVisit& visit) { return traffic_.book(visit, number); });
    trip.refilledAt.assign(trip.visits.size(), 0);
    for (const Refill& refill :
         replenishers_.areAny() ? std::span(tour.refilled) : std::span<const Refill>()) {
        const Seconds done = replenishers_.take({.sku = refill.sku, .slot = refill.slot}, now_, refill.time);
        // At a minimum the face is refilled before it is empty, and nobody waits.
        for (std::size_t visit = 0;
             run_.picker().model().refills.when == Refilling::WhenEmpty && visit < trip.visits.size();
             ++visit) {
            if (std::ranges::count(trip.visits[visit].handlings, refill.sku, &Handling::sku) > 0) {
                trip.refilledAt[visit] = std::max(trip.refilledAt[visit], done);
            }
        }
    }
}

void ShiftRun::beginOuting(Trip& trip, std::size_t number, std::optional<SpotId> at) {
    Post& post = posts_[number];
    Outing& outing = trip.outing;
    if (isBrigade_) {
        outing.walkBack = routeBetween(std::exchange(post.place, std::nullopt), at, *setup_.floor);
        shift_.figures.work.distance += outing.walkBack.length;
    }
    trip.post = number;
    post.lastStart = outing.setOut = now_;
    trip.since = outing.start = now_ + outing.walkBack.length / labour_.walkingSpeed / post.pace;
    outing.from = trip.into;
    outing.pace = post.pace;
    outing.waits.clear();
}

void ShiftRun::endOuting(Trip& trip) {
    trip.outing.end = trip.outing.heldUntil = trip.outing.freeAt = now_;
    countBusy(trip.post, now_ - trip.outing.setOut);
    if (!shift_.outings.empty()) {
        shift_.outings[trip.post].push_back(trip.outing);
    }
}

void ShiftRun::countBusy(std::size_t post, Seconds time) {
    shift_.figures.pickingTime += time;
    if (!shift_.figures.zones.empty()) {
        shift_.figures.zones[teams_.ofPost[post]].busy += time;
    }
}

Seconds ShiftRun::nextMarkOf(const Trip& trip) const {
    if (trip.visit == trip.visits.size()) {
        return labour_.pickersTimeFor(trip.outing.tour.work) - labour_.perTour;
    }
    return trip.isInLane ? trip.visits[trip.visit].leaves : trip.visits[trip.visit].enters;
}

void ShiftRun::schedule(std::size_t number) {
    const Trip& trip = trips_[number];
    events_.push({trip.since + std::max<Seconds>(nextMarkOf(trip) - trip.into, 0) / trip.outing.pace,
                  Event::Kind::TripGoesOn, static_cast<std::uint32_t>(number), trip.handOvers});
}

void ShiftRun::goOn(std::size_t number) {
    Trip& trip = trips_[number];
    endWait(trip);
    trip.into = nextMarkOf(trip);
    if (trip.visit == trip.visits.size()) {
        comeBack(number);
    } else if (trip.isInLane) {
        std::ranges::for_each(traffic_.leave(trip.tickets[trip.visit]),
                              [this](std::size_t other) { enter(other); });
        trip.isInLane = false;
        ++trip.visit;
        schedule(number);
    } else if (trip.refilledAt[trip.visit] > now_) {
        trip.waitsFor = Wait::For::Refill;
        events_.push({trip.refilledAt[trip.visit], Event::Kind::TripGoesOn,
                      static_cast<std::uint32_t>(number), trip.handOvers});
    } else if (traffic_.tryToEnter(trip.tickets[trip.visit])) {
        enter(number);
    } else {
        trip.waitsFor = Wait::For::Room;
    }
}

void ShiftRun::endWait(Trip& trip) {
    const Seconds length = now_ - std::exchange(trip.since, now_);
    if (const std::optional<Wait::For> what = std::exchange(trip.waitsFor, std::nullopt);
        what && length > 1e-6) {
        trip.outing.waits.push_back({trip.into, length, *what});
        // Replenishers go home at the end of the shift, and so does whoever waits for them.
        const Seconds atWork =
            *what == Wait::For::Refill ? roster_.timeInShiftsBetween(now_ - length, now_) : length;
        countBusy(trip.post, atWork - length);
        shift_.figures.waitingTime += atWork;
        shift_.figures.waitingForRefills += *what == Wait::For::Refill ? atWork : 0;
    }
}

void ShiftRun::enter(std::size_t number) {
    endWait(trips_[number]);
    trips_[number].isInLane = true;
    schedule(number);
}

void ShiftRun::comeBack(std::size_t number) {
    Trip& trip = trips_[number];
    const CartQueues::Task& task = trip.task;
    trip.isUnderWay = false;
    endOuting(trip);
    shift_.figures.work += trip.outing.tour.work;
    if (task.batch.share) {
        shift_.figures.zones[task.batch.share->zone].picks += trip.outing.tour.work.picks;
    }
    for (const std::size_t order : task.cartOrders.empty() ? task.batch.orders : task.cartOrders) {
        shift_.pickedAt[order] = now_;
    }
    if (task.later.empty() || queues_.passOn(std::move(trip.task), teams_.ofPost[trip.post], trip.post)) {
        release(trip.post);
    }
}

void ShiftRun::release(std::size_t number) {
    Post& post = posts_[number];
    const Seconds held = roster_.timeInShiftsBetween(trips_[post.trip].outing.end, now_);
    post.free = now_ + labour_.perTour / post.pace;
    shift_.figures.waitingTime += held;
    countBusy(number, held + (post.free - now_));
    if (!shift_.outings.empty()) {
        shift_.outings[number].back().heldUntil = now_;
        shift_.outings[number].back().freeAt = post.free;
    }
    events_.push({post.free, Event::Kind::PostIsFree, static_cast<std::uint32_t>(number)});
}

bool ShiftRun::takeOver(std::size_t taker) {
    const auto isOnTheMove = [this](const Post& post) {
        const Trip& trip = trips_[post.trip];
        return trip.isUnderWay && !trip.waitsFor && trip.since <= now_ && trip.outing.start < now_;
    };
    const auto giver =
        std::find_if(posts_.rend() - static_cast<std::ptrdiff_t>(taker), posts_.rend(), isOnTheMove);
    if (giver == posts_.rend() ||
        roster_.nextStart(taker, posts_[taker].free, now_, posts_[taker].lastStart) > now_) {
        return false;
    }
    Trip& trip = trips_[giver->trip];
    trip.into += (now_ - trip.since) * giver->pace;
    ++trip.handOvers;
    endOuting(trip);
    const std::span<const Handling> begun(
        trip.timeline.handlings().begin(),
        std::ranges::upper_bound(trip.timeline.handlings(), trip.into, {}, &Handling::start));
    giver->place = begun.empty() ? std::nullopt : std::optional(setup_.floor->spotOf(begun.back().slot));
    giver->free = now_;
    events_.push({now_, Event::Kind::PostIsFree, static_cast<std::uint32_t>(trip.post)});
    std::swap(giver->trip, posts_[taker].trip);
    beginOuting(trip, taker, giver->place);
    schedule(posts_[taker].trip);
    return true;
}

} // namespace reslot
