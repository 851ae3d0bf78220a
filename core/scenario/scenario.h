#pragma once

#include "core/model/orders.h"
#include "core/model/sides.h"
#include "core/model/slot_list.h"
#include "core/settings/settings.h"

#include <memory>

namespace reslot {

/// Orders that came from files, and how to read them again.
struct OrderSource {
    std::vector<std::string> paths;
    /// How the files are to be read.
    Settings reading;
    Orders orders;
    /// What the reader left out or assumed, in sentences.
    std::vector<std::string> notes;
};

struct SlotSource {
    std::string path;
    SlotList list;
};

/// What is known about SKUs apart from their orders.
struct ItemSource {
    std::string path;
    Catalog catalog;
    /// The room that each SKU's stock takes, in any unit; 0 where it is not known.
    IdVector<SkuId, double> volumes;
};

/// All that a run depends on. It is cheap to copy: the data are shared, and never change.
struct Scenario {
    std::string name;
    Settings settings;
    /// Null to generate the orders.
    std::shared_ptr<const OrderSource> orders;
    /// Null to let the settings decide where the SKUs start.
    std::shared_ptr<const SlotSource> slotSource;
    /// Null if there is no list of items.
    std::shared_ptr<const ItemSource> items;
    /// A plan for a side to start from in place of the slots; null for none. A plan goes by its list's file
    /// name.
    Pair<std::shared_ptr<const SlotList>> plans;
    /// Whether the floor is the user's own. If not, new orders or slots get a floor that fits them.
    bool ownFloor = false;

    bool operator==(const Scenario&) const = default;
};

} // namespace reslot
