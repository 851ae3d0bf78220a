#include "core/io/import/pack_levels.h"

#include "core/base/words.h"
#include "core/io/table/vocabulary.h"

#include <algorithm>

namespace reslot {

PackCells::PackCells(const Table& table)
    : isUsed_(table.has(Field::Unit) && table.has(Field::Quantity) &&
              (!table.reading()[settingFor(Field::Unit)].empty() ||
               !vocabulary().headers.inPieces.occursIn(Phrase(table.headerOf(Field::Quantity))))) {}

PackLevel PackCells::in(const TableRows& row) {
    if (!isUsed_) {
        return PackLevel::Piece;
    }
    const CodeIndex::Entry entry = values_.add(row[Field::Unit]);
    if (entry.isNew) {
        const QString word = Phrase(row[Field::Unit]).whole;
        const PackLevel unlessCase =
            vocabulary().values.pallets.has(word) ? PackLevel::Pallet : PackLevel::Piece;
        levels_.push_back(vocabulary().values.cases.has(word) ? PackLevel::Case : unlessCase);
    }
    return levels_[entry.number];
}

Units PackCounter::piecesIn(Units count, PackLevel level, const Catalog& catalog, SkuId sku) {
    if (level == PackLevel::Piece) {
        return count;
    }
    const std::optional<SkuId> listed =
        items_ != nullptr ? items_->catalog.find(catalog.key(sku)) : std::nullopt;
    const Item item = listed ? items_->items[*listed] : Item();
    const Units each = level == PackLevel::Case ? item.packing.unitsPerCase : item.unitsPerPallet;
    if (each == 0) {
        ++unconverted_;
        unknownSkus_.emplace(catalog.code(sku));
        return count;
    }
    ++converted_;
    return static_cast<Units>(std::min<std::int64_t>(std::int64_t{count} * each, Orders::maxUnits));
}

std::vector<std::string> PackCounter::notes() const {
    std::vector<std::string> notes;
    if (unconverted_ > 0) {
        notes.push_back(say("In %1 a case or a pallet counts as one unit, since no list of items says how "
                            "many it holds (units_per_case, units_per_pallet): %2.",
                            counted(unconverted_, "row"),
                            someOf(Cells(unknownSkus_.begin(), unknownSkus_.end()))));
    }
    if (converted_ > 0) {
        notes.push_back(say("Cases and pallets were turned into units in %1, by the list of items.",
                            counted(converted_, "row")));
    }
    return notes;
}

} // namespace reslot
