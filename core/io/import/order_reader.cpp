#include "core/io/import/order_reader.h"

#include "core/base/text.h"
#include "core/base/words.h"
#include "core/io/import/order_collector.h"
#include "core/io/text/reading_settings.h"
#include "core/scenario/later_orders.h"

#include <QFileInfo>

#include <map>
#include <utility>

namespace reslot {
namespace {

/// A name may be meant for only some of the files, so a recognised column can stand in for it, but not
/// silently.
void checkChoice(const Table& table, Field field, std::string_view choice, std::vector<std::string>& notes) {
    if (!table.has(field)) {
        throw table.errorInHeader(say("there is no column %1.", inQuotes(choice)));
    }
    const std::string header = table.headerOf(field);
    const std::string note =
        say("Where there is no column %1, %2 was read in its place.", inQuotes(choice), inQuotes(header));
    if (columnsCalled(table.shape().headerCells(), choice).empty() && toQt(choice).toUInt() == 0 &&
        std::ranges::count(notes, note) == 0) {
        notes.push_back(note);
    }
}

OrderImport joined(OrderImport orders, const OrderImport& log) {
    orders.source = withPickLog(orders.source, log.source);
    orders.rows += log.rows;
    orders.rowsKept += log.rowsKept;
    std::ranges::copy(log.leftOut, std::back_inserter(orders.leftOut));
    orders.decisions.insert(log.decisions.begin(), log.decisions.end());
    return orders;
}

/// Gathers orders from one table after another. An order may be spread over rows and files in any way.
class OrderReader {
public:
    OrderReader(const Settings& reading, const ItemSource* items, std::stop_token stop);

    /// Throws InputError, naming the file and the row.
    void read(Table& table, const QString& path);
    /// For a file that is only there as part of a folder, which may also hold drawings and lists.
    void readIfOrders(Table& table, const QString& path);
    void passOver(const QString& path, const InputError& cause);
    bool hasTables() const { return !import_.source.paths.empty(); }
    /// For a reader that has found no table.
    void passOverAllOf(const OrderReader& other) {
        filesPassedOver_ = other.filesPassedOver_;
        std::ranges::transform(other.waitingBaskets_, std::back_inserter(filesPassedOver_), fileNameOf);
    }
    /// Throws InputError if there are no orders, and AmbiguousDates if the user must choose.
    OrderImport finish() &&;

private:
    void checkColumns(const Table& table);
    void settleBaskets();
    /// With the setting changed, if the whole has shown that it should have been.
    std::optional<OrderImport> readAgainIfMisjudged();
    [[noreturn]] void refuseAsEmpty(const Decisions& decisions) const;
    void noteFiles();

