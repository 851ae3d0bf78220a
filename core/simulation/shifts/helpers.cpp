#include "core/simulation/shifts/helpers.h"

#include "core/base/random.h"

#include <queue>

#include <algorithm>
#include <numeric>

namespace reslot {

std::pair<Seconds, std::size_t> Helpers::firstToStart(Seconds ready) const {
    std::tuple<Seconds, Seconds, std::size_t> first(std::numeric_limits<Seconds>::infinity(), 0, 0);
    for (std::size_t post = 0; post < errands_.size(); ++post) {
        const Errand last = errands_[post].empty() ? Errand{.start = -1} : errands_[post].back();
        first =
            std::min(first, std::tuple(roster_.nextStart(post, last.end, ready, last.start), last.end, post));
    }
    return {std::get<0>(first), std::get<2>(first)};
}

Seconds Helpers::take(Errand errand, Seconds ready, Seconds length) {
    const auto [start, post] = firstToStart(ready);
    errand.start = start;
    errand.end = start + length;
    errands_[post].push_back(errand);
    return errand.end;
}

std::vector<Seconds> packingOf(std::span<const Seconds> picked, Seconds perOrder, const WorkDay& day,
                               Helpers& packers) {
    std::vector<Seconds> packed(picked.size());
    if (!packers.areAny()) {
        std::ranges::transform(picked, packed.begin(), [perOrder](Seconds time) { return time + perOrder; });
        return packed;
    }
    std::vector<std::size_t> inTurn(picked.size());
    std::iota(inTurn.begin(), inTurn.end(), 0);
    std::ranges::stable_sort(inTurn, {}, [&](std::size_t order) { return picked[order]; });
    // Each with its due time and its place in that turn.
    std::priority_queue<std::pair<Seconds, std::size_t>, std::vector<std::pair<Seconds, std::size_t>>,
                        std::greater<>>
        waiting;
    Seconds now = 0;
    for (std::size_t next = 0; next < inTurn.size() || !waiting.empty(); waiting.pop()) {
        now = packers.nextStart(waiting.empty() ? std::max(now, picked[inTurn[next]]) : now);
        for (; next < inTurn.size() && picked[inTurn[next]] <= now; ++next) {
            waiting.emplace(day.dueTimeOf(inTurn[next]), next);
        }
        packed[inTurn[waiting.top().second]] = packers.take({}, now, perOrder);
    }
    return packed;
}

void wearDown(PickFaces& faces, const Stock& stock, int seed) {
    Random random(seed, RandomStream::Slots, 1);
    PickFaces::State state = faces.state();
    for (Units& left : state.left) {
        left = static_cast<Units>(std::ceil(random.fraction() * left));
    }
    faces.restore(state, stock);
}

} // namespace reslot
