#include "core/io/import/order_reader.h"

#include "core/base/text.h"
#include "core/base/words.h"
#include "core/io/text/reading_settings.h"

#include <QFileInfo>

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
    if (toQt(choice).toUInt() == 0 && toQt(choice).compare(toQt(header), Qt::CaseInsensitive) != 0 &&
        std::ranges::count(notes, note) == 0) {
        notes.push_back(note);
    }
}

} // namespace

OrderReader::OrderReader(const Settings& reading, std::stop_token stop)
    : stop_(std::move(stop)), collector_(reading, stop_) {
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
    if (import_.source.paths.empty()) {
        const KnownExport* known = table.shape().judged.knownExport;
        import_.system = known != nullptr ? known->system : "";
        hasTimes_ = hasTimes;
        for (const Field field : {Field::Order, Field::Sku, Field::Quantity, Field::Date, Field::Time,
                                  Field::Description, Field::Location, Field::Picker, Field::Tour}) {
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
                                   stop_);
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

OrderImport readOrders(const QStringList& paths, const Settings& reading, const std::stop_token& stop) {
    OrderReader reader(reading, stop);
    for (const QString& path : filesAt(paths)) {
        if (isNamedAmong(path, paths)) {
            Table table(path, reading);
            reader.read(table, path);
            continue;
        }
        try {
            Table table(path, reading);
            reader.readIfOrders(table, path);
        } catch (const NotATable& cause) {
            reader.passOver(path, cause);
        }
    }
    return std::move(reader).finish();
}

} // namespace reslot