    const ItemSource* items_;
    std::stop_token stop_;
    OrderImport import_;
    OrderCollector collector_;
    bool hasTimes_ = false;
    std::vector<std::string> filesWithoutQuantity_;
    /// A drawing in cells looks like baskets, so those of a folder only count if it has no other orders.
    QStringList waitingBaskets_;
    std::vector<std::string> filesPassedOver_;
    std::optional<InputError> firstPassedOver_;
    struct RepeatedNote {
        std::size_t place = 0;
        std::size_t moreFiles = 0;
    };
    /// What is noted of many files is said of the first. They go by their words without the file's name.
    std::map<std::string, RepeatedNote> tableNotes_;
};

} // namespace

OrderReader::OrderReader(const Settings& reading, const ItemSource* items, std::stop_token stop)
    : items_(items), stop_(std::move(stop)), collector_(reading, items, stop_) {
    import_.source.reading = reading;
}

void OrderReader::read(Table& table, const QString& path) {
    checkColumns(table);
    import_.source.paths.push_back(absolutePath(path).toStdString());
    const QString name = toQt(table.fileName());
    do {
        collector_.read(table);
    } while (table.nextSheetOfOrders());
    for (const std::string& note : table.notes()) {
        const auto [entry, isNew] = tableNotes_.try_emplace(toQt(note).remove(name).toStdString(),
                                                            RepeatedNote{import_.source.notes.size()});
        if (isNew) {
            import_.source.notes.push_back(note);
        } else {
            ++entry->second.moreFiles;
        }
    }
}

void OrderReader::readIfOrders(Table& table, const QString& path) {
    if (table.shape().form == RowForm::Basket) {
        waitingBaskets_.append(path);
    } else if (table.has(Field::Order)) {
        read(table, path);
    } else {
        passOver(path, table.errorInHeader(say("the header has no '%1' column.", plainNameOf(Field::Order))));
    }
}

void OrderReader::passOver(const QString& path, const InputError& cause) {
    filesPassedOver_.push_back(fileNameOf(path));
    if (!firstPassedOver_) {
        firstPassedOver_ = cause;
    }
}

void OrderReader::checkColumns(const Table& table) {
    table.require(Field::Order);
    for (std::size_t field = 0; field <= indexOf(Field::Tour); ++field) {
        const std::string_view choice = table.reading()[setting::columns.at(field)];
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
    if (import_.source.paths.empty()) {
        const KnownExport* known = table.shape().judged.knownExport;
        import_.system = known != nullptr ? known->system : "";
        hasTimes_ = hasTimes;
        for (const Field field :
             {Field::Order, Field::Sku, Field::Quantity, Field::Date, Field::Time, Field::Description,
              Field::Location, Field::Picker, Field::Tour, Field::Unit, Field::PickTime, Field::Due}) {
            if (table.has(field)) {
                import_.columns.emplace_back(field, table.headerOf(field));
            }
        }
    } else if (hasTimes != hasTimes_) {
        const std::string first = fileNameOf(toQt(import_.source.paths.front()));
        throw table.errorInHeader(
            hasTimes
                ? say("this file has a date column, unlike %1, so the orders cannot be put in sequence.",
                      first)
                : say("this file has no date column, unlike %1, so the orders cannot be put in sequence.",
                      first));
    }
}

void OrderReader::settleBaskets() {
    const bool hasOtherOrders = !import_.source.paths.empty();
    for (const QString& path : std::exchange(waitingBaskets_, {})) {
        if (hasOtherOrders) {
            filesPassedOver_.push_back(fileNameOf(path));
        } else {
            Table table(path, import_.source.reading);
            read(table, path);
        }
    }
}

std::optional<OrderImport> OrderReader::readAgainIfMisjudged() {
    const OrderCollector::Counts& counts = collector_.counts();
    Settings reading = import_.source.reading;
    const bool isLedger = reading[setting::pickSign] == PickSign::OfMostRows && counts.negative > counts.kept;
    if (!isLedger && (counts.kept > 0 || counts.ofOtherTypes == 0)) {
        return std::nullopt;
    }
    QStringList paths;
    std::ranges::transform(import_.source.paths, std::back_inserter(paths), toQt);
    if (!std::ranges::all_of(paths, [](const QString& path) {
            return QFileInfo(path).isFile();
        })) { // A pipe can be read only once.
        throw InputError(
            isLedger
                ? say("Most quantities are negative. Say which are the picks with --pick-sign.")
                : say("No row has the type of a pick. To read them all, give --skip-other-types false."));
    }
    OrderImport again = readOrders(paths,
                                   isLedger ? reading.set(setting::pickSign, PickSign::Negative)
                                            : reading.set(setting::skipOtherTypes, false),
                                   stop_, items_);
    again.source.reading = import_.source.reading;
    again.source.notes.insert(
        again.source.notes.begin(),
        isLedger ? say("Most quantities are negative, as in a stock ledger, so those were read as the picks.")
                 : say("No row has the type of a pick, so all were read as picks."));
    if (isLedger) {
        again.decisions.insert(&setting::pickSign);
    }
    return again;
}

void OrderReader::refuseAsEmpty(const Decisions& decisions) const {
    const std::vector<std::string>& paths = import_.source.paths;
    const std::string cause =
        decisions.leftOut.empty()
            ? say("there are no rows below the header.")
            : say("every row is excluded or left out. %1",
                  std::ranges::max_element(decisions.leftOut, {}, &LeftOut::rows)->note());
    throw InputError(paths.size() == 1 ? say("%1 has no orders: %2", fileNameOf(toQt(paths.front())), cause)
                                       : say("The files have no orders: %1", cause));
}

void OrderReader::noteFiles() {
    std::vector<std::string>& notes = import_.source.notes;
    for (const auto& [words, entry] : tableNotes_) {
        notes[entry.place] +=
            entry.moreFiles > 0 ? ' ' + say("Likewise in %1.", counted(entry.moreFiles, "more file")) : "";
    }
    if (!filesWithoutQuantity_.empty() && filesWithoutQuantity_.size() < import_.source.paths.size()) {
        notes.push_back(say("No quantity column was found in %1, so each row there counts as one unit.",
                            someOf(Cells(filesWithoutQuantity_.begin(), filesWithoutQuantity_.end()))));
    }
}

OrderImport OrderReader::finish() && {
    settleBaskets();
    if (import_.source.paths.empty() && firstPassedOver_) {
        throw UnknownColumns(firstPassedOver_->what());
    }
    if (std::optional<OrderImport> again = readAgainIfMisjudged()) {
        import_ = std::move(*again);
    } else {
        Decisions decisions;
        collector_.reportTo(decisions);
        if (collector_.counts().kept == 0) {
            refuseAsEmpty(decisions);
        }
        import_.rows = collector_.counts().rows;
        import_.rowsKept = std::move(collector_).finish(import_.source, decisions);
        import_.leftOut = decisions.leftOut;
        import_.decisions = decisions.taken;
        import_.source.notes.insert(import_.source.notes.end(), decisions.notes.begin(),
                                    decisions.notes.end());
        noteFiles();
    }
    if (!filesPassedOver_.empty()) {
        import_.source.notes.push_back(
            say("Passed over, as no table of orders: %1.",
                someOf(Cells(filesPassedOver_.begin(), filesPassedOver_.end()), 8)));
    }
    return std::move(import_);
}

bool isPickLog(const Table& table) {
    const FileKind kind = table.reading()[setting::fileKind];
    return kind == FileKind::PickLog ||
           (kind == FileKind::Recognised && table.has(Field::Order) && table.has(Field::Location) &&
            (table.has(Field::Picker) || table.has(Field::Tour)));
}

OrderImport readOrders(const QStringList& paths, const Settings& reading, const std::stop_token& stop,
                       const ItemSource* items, const FileProgress& progress) {
    OrderReader orders(reading, items, stop);
    OrderReader logs(reading, items, stop);
    const QStringList files = filesAt(paths);
    for (qsizetype done = 0; done < files.size(); ++done) {
        const QString& path = files[done];
        if (progress) {
            progress(done, files.size());
        }
        if (isNamedAmong(path, paths)) {
            Table table(path, reading);
            (isPickLog(table) ? logs : orders).read(table, path);
            continue;
        }
        try {
            Table table(path, reading);
            (isPickLog(table) ? logs : orders).readIfOrders(table, path);
        } catch (const NotATable& cause) {
            orders.passOver(path, cause);
        }
    }
    if (!logs.hasTables()) {
        return std::move(orders).finish();
    }
    if (!orders.hasTables()) {
        logs.passOverAllOf(orders);
        return std::move(logs).finish();
    }
    return joined(std::move(orders).finish(), std::move(logs).finish());
}

OrderImport readOrders(Table& table, const QString& path) {
    OrderReader reader(table.reading(), nullptr, {});
    reader.read(table, path);
    return std::move(reader).finish();
}

} // namespace reslot
