#include "core/io/item_reader.h"

#include "core/io/table/cell_values.h"
#include "core/io/table/numbers.h"
#include "core/model/text.h"

namespace reslot {

std::shared_ptr<const ItemSource> readItems(Table& table, const QString& path) {
    ItemSource items{.path = absolutePath(path).toStdString(), .catalog = {}, .volumes = {}};
    SkuCollector skus;
    while (table.next()) {
        const SkuId sku = skus.skuIn(table);
        const std::string_view text = table[Field::Volume];
        const std::optional<double> volume =
            text.empty() ? 0 : parseNumber(text, table.prefersDecimalComma());
        if (!volume || *volume < 0) {
            throw table.error(message("the volume ", inQuotes(text), " is not a number from 0."));
        }
        if (indexOf(sku) == items.volumes.size()) {
            items.volumes.append(*volume);
        } else if (*volume != items.volumes[sku]) {
            throw table.error(
                message(inQuotes(table[Field::Sku]), " was listed before, with another volume."));
        }
    }
    items.catalog = std::move(skus).takeCatalog();
    return std::make_shared<const ItemSource>(std::move(items));
}

std::shared_ptr<const ItemSource> readItems(const QString& path, const Settings& reading) {
    Table table(path, reading, Table::Header::SkuIsEnough);
    return readItems(table, path);
}

} // namespace reslot
