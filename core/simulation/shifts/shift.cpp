#include "core/simulation/shifts/shift.h"

#include "core/base/errors.h"
#include "core/evaluation/picking_run.h"
#include "core/methods/in_route/policies.h"
#include "core/simulation/shifts/dispatcher.h"
#include "core/simulation/shifts/roster.h"
#include "core/simulation/shifts/shift_settings.h"
#include "core/simulation/shifts/traffic.h"

#include <queue>

#include <algorithm>
#include <numeric>

namespace reslot {
namespace {

WorkModel modelInShift(ComparedRun comparedRun, const Setup& setup) {
    const Settings& settings = setup.settings();
    WorkModel model = workModelOf(setup, comparedRun);
    // Every crew that is tried must get the same carts, and faces that start the day full would hide most of
    // its refills.
    model.batching.limits = {};
    model.refills.count = RefillCount::InTheLongRun;
    const bool moves = comparedRun == ComparedRun::Policy && settings[setting::shiftMoves];
    return moves ? model.withMovesInRoute(settings[setting::policy], settings) : model;
}

class ShiftRun {
public:
    ShiftRun(const Setup& setup, const WorkModel& model, const Stock& stock, const WorkDay& day, int pickers,
             ShiftDetail detail, const std::stop_token& stop)
        : setup_(setup), day_(day), stop_(stop), roster_(setup.settings()),
          run_(model, stock, day.orders, {0, day.orders.size()}), labour_(run_.picker().model().labour),
          dispatcher_(day, run_.picker(), setup.settings()[setting::fillMinutes] * oneMinute),
          traffic_(*setup.floor, setup.settings()[setting::narrowAisles]),
          meets_(run_.makesMoves() || hasNarrowLanes(*setup.floor, setup.settings())), posts_(pickers),
          done_(day.arrivals.size()) {
        shift_.outings.resize(detail == ShiftDetail::Outings ? pickers : 0);
    }

    Shift run() {
        constexpr std::size_t ordersLearnt = 20'000;
        run_.learnFrom(*setup_.orders,
                       {day_.ordersBefore - std::min(day_.ordersBefore, ordersLearnt), day_.ordersBefore},
                       stop_);
        for (;;) {
            const auto [time, post] = nextDeparture();
            if (!events_.empty() && events_.top().first <= time) {
                const Event event = events_.top();
                events_.pop();
                now_ = event.first;
                goOn(event.second);
            } else if (time < never) {
                now_ = time;
                depart(post);
            } else {
                return sumUp();
            }
        }
    }

private:
    /// A time, and the post whose turn it is then.
    using Event = std::pair<Seconds, std::size_t>;
    static constexpr Seconds never = std::numeric_limits<Seconds>::infinity();

    struct Post {
        /// Infinite while it is on a tour.
        Seconds free = 0;
        Outing outing{-1, 0, {}};
        Timeline timeline;
        std::vector<LaneVisit> visits;
        std::vector<Traffic::Ticket> tickets;
        std::size_t visit = 0;
        bool isInLane = false;
        Seconds waited = 0;
    };

    /// Of those who can go first, the one who has been free longest, which shares the work out evenly.
    Event nextDeparture() {
        if (!departure_) {
            departure_ = {never, 0};
            for (std::size_t number = 0; number < posts_.size() && !dispatcher_.isDone(); ++number) {
                const Post& post = posts_[number];
                const Seconds start =
                    post.free < never
                        ? roster_.nextStart(number, post.free, std::max(dispatcher_.nextReady(), now_),
                                            post.outing.start)
                        : never;
                if (std::pair(start, post.free) <
                    std::pair(departure_->first, posts_[departure_->second].free)) {
                    departure_ = {start, number};
                }
            }
        }
        return *departure_;
    }

    void depart(std::size_t number) {
        throwIfCancelled(stop_);
        if (dispatcher_.startsWave()) {
            run_.endWave();
        }
        Post& post = posts_[number];
        Batch cart = dispatcher_.take(now_, stop_);
        post = {.free = never, .outing = {now_, 0, {}}, .timeline = {}, .visits = {}, .tickets = {}};
        if (meets_ || !shift_.outings.empty()) {
            run_.pick(cart, [&post](const Tour& tour) { post.outing.tour = tour; });
        } else {
            post.outing.tour.work = run_.pick(cart);
            post.outing.tour.orders = std::move(cart.orders);
        }
        if (meets_) {
            post.timeline = Timeline(*setup_.floor, labour_, {&post.outing.tour, 1});
            post.visits =
                laneVisitsOf(post.outing.tour.route, post.timeline, *setup_.floor, labour_.walkingSpeed);
            std::ranges::transform(post.visits, std::back_inserter(post.tickets),
                                   [&](const LaneVisit& visit) { return traffic_.book(visit, number); });
        }
        departure_.reset();
        schedule(number);
    }

    /// Its next event: reaching a lane, leaving it, or being back.
    void schedule(std::size_t number) {
        const Post& post = posts_[number];
        Seconds into = labour_.pickersTimeFor(post.outing.tour.work) - labour_.perTour;
        if (post.visit < post.visits.size()) {
            into = post.isInLane ? post.visits[post.visit].leaves : post.visits[post.visit].enters;
        }
        events_.emplace(std::max(post.outing.start + post.waited + into, now_), number);
    }

