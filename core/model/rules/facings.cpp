#include "core/model/rules/facings.h"

#include "core/model/demand/orders.h"

namespace reslot {

boost::container::static_vector<SlotId, 4> neighboursOf(SlotId slot, const Floor& floor) {
    boost::container::static_vector<SlotId, 4> found;
    for (const int step : {-1, 1}) {
        if (const SlotId beside = floor.nextAlong(slot, step); beside != noSlot) {
            found.push_back(beside);
        }
    }
    for (const int step : {-1, 1}) {
        Location there = floor.locationOf(slot);
        there.level += step;
        if (floor.contains(there) && floor.has(floor.slotAt(there))) {
            found.push_back(floor.slotAt(there));
        }
    }
    return found;
}

namespace {

Face faceAround(SlotId first, SkuId sku, const Stock& stock, const Fit& fit) {
    Face face{{first}};
    for (std::size_t next = 0; next < face.slots.size() && face.slots.size() < stock.holdingsOf(sku).size();
         ++next) {
        for (const SlotId slot : neighboursOf(face.slots[next], stock.floor())) {
            if (stock.find(sku, slot) != nullptr && !face.has(slot)) {
                face.slots.push_back(slot);
            }
        }
    }
    if (fit.unitsIn(sku, first) > 0) {
        for (const SlotId slot : face.slots) {
            face.capacity = std::min(face.capacity + fit.unitsIn(sku, slot), Orders::maxUnits);
        }
    }
    return face;
}

/// A face that the log does not know has taken the place of one that is gone, the nearest that of the
/// busiest.
void shareAsLogged(std::span<const PickShares::Share> logged, Faces& faces) {
    std::vector<double> gone;
    for (const PickShares::Share& share : logged) {
        if (const auto face =
                std::ranges::find_if(faces, [&](const Face& one) { return one.has(share.slot); });
            face != faces.end()) {
            face->share += share.ofThePicks;
        } else {
            gone.push_back(share.ofThePicks);
        }
    }
    auto next = gone.begin();
    for (Face& face : faces) {
        if (face.share == 0 && next != gone.end()) {
            face.share = *next++;
        }
    }
}

} // namespace

Faces facesOf(SkuId sku, const Stock& stock, const Fit* fit, const PickShares& logged) {
    Faces faces;
    for (const Holding& holding : stock.holdingsOf(sku)) {
        if (std::ranges::none_of(faces, [&](const Face& face) { return face.has(holding.slot); })) {
            faces.push_back(fit != nullptr ? faceAround(holding.slot, sku, stock, *fit)
                                           : Face{{holding.slot}});
        }
    }
    if (faces.size() > 1 && !logged.of(sku).empty()) {
        shareAsLogged(logged.of(sku), faces);
    } else if (std::ranges::count(faces, 0, &Face::capacity) == 0) {
        std::ranges::for_each(faces, [](Face& face) { face.share = face.capacity; });
    } else {
        faces.front().share = 1;
    }
    double total = 0;
    std::ranges::for_each(faces, [&total](const Face& face) { total += face.share; });
    std::ranges::for_each(faces, [total](Face& face) { face.share /= total; });
    return faces;
}

const Face& faceDrawn(const Faces& faces, double draw) {
    for (const Face& face : faces) {
        draw -= face.share;
        if (draw < 0) {
            return face;
        }
    }
    return faces.front();
}

} // namespace reslot
