#include "core/simulation/shifts/teams.h"

#include "core/evaluation/picking_run.h"

#include <algorithm>
#include <numeric>

namespace reslot {

namespace {

/// With carts that are filled as the orders come, which is close enough and quick.
std::vector<Seconds> workByZone(WorkModel model, const Stock& stock, const WorkDay& day) {
    model.inRoute = {};
    model.routesQuickly = true;
    if (model.batching.rule != Batching::Single) {
        model.batching.rule = Batching::AsTheyCome;
    }
    const OrderRange all{0, day.orders.size()};
    PickingRun run(model, stock, day.orders, all);
    std::vector<Seconds> work(model.zoned->zones.names.size());
    const Waves waves = Waves::of(day.orders, all, model.batching);
    for (std::size_t wave = 0; wave < waves.size(); ++wave) {
        for (const Batch& cart : run.batchesOf(waves[wave], {})) {
            for (const Batch& part : run.picker().sharesOf(cart)) {
                work[part.share.value().zone] += model.labour.pickersTimeFor(run.pick(part));
            }
        }
    }
    return work;
}

} // namespace

Teams Teams::of(int pickers, const WorkModel& model, const Stock& stock, const WorkDay& day,
                const Settings& settings) {
    if (!model.picksInZones()) {
        return {std::vector<PickZoneId>(pickers), {0}};
    }
    std::vector<Seconds> work = workByZone(model, stock, day);
    std::vector<PickZoneId> zones(work.size());
    std::iota(zones.begin(), zones.end(), 0);
    std::vector<int> crews = zoneCrewsOf(model.zoned->zones, settings);
    if (std::reduce(crews.begin(), crews.end()) != pickers) {
        crews.assign(work.size(), 0);
        for (int picker = 0; picker < pickers; ++picker) {
            ++crews[std::ranges::max(zones, {}, [&](PickZoneId zone) {
                return std::pair(crews[zone] == 0 && work[zone] > 0, work[zone] / std::max(crews[zone], 1));
            })];
        }
    }

    Teams teams{{}, zones};
    for (const PickZoneId zone : zones) {
        teams.ofPost.insert(teams.ofPost.end(), crews[zone], zone);
        if (crews[zone] == 0) {
            teams.ofZone[zone] = std::ranges::min(zones, {}, [&](PickZoneId other) {
                return std::pair(crews[other] == 0, work[other] / std::max(crews[other], 1));
            });
            work[teams.ofZone[zone]] += work[zone];
        }
    }
    return teams;
}

} // namespace reslot
