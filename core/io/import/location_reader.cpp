#include "core/io/import/location_reader.h"

#include "core/io/import/list_rows.h"
#include "core/io/import/location_collector.h"
#include "core/io/text/reading_settings.h"

namespace reslot {

std::shared_ptr<const LocationList> readLocations(Table& table, const QString& path) {
    const LocationCells cells(table);
    LocationCollector locations(table);
    std::size_t rows = 0;
    std::vector<std::string> notes = readListRows(table, Field::Location, [&](const TableRows& row) {
        locations.add(cells.in(row));
        ++rows;
    });
    if (rows == 0) {
        throw InputError(say("%1 has no locations below its header.", table.fileName()));
    }
    if (const std::optional<std::string> guess = cells.sizes().noteOnUnit()) {
        notes.push_back(*guess);
    }
    if (rows > locations.size()) {
        notes.push_back(say("Passed over in %1: %2 with a location that was listed before.", table.fileName(),
                            counted(rows - locations.size(), "row")));
    }
    const std::shared_ptr<LocationList> list =
        std::move(locations).finish(absolutePath(path).toStdString(), notes);
    list->notes = std::move(notes);
    return list;
}

std::shared_ptr<const LocationList> readLocations(const QString& path, const Settings& reading) {
    Table table(path, forLists(reading), Expect::Locations);
    return readLocations(table, path);
}

} // namespace reslot
