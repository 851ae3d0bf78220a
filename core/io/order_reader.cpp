#include "core/io/order_reader.h"

#include "core/io/reading_settings.h"
#include "core/model/large_buffer.h"
#include "core/model/text.h"

#include <numeric>

namespace reslot {

OrderReader::OrderReader(const Settings& reading, std::stop_token stop)
    : stop_(std::move(stop)), times_(reading[setting::dateOrder]) {
    import_.source.reading = reading;
}

void OrderReader::read(Table& table, const QString& path) {
    checkColumns(table);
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
        firstGuess_ = message(table.fileName(), " is not Unicode, and was read as ", table.guessedEncoding());
    }
}

void OrderReader::checkColumns(const Table& table) {
    table.require(Field::Order);
    const bool hasTimes = table.has(Field::Date) || table.has(Field::Time);
    if (isEmpty()) {
        hasTimes_ = hasTimes;
        for (const Field field :
             {Field::Order, Field::Sku, Field::Quantity, Field::Date, Field::Time, Field::Description}) {
            if (table.has(field)) {
                import_.columns.emplace_back(field, table.headerOf(field));
            }
        }
    } else if (hasTimes != hasTimes_) {
        throw table.error(message("this file has ", hasTimes ? "a" : "no", " date column, unlike ",
                                  fileNameOf(toQt(import_.source.paths.front())),
                                  ", so the orders cannot be put in sequence."));
    }
}

void OrderReader::readRow(const Table& table) {
    if (++import_.rows > maxRows) {
        throw table.error(message("there are more rows than the limit of ", maxRows, "."));
    }
    const Units units = table.has(Field::Quantity) ? unitsIn(table) : 1;
    if (units == 0) {
        constexpr std::size_t examplesAtMost = 5;
        if (notPositive_.rows++ < examplesAtMost) {
            notPositive_.examples.push_back(
                message(table.fileName(), ", row ", std::to_string(table.rowNumber())));
        }
        return;
    }
    const std::string_view code = codeIn(table, Field::Order);
    if (runs_.empty() || orderCodes_.codes()[runs_.back().order] != code) {
        runs_.push_back({orderCodes_.add(code).number, static_cast<std::uint32_t>(lines_.size())});
    }
    lines_.push_back({skus_.skuIn(table), units});
    if (hasTimes_) {
        times_.add(runs_.back().order, table);
    }
}

OrderImport OrderReader::finish() && {
    if (lines_.empty()) {
        const std::vector<std::string>& paths = import_.source.paths;
        throw InputError(message(
            paths.size() == 1 ? fileNameOf(toQt(paths.front())) + " has" : "The files have", " no orders: ",
            import_.rows == 0 ? "there are no rows below the header." : "every quantity is zero or less."));
    }
    import_.rowsKept = lines_.size();
    import_.source.orders = assemble();
    if (notPositive_.rows > 0) {
        import_.leftOut.push_back(notPositive_);
    }
    writeNotes();
    return std::move(import_);
}

Orders OrderReader::assemble() {
    Orders::Parts read{.codes = std::move(orderCodes_).takeCodes(),
                       .lines = std::move(lines_),
                       .times = std::move(times_).resolve()};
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
        notes.push_back(message("Left out: ", counted(leftOut.rows, "row"), " with ", leftOut.reason, "."));
    }
    if (totalRows_ > 0) {
        notes.push_back(message("Passed over: ", counted(totalRows_, "row"), " of totals."));
    }
    if (filesGuessed_ > 0) {
        notes.push_back(message(
            firstGuess_, filesGuessed_ > 1 ? message(" (and ", filesGuessed_ - 1, " more likewise).") : "."));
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
