#include "core/simulation/shifts/people.h"

#include <map>

namespace reslot {

namespace {

void add(std::vector<Spell>& spells, Seconds start, Seconds end, Doing doing) {
    if (end > start) {
        spells.push_back({start, end, doing});
    }
}

void addOuting(const Outing& outing, std::vector<Spell>& spells) {
    add(spells, outing.setOut, outing.start, Doing::WalkingBack);
    Seconds since = outing.start;
    Seconds waited = 0;
    for (const Wait& wait : outing.waits) {
        const Seconds begins = outing.start + waited + (wait.at - outing.from) / outing.pace;
        add(spells, since, begins, Doing::Picking);
        add(spells, begins, begins + wait.length,
            wait.what == Wait::For::Room ? Doing::WaitingForRoom : Doing::WaitingForRefill);
        since = begins + wait.length;
        waited += wait.length;
    }
    add(spells, since, outing.end, Doing::Picking);
    add(spells, outing.end, outing.heldUntil, Doing::HoldingCart);
    add(spells, outing.heldUntil, outing.freeAt, Doing::AtTheBench);
}

/// A break begins in the first gap after it has fallen due.
void addBreaks(Person& person, const Roster& roster, Seconds until) {
    std::vector<Spell>& spells = person.spells;
    for (Seconds shift = roster.start(); roster.breakLength() > 0 && shift < until;
         shift = roster.nextOnDuty(shift + roster.shiftLength())) {
        Seconds start = roster.breakDueAt(person.post, shift + 1);
        auto next = std::ranges::upper_bound(spells, start, {}, &Spell::end);
        for (; next != spells.end() && next->start <= start + 1e-6; ++next) {
            start = next->end;
        }
        const Seconds end = std::min({start + roster.breakLength(), shift + roster.shiftLength(),
                                      next == spells.end() ? until : next->start});
        if (end > start) {
            spells.insert(next, {start, end, Doing::OnABreak});
        }
    }
}

} // namespace

const Spell* Person::spellAt(Seconds time) const {
    const auto spell = std::ranges::upper_bound(spells, time, {}, &Spell::end);
    return spell != spells.end() && spell->start <= time ? &*spell : nullptr;
}

std::vector<Person> peopleOf(const Shift& shift, const Roster& roster) {
    std::vector<Person> people;
    for (std::size_t post = 0; post < shift.outings.size(); ++post) {
        Person& picker = people.emplace_back(
            Person{Role::Picker, post,
                   shift.zoneOfPost.empty() ? std::nullopt : std::optional(shift.zoneOfPost[post])});
        std::ranges::for_each(shift.outings[post],
                              [&picker](const Outing& outing) { addOuting(outing, picker.spells); });
    }
    const auto addHelpers = [&people](Role role, Doing doing, const std::vector<std::vector<Errand>>& posts) {
        for (std::size_t post = 0; post < posts.size(); ++post) {
            Person& helper = people.emplace_back(Person{role, post});
            std::ranges::for_each(posts[post], [&](const Errand& errand) {
                add(helper.spells, errand.start, errand.end, doing);
            });
        }
    };
    addHelpers(Role::Replenisher, Doing::Refilling, shift.refilling);
    addHelpers(Role::Packer, Doing::Packing, shift.packing);
    std::ranges::for_each(people, [&](Person& person) {
        addBreaks(person, roster, std::max(shift.figures.lastDone, roster.end()));
    });
    return people;
}

Parcels::Parcels(const Shift& shift, const WorkDay& day) : picked_(shift.pickedAt), done_(shift.doneTimes) {
    std::map<Seconds, std::vector<Seconds>> byDueTime;
    for (std::size_t order = 0; order < shift.doneAt.size(); ++order) {
        const Seconds due = day.dueTimeOf(order);
        gone_.push_back(std::max(due, shift.doneAt[order]));
        if (shift.doneAt[order] > due) {
            missed_.push_back(due);
        }
        if (std::isfinite(due.value())) {
            byDueTime[due].push_back(shift.doneAt[order]);
        }
    }
    for (std::vector<Seconds>* times : {&picked_, &gone_, &missed_}) {
        std::ranges::sort(*times);
    }
    for (auto& [due, done] : byDueTime) {
        std::ranges::sort(done);
        dueTimes_.push_back(due);
        doneByDueTime_.push_back(std::move(done));
    }
}

std::size_t Parcels::mostAtOnce() const {
    std::size_t most = 0;
    for (const Seconds time : picked_) {
        most = std::max(most, toPackAt(time) + readyAt(time));
    }
    return most;
}

std::optional<Parcels::Departure> Parcels::nextDepartureAt(Seconds time) const {
    const std::size_t next = countUntil(dueTimes_, time);
    return next == dueTimes_.size() ? std::nullopt
                                    : std::optional(Departure{dueTimes_[next], doneByDueTime_[next].size(),
                                                              countUntil(doneByDueTime_[next], time)});
}

} // namespace reslot
