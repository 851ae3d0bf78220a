#include "core/io/import/transfers.h"

#include "core/base/text.h"
#include "core/base/words.h"

#include <algorithm>
#include <set>

namespace reslot {
namespace {

void markAsNoRacksIfNeverPicked(std::set<std::uint32_t> bins, const OrderLog& log,
                                LocationCollector& locations) {
    for (std::size_t line = 0; line < log.locations.size() && !bins.empty(); ++line) {
        bins.erase(log.lines[line].units > 0 ? log.locations[line] : OrderLog::noLocation);
    }
    std::ranges::for_each(bins, [&](std::uint32_t bin) { locations.markAsNoRack(bin); });
}

} // namespace

void Transfers::addArrival(std::string_view order, const std::string& skuKey, std::string_view location,
                           Units units) {
    arrivals_.emplace(std::pair(std::string(order), skuKey), Arrival{lowerCase(location), units});
}

void Transfers::dropFrom(OrderLog& log, const Catalog& catalog, LocationCollector& locations,
                         Decisions& decisions) const {
    struct Departure {
        std::size_t run = 0;
        std::size_t line = 0;
        std::string location;
    };
    std::map<std::pair<std::string, std::string>, std::vector<Departure>> departures;
    for (std::size_t run = 0; run < log.runs.size() && !arrivals_.empty(); ++run) {
        for (std::size_t line = log.runs[run].firstLine;
             line < std::min(log.endOf(run), log.locations.size()); ++line) {
            const std::pair key(std::string(log.codes[log.runs[run].order]),
                                std::string(catalog.key(log.lines[line].sku)));
            if (log.locations[line] != OrderLog::noLocation && arrivals_.contains(key)) {
                departures[key].push_back({run, line, lowerCase(locations.codeOf(log.locations[line]))});
            }
        }
    }

    LeftOut moved{say("a move from one bin to another"), &setting::skipOtherTypes};
    LeftOut shipped{say("the shipment of what had been picked already"), &setting::skipOtherTypes};
    std::set<std::uint32_t> idleBins;
    for (const auto& [key, all] : departures) {
        const auto arrivals = arrivals_.equal_range(key);
        const auto isOnward = [&](const Departure& one) {
            return std::any_of(arrivals.first, arrivals.second,
                               [&](const auto& arrival) { return arrival.second.location == one.location; });
        };
        const bool goesOn = std::ranges::any_of(all, isOnward);
        for (const Departure& one : all) {
            const auto isSameAmount = [&](const auto& arrival) {
                return arrival.second.units == 0 || arrival.second.units == log.lines[one.line].units;
            };
            // What comes back to the only bin that it left is a return, and the pick stands.
            const bool isShipment = isOnward(one) && !std::ranges::all_of(all, isOnward);
            if (isShipment ||
                (!goesOn && !picksAreMoves && std::any_of(arrivals.first, arrivals.second, isSameAmount))) {
                log.drop(one.run, one.line, isShipment ? shipped : moved);
                idleBins.insert(log.locations[one.line]);
            }
        }
    }
    markAsNoRacksIfNeverPicked(idleBins, log, locations);
    decisions.add(moved);
    decisions.add(shipped);
}

} // namespace reslot
