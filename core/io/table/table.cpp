#include "core/io/table/table.h"

#include "core/base/jobs/parallel.h"
#include "core/base/words.h"
#include "core/io/table/basket_rows.h"
#include "core/io/table/table_notes.h"
#include "core/io/table/text_pieces.h"
#include "core/io/text/file_map.h"

namespace reslot {
namespace {

std::string adviceFor(Expect expect) {
    switch (expect) {
    case Expect::Slots:
        return say("Slots need a 'sku' and a 'location' column: say which they are with --sku-column and "
                   "--location-column.");
    case Expect::Locations:
        return say("Locations need a 'location' column: say which it is with --location-column.");
    case Expect::Skus:
        return say("Items need a 'sku' column: say which it is with --sku-column.");
    case Expect::Forecast:
        return say("A forecast needs a 'sku' column, and 'picks', 'units' or an 'uplift': say which they are "
                   "with --sku-column and --forecast-picks-column.");
    case Expect::Anything:
        break;
    }
    return say("Orders need an 'order' and a 'sku' column: say which they are with --order-column and "
               "--sku-column.");
}

/// Those that are read go by the same names, in any order and any letter case.
bool haveSameColumns(const TableShape& one, const TableShape& other) {
    const auto namesIn = [](const TableShape& shape) {
        std::vector<std::string> names;
        const auto add = [&](std::size_t column) { names.push_back(lowerCase(shape.header[column])); };
        for (std::size_t field = 0; field < fieldCount; ++field) {
            if (const std::optional<std::size_t> column =
                    shape.judged.columns.of(static_cast<Field>(field))) {
                add(*column);
            } else {
                names.emplace_back();
            }
        }
        std::ranges::for_each(shape.judged.variants, add);
        std::ranges::for_each(shape.locationParts, add);
        return names;
    };
    return one.header == other.header ||
           (one.form == RowForm::Plain && other.form == RowForm::Plain && namesIn(one) == namesIn(other));
}

void refuse(const std::string& fileName, const TableShape& shape, Expect expect) {
    Cells names = shape.headerCells();
    std::erase(names, "");
    if (names.empty()) {
        throw NotATable(say("%1 is empty, or begins with a row that cannot be read.", fileName));
    }
    if (shape.isMoveSheet()) {
        throw NotATable(say("%1 is a move sheet, which lists only what moves. For where every SKU stands "
                            "afterwards, save the sheet as a workbook.",
                            fileName));
    }
    throw UnknownColumns(say("%1 has no header that Reslot knows; its columns seem to be %2. %3", fileName,
                             someOf(names, 6), adviceFor(expect)));
}

} // namespace

Table::Table(const QString& path, const Settings& reading, Expect expect)
    : Table(InputFile(path, maxMegabytes), reading, expect) {}

Table::Table(InputFile file, const Settings& reading, Expect expect)
    : reading_(forFile(reading, file.name())), file_(std::move(file), reading_), name_(file_.file().name()),
      shape_(shapeOf(file_, reading_, expect)), spelling_(shape_, file_.isWorkbook()) {
    if (!shape_.isUnderstood) {
        refuse(name_, shape_, expect);
    }
    if (file_.isWorkbook()) {
        sheetsRead_.push_back(file_.sheetNames().at(shape_.way).toStdString());
    }
}

void Table::require(Field field) const {
    if (!has(field)) {
        throw errorInHeader(say("the header has no '%1' column.", plainNameOf(field)));
    }
}

std::string Table::headerOf(Field field) const {
    std::string joined;
    for (const std::size_t part :
         field == Field::Location ? shape_.locationParts : std::vector<std::size_t>()) {
        joined += (joined.empty() ? "" : " + ") + shape_.header[part];
    }
    const std::optional<std::size_t> column = shape_.judged.columns.of(field);
    if (column) {
        joined = shape_.header[*column];
    }
    for (const std::size_t part : field == Field::Sku ? shape_.judged.variants : std::vector<std::size_t>()) {
        joined += " + " + shape_.header[part];
    }
    return joined;
}

TableRows& Table::rows() {
    if (!rows_) {
        source_ = file_.rows(shape_.way);
        if (shape_.form == RowForm::Basket) {
            source_ = std::make_unique<BasketRows>(std::move(source_));
        }
        rows_.emplace(*source_, shape_, spelling_, shape_.headerRow);
    }
    return *rows_;
}

std::size_t Table::readerCount() const {
    constexpr qint64 bytesWorthAThread = qint64{1} << 20U;
    // Beyond this, they would only wait for each other to merge.
    constexpr std::size_t mostReaders = 8;
    // A basket goes by its row's number, which a piece does not know.
    if (file_.isWorkbook() || shape_.form != RowForm::Plain) {
        return 1;
    }
    // While a reader waits for its turn to merge, a spare one uses its core.
    constexpr std::size_t spareReaders = 2;
    return std::min({threadCount(0) + spareReaders, mostReaders,
                     static_cast<std::size_t>(file_.file().size() / bytesWorthAThread) + 1});
}

void Table::readInPieces(const Parse& parse, const Merge& merge) {
    if (readerCount() == 1) {
        constexpr std::size_t rowsAtATime = 16'384;
        while (!rows().isAtEnd()) {
            parse(0, rows(), rowsAtATime);
            merge(0, 0);
        }
        return;
    }
    std::vector<std::size_t> totals(readerCount());
    const auto parsePiece = [&](std::size_t reader, Rows& piece, bool isFirst) {
        TableRows rows(piece, shape_, spelling_, isFirst ? shape_.headerRow : 0);
        parse(reader, rows, std::numeric_limits<std::size_t>::max());
        totals[reader] = rows.totalsSkipped();
    };
    readTextInPieces(file_, static_cast<char>(shape_.way), totals.size(), parsePiece,
                     [&](std::size_t reader, std::size_t rowsBefore) {
                         totalsInPieces_ += totals[reader];
                         merge(reader, rowsBefore);
                     });
}

bool Table::nextSheetOfOrders() {
    for (const int sheet : file_.isWorkbook() ? file_.ways() : std::vector<int>()) {
        std::optional<TableShape> next =
            sheet > shape_.way ? shapeOfSheet(file_, sheet, reading_, Expect::Anything) : std::nullopt;
        const std::string name = file_.sheetNames().at(sheet).toStdString();
        if (!next || std::ranges::count(sheetsPassedOver_, name) > 0) {
            continue;
        }
        const Phrase title(name);
        if (!haveSameColumns(*next, shape_) || vocabulary().values.notAPick.occursIn(title) ||
            vocabulary().values.cancelled.occursIn(title)) {
            sheetsPassedOver_.push_back(name);
            continue;
        }
        totalsInPieces_ += rows().totalsSkipped();
        rows_.reset();
        if (next->header == shape_.header) {
            next->judged = shape_.judged;
        }
        shape_ = std::move(*next);
        name_ = message(file_.file().name(), " (", name, ")");
        sheetsRead_.push_back(name);
        return true;
    }
    return false;
}

std::vector<std::string> Table::notes() const {
    const std::string& name = file_.file().name();
    std::vector<std::string> notes = notesOnColumns(*this, name);
    if (const std::size_t totals = totalsInPieces_ + (rows_ ? rows_->totalsSkipped() : 0); totals > 0) {
        notes.push_back(say("Passed over in %1: %2 of totals.", name, counted(totals, "row")));
    }
    if (const TextStream* text = file_.text(); text != nullptr && !text->guessedEncoding().empty()) {
        notes.push_back(say("%1 is not Unicode, and was read as %2.", name, text->guessedEncoding()));
    } else if (text != nullptr && text->strayBytes() > 0) {
        notes.push_back(say("%1 is UTF-8 but for %2, read as Western European.", name,
                            counted(text->strayBytes(), "byte")));
    }
    if (sheetsRead_.size() > 1) {
        notes.push_back(say("In %1 the sheets %2 were read together.", name,
                            someOf(Cells(sheetsRead_.begin(), sheetsRead_.end()), 12)));
    }
    if (!sheetsPassedOver_.empty()) {
        notes.push_back(say("Passed over in %1: %2, with other columns or another kind of rows.", name,
                            someOf(Cells(sheetsPassedOver_.begin(), sheetsPassedOver_.end()))));
    }
    return notes;
}

} // namespace reslot
