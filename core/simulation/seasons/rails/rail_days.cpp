#include "core/simulation/seasons/rails/rail_days.h"

#include "core/simulation/seasons/common/season_settings.h"
#include "core/simulation/seasons/rails/reshuffle_route.h"

#include <algorithm>
#include <utility>

namespace reslot {

RailDays::RailDays(const RailContext& context, RailPolicy& policy, Rails start)
    : context_(context), policy_(policy), rails_(std::move(start)), picking_(context.floor) {}

void RailDays::work(int day) {
    picking_.open(rails_);
    for (const std::vector<OrderLine>& list : context_.year.days[day].lists) {
        walked_.picking += toMetres(picking_.pick(list));
    }
    picking_.close(rails_);
    putAway(day);
}

void RailDays::putAway(int day) {
    std::vector<Section> arrivals = std::exchange(dock_, {});
    for (const OrderLine& delivery : context_.year.days[day].deliveries) {
        const Units railful = rails_.railfulOf(delivery.sku);
        for (Units left = delivery.units; left > 0; left -= railful) {
            arrivals.push_back({delivery.sku, std::min(left, railful), true});
        }
    }
    if (arrivals.empty()) {
        return;
    }
    policy_.receive(day, arrivals);
    for (const Section& batch : arrivals) {
        if (const std::optional<RailPlace> place = policy_.placeFor(batch, rails_)) {
            rails_.hang(batch, *place);
        } else if (const Section rest = spread(batch); rest.count > 0) {
            dock_.push_back(rest);
        }
    }
    fullDays_ += dock_.empty() ? 0 : 1;
    walked_.putAway += toMetres(putAwayTour(rails_, context_.floor));
}

Section RailDays::spread(Section batch) {
    const std::vector<RailId> all = rails_.ids().toVector();
    while (batch.count > 0) {
        const RailId roomiest =
            std::ranges::max(all, {}, [this](RailId rail) { return rails_.roomOn(rail); });
        const Units count = std::min(batch.count, rails_.roomOn(roomiest) / rails_.widthOf({batch.sku, 1}));
        if (count == 0) {
            break;
        }
        rails_.append({batch.sku, count, true}, roomiest);
        batch.count -= count;
    }
    return batch;
}

void RailDays::reshuffleTo(Rails arrangement) {
    const std::vector<Carry> carries = carriesBetween(rails_, arrangement, context_.floor);
    walked_.reshuffling +=
        toMetres(reshuffleRoute(carries, context_.floor, context_.settings[setting::carryLimit]));
    walked_.moves += std::ssize(carries);
    rails_ = std::move(arrangement);
}

std::int64_t RailDays::onDock() const {
    std::int64_t count = 0;
    std::ranges::for_each(dock_, [&](const Section& batch) { count += batch.count; });
    return count;
}

} // namespace reslot
