#include "core/io/workbook/ods.h"

#include "core/io/workbook/number_style.h"
#include "core/io/workbook/sheet_rows.h"
#include "core/io/workbook/workbook_part.h"

#include <QRegularExpression>
#include <QSet>

#include <cmath>

namespace reslot {
namespace {

/// As many as a usual spreadsheet has rows. One row may claim to be repeated any number of times.
constexpr std::size_t mostRepeats = 1'048'576;

/// A number's value, unless its format has made a code of it, such as 0017 or 01-02-03.
QString numberOrCode(double number, const QString& shown) {
    static const QRegularExpression code(
        QStringLiteral(R"(^(0\d+|[\p{L}\d]+([-/ ]\d+)*[-/]\d+|\p{L}+\d\d+)$)"));
    return code.match(shown).hasMatch() && number >= 0 && number == std::floor(number)
               ? shown
               : toQt(NumberStyle().shown(number, false));
}

/// From "PT15H15M00S".
QString timeOfDay(const QString& duration) {
    static const QRegularExpression parts(QStringLiteral(R"(^PT(\d+)H(\d+)M(\d+).*)"));
    return QString(duration).replace(parts, QStringLiteral(R"(\1:\2:\3)"));
}

class OdsRows final : public SheetRows {
public:
    OdsRows(ZipArchive& zip, const std::string& fileName, std::size_t sheet)
        : SheetRows(fileName), part_(zip, "content.xml", Workbook::maxUnpackedMegabytes, fileName) {
        for (std::size_t passed = 0; passed <= sheet && part_.next();) {
            passed += part_.isStartOf("table") ? 1 : 0;
        }
        sheetDepth_ = part_.depth();
    }

private:
    bool readRow() override {
        while (repeatsLeft_ == 0) {
            if (part_.depth() < sheetDepth_ || !part_.next()) {
                return false;
            }
            if (part_.isStartOf("table-row")) {
                parseRow();
            }
        }
        --repeatsLeft_;
        startRow(nextRow_++);
        for (const auto& [column, text] : filled_) {
            setCell(column, text);
        }
        return true;
    }

    std::size_t countIn(const char* attribute) const {
        return std::max(part_.attribute(attribute).toUInt(), 1U);
    }

    void parseRow() {
        const std::size_t repeats = countIn("number-rows-repeated");
        filled_.clear();
        std::size_t column = 0;
        std::size_t bytes = 0;
        while (part_.next() && !part_.isEndOf("table-row")) {
            if (!part_.isStartOf("table-cell") && !part_.isStartOf("covered-table-cell")) {
                continue;
            }
            const std::size_t end = column + countIn("number-columns-repeated");
            addMerge({nextRow_, nextRow_ + countIn("number-rows-spanned") - 1, column});
            const std::string text = readCell().toStdString();
            // One cell past a limit is enough for the row to be refused.
            for (; !text.empty() && column < end && filled_.size() <= maxColumns && bytes <= maxRowBytes;
                 ++column) {
                filled_.emplace_back(column, text);
                bytes += text.size();
            }
            column = end;
        }
        repeatsLeft_ = filled_.empty() ? 0 : repeats;
        rowsRepeated_ += repeatsLeft_ > 0 ? repeatsLeft_ - 1 : 0;
        if (rowsRepeated_ > mostRepeats) {
            throw rowError(fileName(), nextRow_,
                           say("the sheet repeats its rows more than the limit of %1 times.", mostRepeats));
        }
        nextRow_ += repeats - repeatsLeft_;
    }

    QString readCell() {
        QString date = part_.attribute("date-value");
        const QString time = part_.attribute("time-value");
        const bool lacksValue =
            !part_.attribute("formula").isEmpty() && part_.attribute("value-type").isEmpty();
        bool isNumber = false;
        const double number = part_.attribute("value").toDouble(&isNumber);
        const QString stored = part_.attribute("string-value");
        QString shown = readParagraphs();
        shown = stored.isEmpty() ? shown : stored;
        if (!date.isEmpty()) {
            return date;
        }
        if (!time.isEmpty()) {
            return timeOfDay(time);
        }
        if (isNumber && std::isfinite(number) && !shown.startsWith(u'#')) {
            return numberOrCode(number, shown);
        }
        return lacksValue && shown.isEmpty() ? toQt(Workbook::formulaWithoutValue) : shown;
    }

    /// Only the cell's own: a comment on it has paragraphs too, further down.
    QString readParagraphs() {
        QString text;
        bool isWanted = false;
        for (const int depth = part_.depth(); part_.next() && part_.depth() >= depth;) {
            if (part_.isStartOf("p") && part_.depth() == depth + 1) {
                isWanted = true;
                text += text.isEmpty() ? "" : "\n";
            }
            isWanted = isWanted && part_.depth() > depth && text.size() < WorkbookPart::longestCell;
            if (isWanted) {
                if (part_.isStartOf("s") || part_.isStartOf("tab")) {
                    text += QString(static_cast<qsizetype>(
                                        std::min<std::size_t>(countIn("c"), WorkbookPart::longestCell)),
                                    u' ');
                } else {
                    text += part_.characters();
                }
            }
        }
        return text;
    }

    WorkbookPart part_;
    int sheetDepth_ = 0;
    std::size_t nextRow_ = 1;
    std::size_t repeatsLeft_ = 0;
    std::size_t rowsRepeated_ = 0;
    std::vector<std::pair<std::size_t, std::string>> filled_;
};

class OdsWorkbook final : public Workbook {
public:
    OdsWorkbook(ZipArchive zip, std::string fileName) : zip_(std::move(zip)), fileName_(std::move(fileName)) {
        QString style;
        QSet<QString> hidingStyles;
        bool isSpreadsheet = false;
        for (WorkbookPart part(zip_, "content.xml", maxUnpackedMegabytes, fileName_); part.next();) {
            isSpreadsheet = isSpreadsheet || part.isStartOf("spreadsheet");
            if (part.isStartOf("style")) {
                style = part.attribute("name");
            } else if (part.isStartOf("table-properties") && part.attribute("display") == u"false") {
                hidingStyles.insert(style);
            } else if (isSpreadsheet && part.isStartOf("table")) {
                addSheet({part.attribute("name"), hidingStyles.contains(part.attribute("style-name"))});
            }
        }
    }

    std::unique_ptr<Rows> rowsOf(std::size_t sheet) override {
        return std::make_unique<OdsRows>(zip_, fileName_, sheet);
    }

private:
    ZipArchive zip_;
    std::string fileName_;
};

} // namespace

std::unique_ptr<Workbook> openOds(ZipArchive zip, const std::string& fileName) {
    return std::make_unique<OdsWorkbook>(std::move(zip), fileName);
}

} // namespace reslot
