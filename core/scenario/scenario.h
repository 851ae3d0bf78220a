#pragma once

#include "core/base/settings/settings.h"
#include "core/model/compared_runs.h"
#include "core/model/demand/orders.h"
#include "core/model/demand/pick_log.h"
#include "core/model/floor/location_list.h"
#include "core/model/sizes.h"
#include "core/model/stock/slot_list.h"
#include "core/scenario/forecast.h"
#include "core/scenario/issued_sheet.h"

#include <memory>

namespace reslot {

struct Building;

struct SlotSource {
    /// Empty if they came with the orders.
    std::string path;
    SlotList list;
    /// Each of its locations, empty ones too, for inferring a floor.
    std::shared_ptr<const LocationList> locations = {};
    /// What the reader passed over or guessed.
    std::vector<std::string> notes = {};
};

/// Orders that came from files, and how to read them again.
struct OrderSource {
    std::vector<std::string> paths;
    /// How the files are to be read.
    Settings reading;
    Orders orders;
    /// What the reader left out or assumed, in sentences.
    std::vector<std::string> notes;
    /// If the orders say where they were picked: where each SKU was picked last.
    std::shared_ptr<const SlotSource> pickedFrom = {};
    /// Null unless they name locations, pickers or tours.
    std::shared_ptr<const PickLog> log = {};
    /// On a usual tour of the log; 0 if it shows none.
    int ordersPerTour = 0;
};

/// Weight and volume are those of the stock that a SKU keeps in its slot; 0 where they are not known. Where
/// sizes apply, the weight is that of one unit.
struct Item {
    double weight = 0;
    double volume = 0;
    std::string itemClass = {};
    bool isPinned = false;
    Packing packing = {};
    /// SKUs of one family should stand together, and those of one look apart. Empty for none.
    std::string family = {};
    std::string look = {};
    /// Whether it may lie at the bottom of a cart, though it is not heavy.
    bool isSturdy = false;
    /// 0 if it is not known.
    Units unitsPerPallet = 0;
    /// For a new SKU: the picks that it is expected to have in a week, or else the key of a SKU that it will
    /// sell like.
    double picksPerWeek = 0;
    std::string similarSku = {};

    bool operator==(const Item&) const = default;
};

/// Status about SKUs apart from their orders.
struct ItemSource {
    /// Each list adds to those before it.
    std::vector<std::string> paths;
    Catalog catalog;
    IdVector<SkuId, Item> items;
    std::vector<std::string> notes = {};
    /// In cubic metres, if the file names it; otherwise 0.
    double volumeUnit = 0;
};

/// All that a run depends on. It is cheap to copy: the data are shared, and never change.
struct Scenario {
    std::string name = {};
    Settings settings = {};
    /// Null to generate the orders.
    std::shared_ptr<const OrderSource> orders = {};
    /// Null to let the settings decide where the SKUs start.
    std::shared_ptr<const SlotSource> slotSource = {};
    /// Null if there is no list of items.
    std::shared_ptr<const ItemSource> items = {};
    /// Null if the settings alone make the floor.
    std::shared_ptr<const LocationList> locations = {};
    /// A plan for a run to start from in place of the slots; null for none. A plan goes by its list's
    /// file name.
    Pair<std::shared_ptr<const SlotList>> plans = {};
    /// Whether the floor is the user's own. If not, new orders or slots get a floor that fits them.
    bool ownFloor = false;
    /// While plans are played: the user's own values of the settings that playing has taken over.
    Settings beforePlans = {};
    /// Null if the floor is a grid.
    std::shared_ptr<const Building> building = {};

    /// From the earliest. Status to be done of them changes today's slots.
    std::vector<std::shared_ptr<const IssuedSheet>> sheets = {};

    /// What the user has said about single files, written as the reading setting `map` is.
    std::string fileMap = {};
    /// Files that came with the others, and that nothing is read from.
    std::vector<std::string> unreadFiles = {};
    /// In the order of their kinds.
    std::vector<std::shared_ptr<const Forecast>> forecasts = {};

    /// Without the latest if nothing can have come of it yet: no move is ticked off, and no order follows it.
    std::span<const std::shared_ptr<const IssuedSheet>> sheetsUnderWay() const;
    /// Among the first so many.
    std::optional<std::size_t> latestSheetWithAProgramme(std::size_t count) const;

    bool hasDataOf(const Scenario& other) const;
    bool operator==(const Scenario&) const = default;
};

} // namespace reslot
