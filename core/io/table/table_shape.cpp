#include "core/io/table/table_shape.h"

#include "core/base/ids.h"
#include "core/base/words.h"
#include "core/io/table/basket_rows.h"
#include "core/io/table/column_groups.h"
#include "core/io/table/column_values.h"
#include "core/io/text/reading_settings.h"

#include <QRegularExpression>

#include <functional>
#include <set>

namespace reslot {
namespace {

/// The header is among so many rows.
constexpr std::size_t leadingRowCount = 60;

/// The scores from which a header is beyond doubt, and is more than a basket with a fitting word.
constexpr double twoKnownNames = 1.7 * knownNameScore;
constexpr double oneKnownName = 0.8 * knownNameScore;

using ShapeTest = std::function<bool(const TableShape&)>;

std::span<const SampleRow> leadingRows(const Sample& sample) {
    return std::span(sample).first(std::min(sample.size(), leadingRowCount));
}

std::ptrdiff_t filledCells(const SampleRow& row) {
    return std::ranges::count_if(row.cells, [](const std::string& cell) { return !cell.empty(); });
}

bool describesItems(const TableShape& shape) {
    using enum Field;
    return std::ranges::any_of(std::array{Volume, Weight, Class, Pinned, Height, Dimensions, CaseUnits,
                                          PalletUnits, PicksPerWeek, SimilarSku, Family, LookAlike, Sturdy},
                               [&](Field field) { return shape.has(field); });
}

bool foretellsDemand(const TableShape& shape) {
    using enum Field;
    return shape.has(Sku) && std::ranges::any_of(std::array{ForecastPicks, ForecastUnits, Quantity, Uplift},
                                                 [&](Field field) { return shape.has(field); });
}

bool namesSkus(const TableShape& shape, Expect expect) {
    if (expect == Expect::Forecast) {
        return foretellsDemand(shape);
    }
    return shape.has(Field::Sku) && (expect == Expect::Skus || shape.has(Field::Order) ||
                                     shape.has(Field::Location) || describesItems(shape));
}

bool isWhatIsExpected(const TableShape& shape, Expect expect) {
    using enum Field;
    const bool isList = !shape.has(Order);
    switch (expect) {
    case Expect::Slots:
        return isList && shape.has(Sku) && shape.has(Location);
    case Expect::Locations:
        return isList && !shape.has(Sku) && shape.has(Location);
    case Expect::Skus:
        return isList && shape.has(Sku) && describesItems(shape);
    case Expect::Forecast:
        return isList && foretellsDemand(shape);
    case Expect::Anything:
        break;
    }
    return !isList && shape.has(Sku);
}

/// In a list of locations whose parts do not tell its rows apart: the first other column that does.
std::optional<std::size_t> ownCodeInPlaceOf(std::span<const std::size_t> parts, const TableShape& shape) {
    const std::span<const SampleRow> below = shape.rowsBelowHeader();
    std::set<std::string> joined;
    for (const SampleRow& row : below) {
        std::string code;
        std::ranges::for_each(
            parts, [&](std::size_t part) { code += (part < row.cells.size() ? row.cells[part] : "") + '-'; });
        joined.insert(code);
    }
    for (std::size_t column = 0;
         column < shape.header.size() && !shape.has(Field::Sku) && 10 * joined.size() < 9 * below.size();
         ++column) {
        if (const ColumnValues values(below, column); !shape.judged.columns.uses(column) &&
                                                      values.distinctCount() == values.filled().size() &&
                                                      values.distinctCount() > joined.size()) {
            return column;
        }
    }
    return std::nullopt;
}

/// Beside an aisle and a bay, a "bin" is either the whole code or only its last part.
void findLocationParts(TableShape& shape, const Settings& reading) {
    using enum Field;
    Columns& columns = shape.judged.columns;
    std::vector<std::size_t> parts;
    for (const Field part : {Aisle, Rack, Bay, Side, Level, Position}) {
        if (columns.has(part)) {
            parts.push_back(columns.of(part).value());
        }
    }
    const std::span<const SampleRow> below = shape.rowsBelowHeader();
    const auto isLastPart = [&](std::size_t column) {
        const ColumnValues codes(below, column);
        return std::ranges::all_of(codes.filled(), [](std::string_view code) { return code.size() <= 3; }) &&
               !std::ranges::all_of(
                   parts, [&](std::size_t part) { return ColumnValues(below, part).follows(codes); });
    };
    if (!(columns.has(Aisle) || columns.has(Rack)) ||
        !reading[setting::columns.at(indexOf(Location))].empty() ||
        (columns.has(Location) && !isLastPart(columns.of(Location).value()))) {
        return;
    }
    // One that has few values was taken for a site, and "position" for coordinates.
    for (std::size_t column = 0; column < shape.header.size(); ++column) {
        static const QStringList lastParts{"bin", "slot", "position"};
        const bool mayBe =
            columns.of(Location) == column || lastParts.contains(Phrase(shape.header[column]).whole);
        if (mayBe && !columns.has(Position) && isLastPart(column)) {
            parts.push_back(column);
            columns.set(Position, column);
        }
    }
    if (parts.size() >= 2) {
        for (const Field whole : {Zone, Storey}) {
            if (columns.has(whole)) {
                parts.insert(parts.begin(), columns.of(whole).value_or(0));
            }
        }
        if (const std::optional<std::size_t> own = ownCodeInPlaceOf(parts, shape)) {
            columns.set(Location, own);
            shape.judged.guessed.push_back(Location);
            return;
        }
        columns.set(Location, std::nullopt);
        columns.set(Coordinates,
                    columns.of(Coordinates) == columns.of(Position) ? std::nullopt : columns.of(Coordinates));
        shape.locationParts = parts;
        std::erase_if(shape.judged.passedOver, [](const auto& column) { return column.second == Location; });
    }
}

/// Headers such as 1, 2, 3 or "SKU 1", "SKU 2".
void findSkuColumns(TableShape& shape) {
    static const QRegularExpression numbered(QStringLiteral(R"(^(sku|item|product|article|artikel)?\d\d?$)"));
    static const QRegularExpression notADigit(QStringLiteral(R"(\D)"));
    std::vector<std::size_t> found;
    for (std::size_t column = 0; column < shape.header.size(); ++column) {
        if (numbered.match(Phrase(shape.header[column]).whole).hasMatch()) {
            found.push_back(column);
        }
    }
    const std::optional<std::size_t> sku = shape.judged.columns.of(Field::Sku);
    // A row of measures below a header has numbers too, but they do not count up.
    const auto numberOf = [&](std::size_t column) {
        return toQt(shape.header[column]).remove(notADigit).toInt();
    };
    const bool countUp = std::ranges::adjacent_find(found, [&](std::size_t one, std::size_t next) {
                             return numberOf(next) != numberOf(one) + 1;
                         }) == found.end();
    if (found.size() >= 2 && countUp && numberOf(found.front()) <= 1 && shape.has(Field::Location) &&
        !shape.has(Field::Order) && (!sku || std::ranges::count(found, *sku) > 0)) {
        shape.form = RowForm::SlotMap;
        shape.skuColumns = found;
        shape.judged.columns.set(Field::Sku, std::nullopt);
        shape.judged.columns.set(Field::Quantity, std::nullopt);
    }
}

class ShapeFinder {
public:
    ShapeFinder(const Settings& reading, Expect expect) : reading_(reading), expect_(expect) {}

