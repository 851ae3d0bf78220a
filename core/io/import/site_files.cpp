#include "core/io/import/site_files.h"

#include "core/io/import/forecast_reader.h"
#include "core/io/import/item_reader.h"
#include "core/io/import/location_reader.h"
#include "core/io/import/pack_levels.h"
#include "core/io/import/slot_reader.h"
#include "core/io/table/cell_values.h"
#include "core/io/table/column_values.h"
#include "core/io/text/file_map.h"
#include "core/scenario/file_joins.h"
#include "core/scenario/scenario_items.h"

#include <QFileInfo>

#include <algorithm>
#include <set>

namespace reslot {
namespace {

/// Below this share of SKUs in common, two files are taken not to join.
constexpr std::size_t skusPerShared = 5;

bool join(const Catalog& one, const Catalog& other) {
    return skusPerShared * sharedSkuCount(one, other) >= std::min(one.size(), other.size());
}

bool canBeReadAgain(const QString& path) {
    return QFileInfo(path).isFile();
}

/// The column of a list that has more of the ordered SKUs than any other, if it has many.
std::optional<std::size_t> columnThatJoins(const TableShape& shape, const Catalog& ordered) {
    std::optional<std::size_t> best;
    std::size_t most = 0;
    for (std::size_t column = 0; column < shape.header.size(); ++column) {
        const ColumnValues values(shape.rowsBelowHeader(), column);
        std::set<std::string> found;
        for (const std::string_view cell : values.filled()) {
            if (std::string key = skuKey(cell); ordered.find(key)) {
                found.insert(std::move(key));
            }
        }
        // Quantities and weights may be SKUs' numbers by chance.
        const Columns& columns = shape.judged.columns;
        const bool isFree = !columns.uses(column) || columns.of(Field::Sku) == column ||
                            columns.of(Field::Description) == column;
        if (isFree && found.size() > most &&
            2 * found.size() > std::min(values.distinctCount(), ordered.size()) &&
            2 * values.distinctCount() >= std::min(values.filled().size(), ordered.size())) {
            most = found.size();
            best = column;
        }
    }
    return best;
}

class SiteReader {
public:
    SiteReader(const SiteFiles& files, const Settings& reading, const Scenario& open,
               const std::stop_token& stop)
        : files_(files), reading_(reading), listReading_(forLists(reading)), open_(open), stop_(stop) {
        // With nothing else to read, a column's number or a sheet can only be meant for this list.
        if (files.orders.isEmpty() &&
            files.items.size() + (files.stock.isEmpty() ? 0 : 1) + (files.locations.isEmpty() ? 0 : 1) == 1 &&
            !open.orders) {
            listReading_ = reading;
        }
    }

    GivenData read(const FileProgress& progress) && {
        readItemLists();
        if (!files_.orders.isEmpty()) {
            data_.orders = std::make_shared<const OrderSource>(
                readOrders(files_.orders, reading_, stop_, items(), progress).source);
        }
        const std::shared_ptr<const ItemSource> counted = data_.items;
        if (data_.items && orders() != nullptr) {
            readItemListsToJoin();
        }
        if (data_.items && (!data_.orders || data_.items != counted) && countsInPacks()) {
            readOrdersAgain(orders()->reading);
        }
        if (!files_.stock.isEmpty()) {
            data_.slots = readToJoin<SlotSource>(files_.stock, FileKind::Stock, nullptr);
        }
        if (!files_.locations.isEmpty()) {
            Table table(files_.locations, listReading_, Expect::Locations);
            data_.locations = readLocations(table, files_.locations);
        }
        dropVariantsIfListsHaveNone();
        for (const QString& path : files_.forecasts) {
            data_.forecasts.push_back(readForecast(path, reading_));
        }
        if (!files_.knownOrders.isEmpty()) {
            data_.forecasts.push_back(
                forecastOf(readOrders(files_.knownOrders, reading_, stop_, items()).source));
        }
        return std::move(data_);
    }

private:
    const OrderSource* orders() const { return (data_.orders ? data_.orders : open_.orders).get(); }
    const ItemSource* items() const { return (data_.items ? data_.items : open_.items).get(); }

    static const Catalog& catalogOf(const ItemSource& source) { return source.catalog; }
    static const Catalog& catalogOf(const SlotSource& source) { return source.list.catalog; }

    template <class Source>
    std::shared_ptr<const Source> readList(Table& table, const QString& path) const {
        if constexpr (std::is_same_v<Source, ItemSource>) {
            return readItems(table, path);
        } else {
            return readSlots(table, path, items());
        }
    }

