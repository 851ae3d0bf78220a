#include "core/io/import/item_reader.h"

#include "core/base/text.h"
#include "core/base/words.h"
#include "core/io/table/cell_values.h"
#include "core/io/text/reading_settings.h"

namespace reslot {

std::shared_ptr<const ItemSource> readItems(Table& table, const QString& path) {
    ItemSource items{.path = absolutePath(path).toStdString(), .catalog = {}, .items = {}};
    table.require(Field::Sku);
    SkuCollector skus;
    while (table.next()) {
        const SkuId sku = skus.skuIn(table);
        const Item item{numberIn(table, Field::Weight), numberIn(table, Field::Volume),
                        std::string(table[Field::Class]), flagIn(table, Field::Pinned)};
        if (indexOf(sku) == items.items.size()) {
            items.items.append(item);
        } else if (item != items.items[sku]) {
            throw table.error(say("%1 was listed before, with other values.", inQuotes(table[Field::Sku])));
        }
    }
    if (items.items.size() == 0) {
        throw InputError(say("%1 has no items below its header.", table.fileName()));
    }
    items.catalog = std::move(skus).takeCatalog();
    items.notes = table.notes();
    return std::make_shared<const ItemSource>(std::move(items));
}

std::shared_ptr<const ItemSource> readItems(const QString& path, const Settings& reading) {
    Table table(path, forLists(reading), Expect::Skus);
    return readItems(table, path);
}

} // namespace reslot
