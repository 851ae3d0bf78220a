#include "core/io/table/table_shape.h"

#include "core/base/words.h"
#include "core/io/table/basket_rows.h"
#include "core/io/text/reading_settings.h"

#include <functional>

namespace reslot {
namespace {

std::ptrdiff_t filledCells(const SampleRow& row) {
    return std::ranges::count_if(row.cells, [](const std::string& cell) { return !cell.empty(); });
}

bool namesSkus(const Columns& columns, Expect expect) {
    using enum Field;
    const std::array others{Order, Location, Volume, Weight, Class, Pinned};
    return columns.has(Sku) && (expect == Expect::Skus ||
                                std::ranges::any_of(others, [&](Field field) { return columns.has(field); }));
}

/// The way that finds the most cells, and as its header the first of its fullest rows.
TableShape likeliestOf(std::vector<TableShape> shapes, const Settings& reading) {
    const auto cellsIn = [](const TableShape& shape) {
        std::ptrdiff_t cells = 0;
        std::ranges::for_each(shape.sample, [&](const SampleRow& row) { cells += filledCells(row); });
        return cells;
    };
    TableShape shape = *std::ranges::max_element(shapes, {}, cellsIn);
    if (shape.sample.empty()) {
        return shape;
    }
    const SampleRow& fullest = *std::ranges::max_element(shape.sample, {}, filledCells);
    const bool hasHeader = reading[setting::tableForm] != TableForm::WithoutHeader;
    shape.headerRow = hasHeader ? fullest.number : 0;
    for (std::size_t column = 0; column < fullest.cells.size(); ++column) {
        shape.header.push_back(hasHeader ? fullest.cells[column] : say("column %1", column + 1));
    }
    shape.columns =
        Columns::fromHeader({shape.header.begin(), shape.header.end()}, reading, Columns::Numbers::Count);
    return shape;
}

std::optional<TableShape> withHeaderWhere(const std::vector<TableShape>& shapes, const Settings& reading,
                                          const std::function<bool(const Columns&)>& isHeader) {
    for (const TableShape& shape : shapes) {
        for (const SampleRow& row : shape.sample) {
            if (const Columns columns =
                    Columns::fromHeader(row.view(), reading, Columns::Numbers::DoNotCount);
                isHeader(columns)) {
                return TableShape{shape.way,
                                  shape.sample,
                                  row.number,
                                  row.cells,
                                  Columns::fromHeader(row.view(), reading, Columns::Numbers::Count),
                                  false,
                                  true};
            }
        }
    }
    return std::nullopt;
}

bool isWhatIsExpected(const Columns& columns, Expect expect) {
    using enum Field;
    const bool isList = !columns.has(Order);
    switch (expect) {
    case Expect::Slots:
        return isList && columns.has(Sku) && columns.has(Location);
    case Expect::Locations:
        return isList && !columns.has(Sku) && columns.has(Location);
    case Expect::Skus:
        return isList && columns.has(Sku) &&
               std::ranges::any_of(std::array{Volume, Weight, Class, Pinned},
                                   [&](Field field) { return columns.has(field); });
    case Expect::Anything:
        break;
    }
    return !isList && columns.has(Sku);
}

/// One workbook may hold the orders and all their lists, each on a sheet of its own.
std::optional<TableShape> expectedSheetOf(TableFile& file, const Settings& reading, Expect expect) {
    for (const int sheet : file.ways()) {
        if (auto found =
                withHeaderWhere({TableShape{sheet, file.sample(sheet)}}, reading,
                                [&](const Columns& columns) { return isWhatIsExpected(columns, expect); })) {
            return found;
        }
    }
    return std::nullopt;
}

} // namespace

TableShape shapeOf(TableFile& file, const Settings& reading, Expect expect) {
    const TableForm form = reading[setting::tableForm];
    const bool seeksHeader = form == TableForm::Recognised || form == TableForm::WithHeader;
    if (auto found = seeksHeader && file.sheetNames().size() > 1 ? expectedSheetOf(file, reading, expect)
                                                                 : std::nullopt) {
        return *found;
    }
    std::vector<TableShape> shapes;
    for (const int way : file.ways()) {
        const std::vector<TableShape> one{shapes.emplace_back(TableShape{way, file.sample(way)})};
        if (auto found = seeksHeader ? withHeaderWhere(
                                           one, reading,
                                           [&](const Columns& columns) { return namesSkus(columns, expect); })
                                     : std::nullopt) {
            return *found;
        }
    }
    TableShape shape = likeliestOf(shapes, reading);
    if (form != TableForm::Baskets && namesSkus(shape.columns, expect)) {
        shape.isUnderstood = true;
        return shape;
    }
    // Only now, since a title may well hold the word "location".
    const auto listsLocations = [](const Columns& columns) {
        return columns.has(Field::Location) && !columns.has(Field::Order);
    };
    if (auto found = seeksHeader ? withHeaderWhere({shape}, reading, listsLocations) : std::nullopt) {
        return *found;
    }
    if (form == TableForm::Baskets || (form == TableForm::Recognised && looksLikeBaskets(shape.sample))) {
        return {shape.way,
                shape.sample,
                0,
                {"order", "sku"},
                Columns::fromHeader({"order", "sku"}, {}, Columns::Numbers::DoNotCount),
                true,
                true};
    }
    return shape;
}

} // namespace reslot