    /// `source` is the list as it has been read already, or null.
    template <class Source>
    std::shared_ptr<const Source> readToJoin(const QString& path, FileKind kind,
                                             std::shared_ptr<const Source> source) const {
        if (!source) {
            Table table(path, listReading_, expectOf(kind));
            source = readList<Source>(table, path);
        }
        const std::string name = fileNameOf(path);
        const bool isUsersChoice =
            !FileMap(reading_[setting::fileMap]).choicesFor(name)[settingFor(Field::Sku)].empty();
        if (orders() == nullptr || isUsersChoice || join(catalogOf(*source), orders()->orders.catalog()) ||
            !canBeReadAgain(path)) {
            return source;
        }
        const Table first(path, listReading_, expectOf(kind));
        const std::optional<std::size_t> column = columnThatJoins(first.shape(), orders()->orders.catalog());
        if (!column) {
            return source;
        }
        Table table(
            path,
            withChoice(withChoice(listReading_, name, settingFor(Field::Sku), std::to_string(*column + 1)),
                       name, settingFor(Field::Variant), setting::noColumn),
            expectOf(kind));
        Source joined = *readList<Source>(table, path);
        joined.notes.insert(joined.notes.begin(),
                            say("In %1 the ordered SKUs are under %2, so that was read in place of %3.", name,
                                inQuotes(table.headerOf(Field::Sku)), inQuotes(first.headerOf(Field::Sku))));
        return std::make_shared<const Source>(std::move(joined));
    }

    void readItemLists() {
        for (const QString& path : files_.items) {
            Table table(path, listReading_, Expect::Skus);
            itemLists_.push_back(readItems(table, path));
        }
        joinItemLists();
    }

    void readItemListsToJoin() {
        const std::vector<std::shared_ptr<const ItemSource>> before = itemLists_;
        for (qsizetype list = 0; list < files_.items.size(); ++list) {
            itemLists_[list] = readToJoin(files_.items[list], FileKind::Items, itemLists_[list]);
        }
        if (itemLists_ != before) {
            joinItemLists();
        }
    }

    void joinItemLists() {
        data_.items = itemLists_.empty() || isOpenListReplaced() ? nullptr : open_.items;
        for (const std::shared_ptr<const ItemSource>& list : itemLists_) {
            data_.items =
                data_.items ? std::make_shared<const ItemSource>(joinedItems(*data_.items, *list)) : list;
        }
    }

    bool isOpenListReplaced() const {
        return open_.items && std::ranges::all_of(open_.items->paths, [this](const std::string& path) {
                   return std::ranges::any_of(files_.items, [&](const QString& given) {
                       return identityOf(given) == identityOf(toQt(path));
                   });
               });
    }

    /// The first table of the orders; null if they cannot be read again.
    std::unique_ptr<Table> reopenOrders() const {
        if (orders() == nullptr || !std::ranges::all_of(orders()->paths, canBeReadAgain, toQt)) {
            return nullptr;
        }
        return std::make_unique<Table>(toQt(orders()->paths.front()), orders()->reading);
    }

    bool countsInPacks() const {
        const std::unique_ptr<Table> table = reopenOrders();
        return table && PackCells(*table).isUsed();
    }

    void readOrdersAgain(const Settings& reading) {
        QStringList paths;
        std::ranges::transform(orders()->paths, std::back_inserter(paths), toQt);
        data_.orders = std::make_shared<const OrderSource>(readOrders(paths, reading, stop_, items()).source);
    }

    /// Stock that is kept by style has no slot for each size.
    void dropVariantsIfListsHaveNone() {
        if (!data_.slots || orders() == nullptr ||
            join(data_.slots->list.catalog, orders()->orders.catalog())) {
            return;
        }
        const std::unique_ptr<Table> table = reopenOrders();
        if (!table || table->shape().judged.variants.empty() ||
            !table->reading()[settingFor(Field::Variant)].empty()) {
            return;
        }
        const std::shared_ptr<const OrderSource> before = data_.orders;
        readOrdersAgain(Settings(orders()->reading).set(settingFor(Field::Variant), setting::noColumn));
        OrderSource plain = *std::exchange(data_.orders, before);
        if (join(data_.slots->list.catalog, plain.orders.catalog())) {
            plain.notes.push_back(
                say("The orders tell sizes or variants apart, but %1 does not, so they count as one SKU.",
                    data_.slots->list.fileName));
            data_.orders = std::make_shared<const OrderSource>(std::move(plain));
        }
    }

    const SiteFiles& files_;
    const Settings& reading_;
    Settings listReading_;
    const Scenario& open_;
    const std::stop_token& stop_;
    std::vector<std::shared_ptr<const ItemSource>> itemLists_;
    GivenData data_;
};

} // namespace

GivenData readSiteFiles(const SiteFiles& files, const Settings& reading, const Scenario& open,
                        const std::stop_token& stop, const FileProgress& progress) {
    return SiteReader(files, reading, open, stop).read(progress);
}

Expect expectOf(FileKind kind) {
    switch (kind) {
    case FileKind::Stock:
    case FileKind::PlannedStock:
        return Expect::Slots;
    case FileKind::Items:
        return Expect::Skus;
    case FileKind::Locations:
        return Expect::Locations;
    case FileKind::Forecast:
        return Expect::Forecast;
    default:
        return Expect::Anything;
    }
}

} // namespace reslot