    TableShape under(TableShape shape, std::size_t headerRow, std::vector<std::string> header) const {
        shape.headerRow = headerRow;
        shape.header = std::move(header);
        if (shape.isMoveSheet()) {
            return shape;
        }
        shape.judged = judgeColumns(shape.headerCells(), shape.rowsBelowHeader(), reading_, expect_);
        if (!shape.has(Field::Sku) && !shape.has(Field::Date) && shape.has(Field::Location) &&
            reading_[setting::columns.front()].empty()) {
            shape.judged =
                judgeColumns(shape.headerCells(), shape.rowsBelowHeader(), reading_, Expect::Locations);
        }
        findLocationParts(shape, reading_);
        findSkuColumns(shape);
        findVariants(shape, reading_);
        findDueTime(shape, reading_);
        findPickTime(shape, reading_);
        findSizeByInitials(shape, reading_);
        sortOutCapacity(shape, reading_);
        return shape;
    }

    /// A title or a basket may have fitting words too, so the row with the best names is taken.
    std::optional<TableShape> withHeaderWhere(const TableShape& bare, const ShapeTest& fits) const {

        std::optional<TableShape> best;
        double bestScore = 0;
        for (const SampleRow& row : leadingRows(bare.sample)) {
            const double score = judgeNames(row.view(), reading_, expect_).score;
            if (score <= bestScore) {
                continue;
            }
            if (TableShape shape = under(bare, row.number, row.cells); fits(shape)) {
                shape.isUnderstood = true;
                best = std::move(shape);
                bestScore = score;
            }
            if (bestScore >= twoKnownNames) {
                return best;
            }
        }
        return bestScore < oneKnownName && looksLikeBaskets(leadingRows(bare.sample)) ? std::nullopt : best;
    }

