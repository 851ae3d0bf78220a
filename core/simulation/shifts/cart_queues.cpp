#include "core/simulation/shifts/cart_queues.h"

#include "core/simulation/shifts/shift_settings.h"

#include <algorithm>

namespace reslot {

CartQueues::CartQueues(const WorkDay& day, PickingRun& run, const Teams& teams, const Settings& settings)
    : day_(day), run_(run), teams_(teams),
      dispatcher_(day, run.picker(), settings[setting::fillMinutes] * oneMinute),
      passesCarts_(run.picker().model().picksInZones() &&
                   run.picker().model().zonePicking == ZonePicking::PickAndPass),
      room_(passesCarts_ ? settings[setting::cartsWaiting] : 0), queues_(teams.ofZone.size()),
      passed_(teams.ofZone.size()) {}

Seconds CartQueues::nextCartReady() const {
    return dispatcher_.isDone() ? std::numeric_limits<Seconds>::infinity() : dispatcher_.nextReady();
}

bool CartQueues::findTaskFor(PickZoneId team, Seconds now, const std::stop_token& stop) {
    while (queues_[team].empty() && nextCartReady() <= now) {
        if (dispatcher_.startsWave()) {
            run_.endWave();
        }
        addCart(dispatcher_.take(now, stop));
    }
    return !queues_[team].empty();
}

void CartQueues::addCart(Batch cart) {
    const std::pair turn(day_.dueTimeOf(cart.orders), cartsMade_++);
    if (!run_.picker().mustSplit(cart)) {
        return add({.batch = std::move(cart), .turn = turn});
    }
    std::vector<Batch> shares = run_.picker().sharesOf(cart);
    if (passesCarts_) {
        std::ranges::reverse(shares);
        Batch first = std::move(shares.back());
        shares.pop_back();
        return add({std::move(first), std::move(shares), std::move(cart.orders), turn});
    }
    for (Batch& share : shares) {
        add({.batch = std::move(share), .turn = turn});
    }
}

void CartQueues::add(Task task) {
    std::vector<Task>& queue = queues_[teamFor(task.batch)];
    queue.push_back(std::move(task));
    std::ranges::push_heap(queue, std::greater(), &Task::turn);
}

CartQueues::Task CartQueues::take(PickZoneId team) {
    std::vector<Task>& queue = queues_[team];
    std::ranges::pop_heap(queue, std::greater(), &Task::turn);
    Task task = std::move(queue.back());
    queue.pop_back();
    passed_[team] -= task.isPassed ? 1 : 0;
    if (task.isPassed && !task.holder && !queue.empty() && passed_[team] >= room_) {
        // It has left room for one that was held.
        task.holder =
            std::exchange(std::ranges::min_element(
                              queue, {}, [](const Task& one) { return std::pair(!one.holder, one.turn); })
                              ->holder,
                          std::nullopt);
    }
    return task;
}

bool CartQueues::passOn(Task done, PickZoneId team, std::size_t post) {
    done.batch = std::move(done.later.back());
    done.later.pop_back();
    done.isPassed = true;
    const PickZoneId next = teamFor(done.batch);
    // Only a team further on is waited for, so that no ring of teams can wait for each other.
    const bool hasRoom = passed_[next]++ < room_ || next <= team;
    done.holder = hasRoom ? std::nullopt : std::optional(post);
    add(std::move(done));
    return hasRoom;
}

} // namespace reslot
