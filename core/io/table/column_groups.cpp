#include "core/io/table/column_groups.h"

#include "core/io/table/column_values.h"
#include "core/io/table/vocabulary.h"
#include "core/io/text/numbers.h"

#include <algorithm>
#include <map>
#include <set>

namespace reslot {
namespace {

bool isLeftToReslot(Field field, const Settings& reading) {
    return reading[settingFor(field)].empty();
}

std::string_view cellOf(const SampleRow& row, std::optional<std::size_t> column) {
    return column && *column < row.cells.size() ? row.cells[*column] : std::string_view();
}

bool tellsSkusApart(std::size_t column, const TableShape& shape) {
    constexpr std::size_t fewestToTell = 2;
    const Columns& columns = shape.judged.columns;
    std::map<std::string_view, std::pair<std::set<std::string_view>, std::set<std::string_view>>>
        variantsAndBins;
    for (const SampleRow& row : shape.rowsBelowHeader()) {
        if (!cellOf(row, column).empty() && !cellOf(row, columns.of(Field::Sku)).empty()) {
            auto& [variants, bins] = variantsAndBins[cellOf(row, columns.of(Field::Sku))];
            variants.insert(cellOf(row, column));
            bins.insert(cellOf(row, columns.of(Field::Location)));
        }
    }
    return static_cast<std::size_t>(std::ranges::count_if(variantsAndBins, [](const auto& entry) {
               const auto& [variants, bins] = entry.second;
               return variants.size() > 1 && (bins.size() > 1 || bins.begin()->empty());
           })) >= fewestToTell;
}

/// The columns are by their initials, and the fields are a length, a width and a height.
void takeSides(const std::map<QChar, std::size_t>& columns, const std::array<Field, 3>& fields,
               JudgedColumns& judged) {
    const std::array<QChar, 3> initials{columns.contains(u'l') ? u'l' : u'd',
                                        columns.contains(u'w') ? u'w' : u'b', u'h'};
    if (judged.columns.has(fields.back()) ||
        !std::ranges::all_of(initials, [&](QChar initial) { return columns.contains(initial); })) {
        return;
    }
    for (std::size_t side = 0; side < fields.size(); ++side) {
        judged.columns.set(fields.at(side), columns.at(initials.at(side)));
        judged.guessed.push_back(fields.at(side));
    }
}

} // namespace

void findVariants(TableShape& shape, const Settings& reading) {
    JudgedColumns& judged = shape.judged;
    if (!judged.columns.has(Field::Sku) || !judged.variants.empty() ||
        !isLeftToReslot(Field::Variant, reading)) {
        return;
    }
    for (std::size_t column = 0; column < shape.header.size(); ++column) {
        if (!judged.columns.uses(column) &&
            vocabulary().headers.variant.has(Phrase(shape.header[column]).whole) &&
            tellsSkusApart(column, shape)) {
            judged.variants.push_back(column);
        }
    }
    if (!judged.variants.empty()) {
        judged.columns.set(Field::Variant, judged.variants.front());
    }
}

void findDueTime(TableShape& shape, const Settings& reading) {
    using enum Field;
    Columns& columns = shape.judged.columns;
    if (!columns.has(Order) || !(columns.has(Date) || columns.has(Time)) || !isLeftToReslot(Due, reading)) {
        return;
    }
    for (std::size_t column = 0; column < shape.header.size() && !columns.has(Due); ++column) {
        if (columns.uses(column) || !vocabulary().headers.due.occursIn(Phrase(shape.header[column]))) {
            continue;
        }
        if (const ColumnValues values(shape.rowsBelowHeader(), column);
            values.showTheClock() || values.areSerialMoments()) {
            columns.set(Due, column);
            std::erase_if(shape.judged.passedOver,
                          [column](const auto& other) { return other.first == column; });
        }
    }
}

void findPickTime(TableShape& shape, const Settings& reading) {
    using enum Field;
    Columns& columns = shape.judged.columns;
    if (!columns.has(Order) || !(columns.has(Picker) || columns.has(Tour)) ||
        !isLeftToReslot(PickTime, reading)) {
        return;
    }
    const ColumnValues orders(shape.rowsBelowHeader(), columns.of(Order).value());
    std::optional<std::size_t> ofThePick;
    std::optional<std::size_t> ofTheOrder;
    for (std::size_t column = 0; column < shape.header.size(); ++column) {
        const bool isTaken = columns.uses(column) && columns.of(Date) != column && columns.of(Time) != column;
        const ColumnValues values(shape.rowsBelowHeader(), column);
        if (isTaken || !values.showTheClock() ||
            vocabulary().headers.notOfThePick.occursIn(Phrase(shape.header[column]))) {
            continue;
        }
        // Of two that change, such as a pick's start and its end, the one that is read already stays.
        std::optional<std::size_t>& kind = values.follows(orders) ? ofTheOrder : ofThePick;
        if ((!kind || columns.uses(column)) && (&kind == &ofThePick || values.areUnmistakableDates())) {
            kind = column;
        }
    }
    const bool mayMoveDate = ofTheOrder && isLeftToReslot(Date, reading) && isLeftToReslot(Time, reading);
    if (!ofThePick || (columns.uses(*ofThePick) && !mayMoveDate) || !(mayMoveDate || columns.has(Date))) {
        return;
    }
    if (mayMoveDate) {
        columns.set(Date, ofTheOrder);
        columns.set(Time, std::nullopt);
    }
    columns.set(PickTime, ofThePick);
    std::erase_if(shape.judged.passedOver, [&](const auto& other) { return columns.uses(other.first); });
    std::erase(shape.judged.guessed, Date);
}

void findSizeByInitials(TableShape& shape, const Settings& reading) {
    using enum Field;
    Columns& columns = shape.judged.columns;
    if (columns.has(Height) || columns.has(Dimensions) || columns.has(Order) ||
        !isLeftToReslot(Height, reading)) {
        return;
    }
    std::map<QString, std::map<QChar, std::size_t>> byStem;
    for (std::size_t column = 0; column < shape.header.size(); ++column) {
        Phrase name(shape.header[column]);
        name.words.removeIf([](const QString& word) { return vocabulary().lengths.sizes.contains(word); });
        if (const QString bare = name.words.join(QString()); !bare.isEmpty() && !columns.uses(column)) {
            byStem[bare.chopped(1)][bare.back()] = column;
        }
    }
    for (const auto& [stem, sides] : byStem) {
        // Beside a case pack, a carton holds many units.
        const bool isOfACase = columns.has(CaseUnits) && (stem.contains(u"carton") || stem.contains(u"case"));
        takeSides(sides,
                  isOfACase ? std::array{CaseLength, CaseWidth, CaseHeight}
                            : std::array{Length, Width, Height},
                  shape.judged);
    }
}

void sortOutCapacity(TableShape& shape, const Settings& reading) {
    Columns& columns = shape.judged.columns;
    const std::optional<std::size_t> column = columns.of(Field::Capacity);
    if (!column || !isLeftToReslot(Field::Capacity, reading)) {
        return;
    }
    for (const auto& [field, units] :
         {std::pair(Field::MaxWeight, &vocabulary().weights), {Field::MaxVolume, &vocabulary().volumes}}) {
        if (units->sizeIn(shape.header[*column])) {
            columns.set(Field::Capacity, std::nullopt);
            columns.set(field, columns.has(field) ? columns.of(field) : column);
        }
    }
    // So few are pallets, or SKUs.
    constexpr double mostPallets = 4;
    if (std::ranges::all_of(
            ColumnValues(shape.rowsBelowHeader(), *column).filled(),
            [](std::string_view cell) { return parseNumber(cell, false).value_or(0) <= mostPallets; })) {
        columns.set(Field::Capacity, std::nullopt);
    }
}

} // namespace reslot