    void goOn(std::size_t number) {
        Post& post = posts_[number];
        if (post.visit == post.visits.size()) {
            comeBack(number);
        } else if (post.isInLane) {
            std::ranges::for_each(traffic_.leave(post.tickets[post.visit]),
                                  [this](std::size_t other) { enter(other); });
            post.isInLane = false;
            ++post.visit;
            schedule(number);
        } else if (traffic_.tryToEnter(post.tickets[post.visit])) {
            enter(number);
        }
    }

    void enter(std::size_t number) {
        Post& post = posts_[number];
        const Seconds enters = post.visits[post.visit].enters;
        if (const Seconds wait = now_ - (post.outing.start + post.waited + enters); wait > 1e-6) {
            post.outing.waits.push_back({enters, wait});
            post.waited += wait;
        }
        post.isInLane = true;
        schedule(number);
    }

    void comeBack(std::size_t number) {
        Post& post = posts_[number];
        post.outing.end = now_;
        post.free = now_ + labour_.perTour;
        for (const std::size_t order : post.outing.tour.orders) {
            done_[order] = now_;
        }
        shift_.figures.work += post.outing.tour.work;
        shift_.figures.pickingTime += post.free - post.outing.start;
        shift_.figures.waitingTime += post.waited;
        if (!shift_.outings.empty()) {
            shift_.outings[number].push_back(post.outing);
        }
        departure_.reset();
    }

    Shift sumUp() {
        if (std::ranges::count(posts_, never, &Post::free) > 0) {
            throw std::logic_error("pickers are waiting for each other");
        }
        if (!day_.dueTimes.empty()) {
            shift_.figures.lateOrders =
                std::transform_reduce(done_.begin(), done_.end(), day_.dueTimes.begin(), std::size_t{0},
                                      std::plus(), std::greater());
        }
        std::vector<Seconds> responses(done_.size());
        std::ranges::transform(done_, day_.arrivals, responses.begin(), std::minus());
        std::ranges::sort(responses);
        std::ranges::sort(done_);
        shift_.doneTimes = std::move(done_);
        ShiftFigures& figures = shift_.figures;
        figures.pickers = static_cast<int>(posts_.size());
        figures.people = figures.pickers * roster_.shifts();
        figures.meanResponse =
            std::reduce(responses.begin(), responses.end()) / static_cast<double>(responses.size());
        figures.p95Response = responses[(95 * responses.size() - 1) / 100];
        figures.longestResponse = responses.back();
        figures.lastDone = shift_.doneTimes.back();
        figures.pickingTime /= figures.pickers;
        figures.waitingTime /= figures.pickers;
        figures.walkingPerPicker = figures.work.distance / figures.people;
        // A tour that runs into a break is finished, and that time is paid as well.
        figures.utilisation =
            std::min(figures.pickingTime / roster_.dutyUntil(std::max(figures.lastDone, roster_.end())), 1.0);
        figures.backlogAtClose = shift_.backlogAt(roster_.end(), day_);
        for (const Seconds arrival : day_.arrivals) {
            figures.peakBacklog = std::max(figures.peakBacklog, shift_.backlogAt(arrival, day_));
        }
        return std::move(shift_);
    }

    const Setup& setup_;
    const WorkDay& day_;
    const std::stop_token& stop_;
    Roster roster_;
    PickingRun run_;
    Labour labour_;
    Dispatcher dispatcher_;
    Traffic traffic_;

    /// Whether pickers can hold each other up. If not, a tour is a single event and needs no path.
    bool meets_;
    std::vector<Post> posts_;
    std::priority_queue<Event, std::vector<Event>, std::greater<>> events_;
    /// None when it has to be worked out again.
    std::optional<Event> departure_;
    Seconds now_ = 0;
    std::vector<Seconds> done_;
    Shift shift_;
};

} // namespace

Outing::Progress Outing::progressAt(Seconds time) const {
    Seconds into = time - start;
    for (const Wait& wait : waits) {
        if (into < wait.at + wait.length) {
            return {std::min(into, wait.at), into >= wait.at};
        }
        into -= wait.length;
    }
    return {into, false};
}

Seconds ShiftFigures::response(ResponseMeasure measure) const {
    if (measure == ResponseMeasure::Mean) {
        return meanResponse;
    }
    return measure == ResponseMeasure::Percentile95 ? p95Response : longestResponse;
}

std::size_t Shift::backlogAt(Seconds time, const WorkDay& day) const {
    return (std::ranges::upper_bound(day.arrivals, time) - day.arrivals.begin()) -
           (std::ranges::upper_bound(doneTimes, time) - doneTimes.begin());
}

Shift simulateShift(const Setup& setup, ComparedRun comparedRun, const WorkDay& day, int pickers,
                    ShiftDetail detail, const std::stop_token& stop) {
    return ShiftRun(setup, modelInShift(comparedRun, setup), setup.startingStock[comparedRun], day, pickers,
                    detail, stop)
        .run();
}

ShiftFigures simulateShiftFrom(const Stock& stock, const Setup& setup, const WorkDay& day, int pickers,
                               const std::stop_token& stop) {
    return ShiftRun(setup, comparingModelOf(setup), stock, day, pickers, ShiftDetail::Figures, stop)
        .run()
        .figures;
}

} // namespace reslot
