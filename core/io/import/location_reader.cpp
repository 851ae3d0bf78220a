#include "core/io/import/location_reader.h"

#include "core/base/text.h"
#include "core/base/words.h"
#include "core/io/table/cell_values.h"
#include "core/io/text/csv_cell.h"
#include "core/io/text/numbers.h"
#include "core/io/text/reading_settings.h"
#include "core/model/floor/floor.h"

#include <QRegularExpression>

#include <algorithm>

namespace reslot {
namespace {

/// From columns x, y and z, or from one cell such as "[19.5, 21.0]".
std::vector<double> coordinatesIn(const Table& table) {
    std::vector<double> values;
    for (const Field axis : {Field::X, Field::Y, Field::Z}) {
        if (!table[Field::X].empty() && !table[Field::Y].empty() && !table[axis].empty()) {
            values.push_back(numberIn(table, axis, Sign::Any));
        }
    }
    if (values.empty()) {
        static const QRegularExpression between(QStringLiteral(R"([\[\]();,\s]+)"));
        for (const QString& part :
             toQt(table[Field::Coordinates].substr(0, 100)).split(between, Qt::SkipEmptyParts)) {
            const std::optional<double> value = parseNumber(part.toStdString(), false);
            if (!value || std::abs(*value) > largestMeasure) {
                return {}; // A column called "position" may be anything.
            }
            values.push_back(*value);
        }
    }
    return values;
}

} // namespace

std::size_t LocationCollector::add(const Table& table) {
    const std::string_view code = withoutFormulaGuard(codeIn(table, Field::Location));
    const CodeIndex::Entry entry = keys_.add(lowerCase(code));
    if (!entry.isNew) {
        return entry.number;
    }
    if (list_.rows.size() == Floor::maxSlots) {
        throw table.error(say("there are more locations than the limit of %1.", Floor::maxSlots));
    }
    const std::vector<double> at = coordinatesIn(table);
    list_.fileName = list_.rows.empty() ? table.fileName() : list_.fileName;
    list_.rows.push_back(
        {.code = std::string(code),
         .position = at.size() >= 2 ? std::optional(LocationList::Position{at[0], at[1]}) : std::nullopt,
         .height = at.size() >= 3 ? std::optional(at[2]) : std::nullopt,
         .zone = std::string(table[Field::Zone]),
         .maxWeight = numberIn(table, Field::MaxWeight),
         .maxVolume = numberIn(table, Field::MaxVolume),
         // In an export of orders it is the order that is blocked.
         .isBlocked = !table.has(Field::Order) && flagIn(table, Field::Blocked)});
    return entry.number;
}

std::shared_ptr<const LocationList> LocationCollector::take(std::string path,
                                                            std::vector<std::string> notes) && {
    list_.notes = std::move(notes);
    const auto isPlaced = [](const LocationList::Row& row) { return row.position.has_value(); };
    if (const auto unplaced = std::ranges::find_if_not(list_.rows, isPlaced);
        unplaced != list_.rows.end() && std::ranges::any_of(list_.rows, isPlaced)) {
        list_.notes.push_back(say("The coordinates in %1 are not used, since %2 has none.", list_.fileName,
                                  inQuotes(unplaced->code)));
    }
    list_.path = std::move(path);
    return std::make_shared<const LocationList>(std::move(list_));
}

std::shared_ptr<const LocationList> readLocations(Table& table, const QString& path) {
    table.require(Field::Location);
    LocationCollector locations;
    std::size_t count = 0;
    std::size_t repeats = 0;
    while (table.next()) {
        if (locations.add(table) == count) {
            ++count;
        } else {
            ++repeats;
        }
    }
    std::vector<std::string> notes = table.notes();
    if (repeats > 0) {
        notes.push_back(say("Passed over in %1: %2 with a location that was listed before.", table.fileName(),
                            counted(repeats, "row")));
    }
    std::shared_ptr<const LocationList> list =
        std::move(locations).take(absolutePath(path).toStdString(), std::move(notes));
    if (list->rows.empty()) {
        throw InputError(say("%1 has no locations below its header.", table.fileName()));
    }
    return list;
}

std::shared_ptr<const LocationList> readLocations(const QString& path, const Settings& reading) {
    Table table(path, forLists(reading), Expect::Locations);
    return readLocations(table, path);
}

} // namespace reslot
