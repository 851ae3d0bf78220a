#include "core/io/import/order_reader.h"

#include "core/base/large_buffer.h"
#include "core/base/settings/lists.h"
#include "core/base/text.h"
#include "core/base/words.h"
#include "core/io/text/reading_settings.h"

#include <numeric>
#include <utility>

namespace reslot {
namespace {

/// A name may be meant for only some of the files, so a recognised column can stand in for it, but not
/// silently.
void checkChoice(const Table& table, Field field, std::string_view choice, std::vector<std::string>& notes) {
    if (!table.has(field)) {
        throw table.error(say("there is no column %1.", inQuotes(choice)));
    }
    const std::string_view header = table.headerOf(field);
    const std::string note =
        say("Where there is no column %1, %2 was read in its place.", inQuotes(choice), inQuotes(header));
    if (toQt(choice).toUInt() == 0 && toQt(choice).compare(toQt(header), Qt::CaseInsensitive) != 0 &&
        std::ranges::count(notes, note) == 0) {
        notes.push_back(note);
    }
}

/// "1.200" is 1200 to some and 1.2 to others. True if it was read as the smaller.
bool mayBeThousands(std::string_view text, Units units) {
    return text.size() >= 5 && units < 1000 && text.find_first_of(".,") == text.size() - 4 &&
           !text.starts_with('0') && !text.ends_with("000");
}

} // namespace

void LeftOut::add(const Table& table) {
    constexpr std::size_t examplesAtMost = 5;
    if (rows++ < examplesAtMost) {
        examples.push_back(say("%1, row %2", table.fileName(), std::to_string(table.rowNumber())));
    }
}

OrderReader::OrderReader(const Settings& reading, std::stop_token stop)
    : stop_(std::move(stop)), times_(reading[setting::dateOrder]) {
    import_.source.reading = reading;
    for (const std::string_view pattern : partsOf(reading[setting::exclude])) {
        exclusions_.push_back(skuKey(pattern));
    }
}

void OrderReader::read(Table& table, const QString& path) {
    checkColumns(table);
    latestRow_ = latestRowKept_ = 0;
    import_.source.paths.push_back(absolutePath(path).toStdString());
    if (lines_.empty()) { // Growing by doubling would touch twice the memory.
        reserveLarge(lines_, std::min(table.rowsAtMost(), maxRows));
        reserveLarge(runs_, lines_.capacity());
        orderCodes_.reserve(lines_.capacity());
    }
    while (table.next()) {
        throwIfCancelled(stop_);
        readRow(table);
    }
    totalRows_ += table.totalRowsSkipped();
    if (!table.guessedEncoding().empty() && filesGuessed_++ == 0) {
        firstGuess_ = say("%1 is not Unicode, and was read as %2", table.fileName(), table.guessedEncoding());
    }
}

void OrderReader::checkColumns(const Table& table) {
    table.require(Field::Order);
    for (std::size_t field = 0; field < setting::columns.size(); ++field) {
        const std::string_view choice = import_.source.reading[setting::columns.at(field)];
        // A column that was named for a list beside the orders need not be here, but these can only be the
        // orders'.
        const bool isOwn = field != indexOf(Field::Location) && field != indexOf(Field::Description);
        if (isOwn && !choice.empty() && choice != setting::noColumn) {
            checkChoice(table, static_cast<Field>(field), choice, import_.source.notes);
        }
    }
    if (!table.has(Field::Quantity)) {
        filesWithoutQuantity_.push_back(table.fileName());
    }
    const bool hasTimes = table.has(Field::Date) || table.has(Field::Time);
    if (isEmpty()) {
        hasTimes_ = hasTimes;
        for (const Field field : {Field::Order, Field::Sku, Field::Quantity, Field::Date, Field::Time,
                                  Field::Description, Field::Location}) {
            if (table.has(field)) {
                import_.columns.emplace_back(field, table.headerOf(field));
            }
        }
    } else if (hasTimes != hasTimes_) {
        const std::string first = fileNameOf(toQt(import_.source.paths.front()));
        throw table.error(
            hasTimes
                ? say("this file has a date column, unlike %1, so the orders cannot be put in sequence.",
                      first)
                : say("this file has no date column, unlike %1, so the orders cannot be put in sequence.",
                      first));
    }
}

bool OrderReader::isExcluded(std::string_view sku) {
    const CodeIndex::Entry spelling = spellingsChecked_.add(sku);
    if (spelling.isNew) {
        const std::string key = skuKey(sku);
        isSpellingExcluded_.push_back(std::ranges::any_of(
            exclusions_, [&](const std::string& pattern) { return matches(pattern, key); }));
    }
    return isSpellingExcluded_[spelling.number];
}

void OrderReader::readRow(const Table& table) {
    // A basket is one row, however many lines it gives.
    const std::size_t row = table.rowNumber();
    import_.rows += std::exchange(latestRow_, row) != row ? 1 : 0;
    if (std::max(import_.rows, lines_.size()) > maxRows) {
        throw table.error(say("there are more rows than the limit of %1.", maxRows));
    }
    if (!exclusions_.empty() && isExcluded(table[Field::Sku])) {
        return excluded_.add(table);
    }
    const Units units = table.has(Field::Quantity) ? unitsIn(table) : 1;
    if (units == 0) {
        return notPositive_.add(table);
    }
    if (mayBeThousands(table[Field::Quantity], units) && !std::exchange(hasNotedThousands_, true)) {
        import_.source.notes.emplace_back(
            table
                .error(say("the quantity %1 was read as %2, and not as thousands.",
                           inQuotes(table[Field::Quantity]), units))
                .what());
    }
    import_.rowsKept += std::exchange(latestRowKept_, row) != row ? 1 : 0;
    std::string_view code = codeIn(table, Field::Order);
    if (table.isBaskets() && import_.source.paths.size() > 1) { // Every file's rows count from 1.
        basketCode_ = message(import_.source.paths.size(), ":", code);
        code = basketCode_;
    }
    if (runs_.empty() || orderCodes_.codes()[runs_.back().order] != code) {
        runs_.push_back({orderCodes_.add(code).number, static_cast<std::uint32_t>(lines_.size())});
    }
    lines_.push_back({skus_.skuIn(table), units});
    if (table.has(Field::Location)) {
        pickedFrom_.add(lines_.back().sku, runs_.back().order, table);
    }
    if (hasTimes_) {
        times_.add(runs_.back().order, table);
    }
}

OrderImport OrderReader::finish() && {
    if (lines_.empty()) {
        const std::vector<std::string>& paths = import_.source.paths;
        const std::string cause = import_.rows == 0
                                      ? say("there are no rows below the header.")
                                      : say("every row is excluded or has a quantity of zero or less.");
        throw InputError(paths.size() == 1
                             ? say("%1 has no orders: %2", fileNameOf(toQt(paths.front())), cause)
                             : say("The files have no orders: %1", cause));
    }
    std::vector<Timestamp> times = std::move(times_).resolve();
    import_.source.pickedFrom = std::move(pickedFrom_).finish(skus_.catalog(), times);
    import_.source.orders = assemble(std::move(times));
    std::ranges::copy_if(std::array{notPositive_, excluded_}, std::back_inserter(import_.leftOut),
                         [](const LeftOut& reason) { return reason.rows > 0; });
    writeNotes();
    return std::move(import_);
}

Orders OrderReader::assemble(std::vector<Timestamp> times) {
    Orders::Parts read{
        .codes = std::move(orderCodes_).takeCodes(), .lines = std::move(lines_), .times = std::move(times)};
    reserveLarge(read.starts, runs_.size() + 1);
    for (const Run& run : std::span(runs_).subspan(1)) {
        read.starts.push_back(run.firstLine);
    }
    read.starts.push_back(static_cast<std::uint32_t>(read.lines.size()));
    if (runs_.size() == read.codes.size() && std::ranges::is_sorted(read.times)) {
        return {std::move(skus_).takeCatalog(), std::move(read)};
    }

    std::vector<std::uint32_t> sequence(runs_.size());
    std::iota(sequence.begin(), sequence.end(), 0U);
    std::ranges::stable_sort(sequence, {}, [&](std::uint32_t run) {
        return std::pair(read.times.empty() ? 0 : read.times[runs_[run].order], runs_[run].order);
    });
    Orders::Parts sorted;
    reserveLarge(sorted.lines, read.lines.size());
    std::vector<OrderLine> lines;
    for (std::size_t at = 0; at < sequence.size();) {
        const std::uint32_t order = runs_[sequence[at]].order;
        for (lines.clear(); at < sequence.size() && runs_[sequence[at]].order == order; ++at) {
            lines.insert(lines.end(), read.lines.begin() + read.starts[sequence[at]],
                         read.lines.begin() + read.starts[sequence[at] + 1]);
        }
        sorted.append(read.codes[order], lines);
        if (!read.times.empty()) {
            sorted.times.push_back(read.times[order]);
        }
    }
    return {std::move(skus_).takeCatalog(), std::move(sorted)};
}

void OrderReader::writeNotes() {
    std::vector<std::string>& notes = import_.source.notes;
    for (const LeftOut& leftOut : import_.leftOut) {
        notes.push_back(say("Left out: %1 with %2.", counted(leftOut.rows, "row"), leftOut.reason));
    }
    if (!filesWithoutQuantity_.empty() && filesWithoutQuantity_.size() < import_.source.paths.size()) {
        const std::vector<std::string_view> names(filesWithoutQuantity_.begin(), filesWithoutQuantity_.end());
        notes.push_back(
            say("No quantity column was found in %1, so each row there counts as one unit.", someOf(names)));
    }
    if (!exclusions_.empty() && excluded_.rows == 0) {
        notes.push_back(say("No SKU matches %1, so none was excluded.",
                            inQuotes(import_.source.reading[setting::exclude])));
    }
    if (totalRows_ > 0) {
        notes.push_back(say("Passed over: %1 of totals.", counted(totalRows_, "row")));
    }
    if (filesGuessed_ > 0) {
        notes.push_back(message(
            firstGuess_, filesGuessed_ > 1 ? say(" (and %1 more likewise).", filesGuessed_ - 1) : "."));
    }
}

OrderImport readOrders(const QStringList& paths, const Settings& reading, const std::stop_token& stop) {
    OrderReader reader(reading, stop);
    for (const QString& path : filesAt(paths)) {
        Table table(path, reading);
        reader.read(table, path);
    }
    return std::move(reader).finish();
}

} // namespace reslot
