#pragma once

#include "core/model/orders.h"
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

/// All that a run depends on. It is cheap to copy: the data are shared, and never change.
struct Scenario {
    std::string name;
    Settings settings;
    /// Null to generate the orders.
    std::shared_ptr<const OrderSource> orders;
    /// Null to let the settings decide where the SKUs start.
    std::shared_ptr<const SlotSource> slotSource;
    /// Whether the floor is the user's own. If not, new orders or slots get a floor that fits them.
    bool ownFloor = false;

    bool operator==(const Scenario&) const = default;
};

} // namespace reslot
