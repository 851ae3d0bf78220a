#include "core/simulation/stations/station.h"

#include <numbers>
#include <stdexcept>
#include <utility>

namespace reslot {

Station::Station(const StationDesign& design, std::size_t productCount, std::vector<SkuId> assortment,
                 Random& random, StationTrace::OfStation* trace)
    : design_(design), random_(random), trace_(trace), bins_(productCount), pickersFree_(design.pickers) {
    if (design.isFixed) {
        // Random storage without the luck: by the golden ratio, best sellers stand evenly along the face.
        std::vector<std::pair<double, SkuId>> spread;
        spread.reserve(assortment.size());
        for (const SkuId product : assortment) {
            spread.emplace_back(std::fmod(0.5 + std::numbers::phi * static_cast<double>(spread.size()), 1),
                                product);
        }
        std::ranges::sort(spread);
        std::ranges::transform(spread, assortment.begin(), [](const auto& one) { return one.second; });
    }
    kept_ = design.isFixed ? assortment.size() : std::min<std::size_t>(design.kept, assortment.size());
    // One spare, so that the first bin to go back has somewhere to go.
    freeCells_ = IdRange<std::uint32_t>(assortment.size() + 1).toVector();
    random.shuffle(freeCells_);
    for (const SkuId product : assortment) {
        bins_[product].isStocked = true;
        if (face_.size() < kept_) {
            bins_[product].place = static_cast<std::uint32_t>(face_.size());
            face_.push_back(product);
        } else {
            putBack(product, std::nullopt);
        }
    }
    if (trace_ != nullptr) {
        trace_->firstFace = kept_;
    }
}

Point Station::putBack(SkuId product, std::optional<Point> near) {
    const auto chosen =
        near ? std::ranges::min_element(
                   freeCells_, {},
                   [&](std::uint32_t cell) { return design_.rack.travel(*near, design_.rack.pointOf(cell)); })
             : freeCells_.begin() + static_cast<std::ptrdiff_t>(random_.below(freeCells_.size()));
    bins_[product].place = nowhere;
    bins_[product].cell = std::exchange(*chosen, freeCells_.back());
    freeCells_.pop_back();
    return design_.rack.pointOf(bins_[product].cell);
}

BinTrip Station::bring(SkuId product, std::size_t place, Seconds start) {
    const Rack& rack = design_.rack;
    Bin& bin = bins_[product];
    const Point target = design_.pointOf(place);
    BinTrip trip{start, start + design_.perBin, place,
                 hasOnFace(product) ? design_.pointOf(bin.place) : rack.pointOf(bin.cell), std::nullopt};
    if (face_[place] != noSku) {
        trip.oldBinTo =
            putBack(face_[place], design_.realPositions ? std::optional(trip.from) : std::nullopt);
    }
    if (design_.realPositions) {
        const Seconds toBin = trip.oldBinTo
                                  ? rack.travel(machine_, target) + rack.travel(target, *trip.oldBinTo) +
                                        rack.travel(*trip.oldBinTo, trip.from) + 2 * rack.grip
                                  : rack.travel(machine_, trip.from);
        // A time per bin that the user has given says how fast the machine is.
        trip.end = start + (toBin + rack.travel(trip.from, target) + 2 * rack.grip) * design_.perBin.value() /
                               rack.dualCycle().value();
    }
    if (hasOnFace(product)) {
        face_[bin.place] = noSku;
    } else {
        freeCells_.push_back(std::exchange(bin.cell, nowhere));
    }
    bin.place = static_cast<std::uint32_t>(place);
    bin.onFaceSince = trip.end;
    face_[place] = product;
    machine_ = target;
    return trip;
}

std::vector<SkuId> Station::markNeededBy(std::span<const StationOrder* const> orders) {
    ++batchNumber_;
    std::vector<SkuId> needed;
    for (const StationOrder* order : orders) {
        for (const SkuId product : order->lines) {
            if (Bin& bin = bins_[product]; bin.isStocked && bin.place >= kept_ &&
                                           std::exchange(bin.neededBy, batchNumber_) != batchNumber_) {
                needed.push_back(product);
            }
        }
    }
    return needed;
}

Station::Restocking Station::restockFor(std::span<const StationOrder* const> orders, Seconds formed) {
    const std::vector<SkuId> needed = markNeededBy(orders);
    const Seconds start = std::max(formed, lastDone());
    StationCycle cycle{orders.empty() ? formed : orders.front()->arrival,
                       formed,
                       start,
                       start,
                       face_.size(),
                       kept_ + needed.size(),
                       {}};
    face_.resize(std::max(cycle.faceBefore, cycle.faceAfter), noSku);
    std::vector<std::size_t> vacant;
    for (std::size_t place = kept_; place < cycle.faceAfter; ++place) {
        if (face_[place] == noSku || bins_[face_[place]].neededBy != batchNumber_) {
            vacant.push_back(place);
        }
    }
    random_.shuffle(vacant);
    int newBins = 0;
    for (const SkuId product : needed) {
        if (bins_[product].place >= cycle.faceAfter) {
            newBins += hasOnFace(product) ? 0 : 1;
            const BinTrip trip = bring(product, vacant.back(), cycle.reshuffleEnd);
            vacant.pop_back();
            cycle.reshuffleEnd = trip.end;
            if (trace_ != nullptr) {
                cycle.trips.push_back(trip);
            }
        }
    }
    // The machine clears the rest away while the pickers work.
    for (; face_.size() > cycle.faceAfter; face_.pop_back()) {
        if (face_.back() != noSku) {
            putBack(face_.back(), std::nullopt);
        }
    }
    restocked_ = design_.overlap ? start : cycle.reshuffleEnd;
    if (trace_ != nullptr) {
        trace_->cycles.push_back(cycle);
    }
    return {cycle.reshuffleEnd - start, cycle.reshuffleEnd, newBins};
}

Station::Service Station::pick(const StationOrder& order, Seconds notBefore) {
    const auto picker = std::ranges::min_element(pickersFree_);
    Service service{std::max({notBefore, *picker, restocked_})};
    std::vector<std::size_t> places;
    std::size_t farthest = 0;
    double lines = 0;
    for (const SkuId product : order.lines) {
        if (!stocks(product)) {
            continue;
        }
        if (!hasOnFace(product)) {
            throw std::logic_error("an order needs a bin that is not on the face");
        }
        service.start = std::max(service.start, bins_[product].onFaceSince);
        farthest = std::max<std::size_t>(farthest, bins_[product].place);
        if (trace_ != nullptr) {
            places.push_back(bins_[product].place);
        }
        ++lines;
    }
    service.end =
        service.start + 2 * design_.pointOf(farthest).x / design_.pickerSpeed + lines * design_.perLine;
    *picker = service.end;
    if (trace_ != nullptr) {
        std::ranges::sort(places);
        trace_->tours.push_back({static_cast<int>(picker - pickersFree_.begin()), notBefore, service.start,
                                 service.end, std::move(places)});
    }
    return service;
}

} // namespace reslot