    /// With the first of its fullest rows as the header.
    TableShape underFullestRow(const TableShape& bare) const {
        if (bare.sample.empty()) {
            return bare;
        }
        const SampleRow& fullest = *std::ranges::max_element(leadingRows(bare.sample), {}, filledCells);
        if (reading_[setting::tableForm] != TableForm::WithoutHeader) {
            return under(bare, fullest.number, fullest.cells);
        }
        return withoutHeader(bare);
    }

    TableShape withoutHeader(const TableShape& bare) const {
        const SampleRow& fullest = *std::ranges::max_element(leadingRows(bare.sample), {}, filledCells);
        std::vector<std::string> header;
        while (header.size() < fullest.cells.size()) {
            header.push_back(say("column %1", header.size() + 1));
        }
        return under(bare, 0, header);
    }

private:
    const Settings& reading_;
    Expect expect_;
};

std::ptrdiff_t cellsIn(const TableShape& shape) {
    std::ptrdiff_t cells = 0;
    std::ranges::for_each(leadingRows(shape.sample),
                          [&](const SampleRow& row) { cells += filledCells(row); });
    return cells;
}

/// Research data have spaces between their codes. Words with spaces between them are the names of SKUs.
TableShape bySpacesIfCodes(TableFile& file, const TableShape& bare) {
    const auto isAtMostOneCell = [](const SampleRow& row) { return row.cells.size() <= 1; };
    if (file.isWorkbook() || !std::ranges::all_of(bare.sample, isAtMostOneCell)) {
        return bare;
    }
    const TableShape spaced{' ', file.sample(' ')};
    const auto areCodes = [](const SampleRow& row) {
        return std::ranges::all_of(row.cells, [](const std::string& cell) {
            return cell.empty() || cell.find_first_of("0123456789") != std::string::npos;
        });
    };
    return std::ranges::all_of(spaced.sample, areCodes) ? spaced : bare;
}

/// For a list whose first row has a location's code where a header would have a name.
std::optional<TableShape> asListWithoutHeader(const TableShape& bare, Settings reading, Expect expect) {
    if (bare.sample.empty() || (expect != Expect::Locations && expect != Expect::Slots)) {
        return std::nullopt;
    }
    const std::size_t width = bare.sample.front().cells.size();
    const auto holdsCodes = [&](std::size_t column) {
        return ColumnValues(std::span(bare.sample).first(1), column).lookLikeLocations() &&
               ColumnValues(bare.sample, column).lookLikeLocations();
    };
    const std::size_t chosen = toQt(reading[settingFor(Field::Location)]).toUInt();
    std::size_t location = chosen > 0 ? chosen - 1 : 0;
    while (chosen == 0 && location < width && !holdsCodes(location)) {
        ++location;
    }
    const bool isSkuClear =
        expect == Expect::Locations || !reading[settingFor(Field::Sku)].empty() || width == 2;
    if (location >= width || !holdsCodes(location) || !isSkuClear) {
        return std::nullopt;
    }
    reading.set(settingFor(Field::Location), std::to_string(location + 1));
    if (expect == Expect::Slots && reading[settingFor(Field::Sku)].empty()) {
        reading.set(settingFor(Field::Sku), location == 0 ? "2" : "1");
    }
    TableShape shape = ShapeFinder(reading, expect).withoutHeader(bare);
    if (chosen == 0) {
        shape.judged.guessed.push_back(Field::Location);
    }
    shape.isUnderstood = true;
    return shape;
}

bool isSettledByChoices(const TableShape& shape, const Settings& reading, Expect expect) {
    const auto isChosen = [&](const TextSetting& column) { return !reading[column].empty(); };
    return (std::ranges::any_of(setting::columns, isChosen) && namesSkus(shape, expect)) ||
           (expect == Expect::Locations && isChosen(settingFor(Field::Location)) &&
            shape.has(Field::Location));
}

TableShape asBaskets(TableShape shape) {
    shape.header = {"order", "sku"};
    shape.judged = judgeNames(shape.headerCells(), {}, Expect::Anything);
    shape.form = RowForm::Basket;
    shape.isUnderstood = true;
    return shape;
}

} // namespace

std::vector<std::size_t> TableShape::unreadColumns() const {
    std::vector<std::size_t> unread;
    for (std::size_t column = 0; column < header.size() && form != RowForm::Basket; ++column) {
        const Phrase name(header[column]);
        const auto isAmong = [column](const std::vector<std::size_t>& columns) {
            return std::ranges::count(columns, column) > 0;
        };
        if (!judged.columns.uses(column) && !isAmong(judged.variants) && !isAmong(locationParts) &&
            !isAmong(skuColumns) && !vocabulary().headers.type.occursIn(name) &&
            !vocabulary().headers.status.occursIn(name) &&
            !ColumnValues(rowsBelowHeader(), column).isEmpty()) {
            unread.push_back(column);
        }
    }
    return unread;
}

std::span<const SampleRow> TableShape::rowsBelowHeader() const {
    return {std::ranges::upper_bound(sample, headerRow, {}, &SampleRow::number), sample.end()};
}

std::optional<TableShape> shapeOfSheet(TableFile& file, int sheet, const Settings& reading, Expect expect) {
    return ShapeFinder(reading, expect)
        .withHeaderWhere({sheet, file.sample(sheet)},
                         [&](const TableShape& shape) { return isWhatIsExpected(shape, expect); });
}

namespace {

/// One workbook may hold the orders and all their lists, each on a sheet of its own.
std::optional<TableShape> shapeOfFirstFittingSheet(TableFile& file, const Settings& reading, Expect expect) {
    for (const int sheet : file.sheetNames().size() > 1 ? file.ways() : std::vector<int>()) {
        if (std::optional<TableShape> found = shapeOfSheet(file, sheet, reading, expect)) {
            return found;
        }
    }
    return std::nullopt;
}

} // namespace

TableShape shapeOf(TableFile& file, const Settings& reading, Expect expect) {
    const TableForm form = reading[setting::tableForm];
    const bool seeksHeader = form == TableForm::Recognised || form == TableForm::WithHeader;
    if (std::optional<TableShape> found =
            seeksHeader ? shapeOfFirstFittingSheet(file, reading, expect) : std::nullopt) {
        return *found;
    }
    const ShapeFinder finder(reading, expect);
    const ShapeTest hasSkus = [&](const TableShape& shape) { return namesSkus(shape, expect); };
    std::vector<TableShape> bare;
    // Under the wrong separator, a header is a few long cells that still have the fitting words.
    std::optional<TableShape> best;
    const auto tryAsTheBest = [&](const TableShape& one, const ShapeTest& fits) {
        std::optional<TableShape> found = seeksHeader ? finder.withHeaderWhere(one, fits) : std::nullopt;
        if (found && (!best || found->judged.score > best->judged.score)) {
            best = std::move(found);
        }
    };
    for (auto way = file.ways().begin();
         way != file.ways().end() && !(best && best->judged.score >= twoKnownNames); ++way) {
        tryAsTheBest(bare.emplace_back(TableShape{*way, file.sample(*way)}), hasSkus);
    }
    if (best) {
        return *best;
    }
    const TableShape& likeliest = *std::ranges::max_element(bare, {}, cellsIn);
    if (std::optional<TableShape> list =
            form == TableForm::Recognised ? asListWithoutHeader(likeliest, reading, expect) : std::nullopt) {
        return *list;
    }
    TableShape shape = finder.underFullestRow(likeliest);
    if (form != TableForm::Baskets && isSettledByChoices(shape, reading, expect)) {
        shape.isUnderstood = true;
        return shape;
    }
    // Only now, since a title may well hold the word "location".
    const auto listsLocations = [](const TableShape& one) {
        return one.has(Field::Location) && !one.has(Field::Order);
    };
    std::ranges::for_each(bare, [&](const TableShape& one) { tryAsTheBest(one, listsLocations); });
    // An unknown table's header, taken as one cell, is no list of locations.
    if (best && (best->way == likeliest.way || best->judged.score >= oneKnownName)) {
        return *best;
    }
    const TableShape baskets = bySpacesIfCodes(file, likeliest);
    if (form == TableForm::Baskets ||
        (form == TableForm::Recognised && looksLikeBaskets(leadingRows(baskets.sample)))) {
        return asBaskets(baskets);
    }
    return shape;
}

} // namespace reslot
