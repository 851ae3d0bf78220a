#include "core/io/workbook/workbook.h"

#include "core/base/codes.h"
#include "core/base/text.h"
#include "core/base/words.h"
#include "core/io/text/delimited_rows.h"
#include "core/io/workbook/workbook_part.h"

#include <QDateTime>
#include <QDir>
#include <QHash>
#include <QRegularExpression>

#include <cmath>

namespace reslot {

/// How a style shows a number.
struct NumberStyle {
    bool isMoment = false;
    /// For a format such as 0000.
    int leastDigits = 0;
};

struct Workbook::Parts {
    static constexpr int smallPartMegabytes = 16;

    explicit Parts(InputFile& file) : fileName(file.name()), zip(file.device()) {}

    void readSheetList();
    void readStrings();
    void readStyles();

    std::string fileName;
    ZipArchive zip;
    QStringList sheetNames;
    QStringList sheetPaths;
    bool countsFrom1904 = false;
    CodeList strings;
    std::vector<NumberStyle> styles;
};

namespace {

NumberStyle styleOf(int id, QString format) {
    static const QRegularExpression literals(QStringLiteral(R"("[^"]*"|\[[^\]]*\]|\\.|_.)"));
    static const QRegularExpression momentLetters(QStringLiteral("[dmyhs]"),
                                                  QRegularExpression::CaseInsensitiveOption);
    format.truncate(255);
    const bool builtInMoment =
        (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) || (id >= 50 && id <= 58);
    const auto zeros = static_cast<int>(format.count(u'0') == format.size() ? format.size() : 0);
    return {builtInMoment || format.remove(literals).contains(momentLetters), zeros};
}

class SheetRows final : public Rows {
public:
    SheetRows(Workbook::Parts& book, const QString& path)
        : book_(book), part_(book.zip, path, Workbook::maxUnpackedMegabytes, book.fileName) {}

    bool next(Cells& cells) override {
        while (!part_.isStartOf("row")) {
            if (!part_.next()) {
                return false;
            }
        }
        rowNumber_ = std::max<std::size_t>(part_.attribute("r").toUInt(), rowNumber_ + 1);
        texts_.clear();
        for (std::size_t bytes = 0; part_.next() && !part_.isEndOf("row");) {
            bytes += part_.isStartOf("c") ? readCell() : 0;
            if (bytes > DelimitedRows::maxRowBytes) {
                throw rowError(
                    book_.fileName, rowNumber_,
                    say("the row is longer than the limit of %1 MB.", DelimitedRows::maxRowBytes >> 20U));
            }
        }
        cells.resize(texts_.size());
        std::ranges::transform(texts_, cells.begin(), trimmed);
        return true;
    }

    std::size_t rowNumber() const override { return rowNumber_; }

private:
    /// Returns its length.
    std::size_t readCell() {
        std::size_t column = 0;
        for (const QChar letter : part_.attribute("r").left(4)) {
            column = letter >= u'A' && letter <= u'Z' ? 26 * column + (letter.unicode() - u'A' + 1) : column;
        }
        column = std::max(column, texts_.size() + 1);
        if (column > DelimitedRows::maxColumns) {
            throw part_.damaged(say("a cell lies beyond the last column"));
        }
        const QString type = part_.attribute("t");
        const std::size_t style = part_.attribute("s").toUInt();
        const QString value = part_.textUpToEnd();
        texts_.resize(column);
        if (type == u"s" && !value.isEmpty()) {
            if (value.toULongLong() >= book_.strings.size()) {
                throw part_.damaged(say("a cell refers to a text that is missing"));
            }
            texts_.back() = book_.strings[value.toULongLong()];
        } else if (type.isEmpty() || type == u"n") {
            texts_.back() =
                shown(value, style < book_.styles.size() ? book_.styles[style] : NumberStyle()).toStdString();
        } else {
            texts_.back() = value.toStdString();
        }
        return texts_.back().size();
    }

    QString shown(const QString& value, NumberStyle style) const {
        constexpr double lastSerial = 2'958'465;
        bool isNumber = false;
        const double number = value.toDouble(&isNumber);
        if (!isNumber || !std::isfinite(number)) {
            return value;
        }
        if (style.isMoment && number >= 0 && number <= lastSerial) {
            const QDateTime epoch(book_.countsFrom1904 ? QDate(1904, 1, 1) : QDate(1899, 12, 30), {0, 0},
                                  Qt::UTC);
            const QDateTime moment = epoch.addSecs(std::llround(number * 86'400));
            if (number < 1) {
                return moment.time().toString(Qt::ISODate);
            }
            return number == std::floor(number) ? moment.date().toString(Qt::ISODate)
                                                : moment.toString(Qt::ISODate).chopped(1);
        }
        if (number == std::floor(number) && std::abs(number) < 1e18) {
            return QString::number(static_cast<qint64>(number))
                .rightJustified(number >= 0 ? style.leastDigits : 0, u'0');
        }
        return QString::number(number, 'g', 15);
    }

    const Workbook::Parts& book_;
    WorkbookPart part_;
    std::size_t rowNumber_ = 0;
    std::vector<std::string> texts_;
};

} // namespace

void Workbook::Parts::readSheetList() {
    constexpr qsizetype mostSheets = 500;
    QHash<QString, QString> targets;
    for (WorkbookPart links(zip, "xl/_rels/workbook.xml.rels", smallPartMegabytes, fileName); links.next();) {
        if (links.isStartOf("Relationship")) {
            const QString target = links.attribute("Target");
            targets.insert(links.attribute("Id"),
                           target.startsWith(u'/') ? target.mid(1) : QDir::cleanPath("xl/" + target));
        }
    }
    for (WorkbookPart book(zip, "xl/workbook.xml", smallPartMegabytes, fileName); book.next();) {
        if (book.isStartOf("workbookPr")) {
            countsFrom1904 = book.attribute("date1904") == u"1" || book.attribute("date1904") == u"true";
        } else if (book.isStartOf("sheet") && sheetNames.size() < mostSheets &&
                   !targets.value(book.attribute("id")).isEmpty()) {
            sheetNames.append(book.attribute("name"));
            sheetPaths.append(targets.value(book.attribute("id")));
        }
    }
}

void Workbook::Parts::readStrings() {
    for (WorkbookPart part(zip, "xl/sharedStrings.xml", maxStringMegabytes, fileName); part.next();) {
        if (part.isStartOf("si")) {
            strings.append(part.textUpToEnd().toStdString());
        }
    }
}

void Workbook::Parts::readStyles() {
    QHash<int, QString> formats;
    bool inCellStyles = false;
    for (WorkbookPart part(zip, "xl/styles.xml", smallPartMegabytes, fileName); part.next();) {
        inCellStyles = part.isStartOf("cellXfs") || (inCellStyles && !part.isEndOf("cellXfs"));
        if (part.isStartOf("numFmt")) {
            formats.insert(part.attribute("numFmtId").toInt(), part.attribute("formatCode"));
        } else if (inCellStyles && part.isStartOf("xf")) {
            const int id = part.attribute("numFmtId").toInt();
            styles.push_back(styleOf(id, formats.value(id)));
        }
    }
}

Workbook::Workbook(InputFile& file) : parts_(std::make_unique<Parts>(file)) {
    constexpr int mostParts = 10'000;
    if (!parts_->zip.isOpen() || parts_->zip.partCount() > mostParts) {
        throw InputError(say("%1 is a damaged workbook: it cannot be unpacked.", file.name()));
    }
    parts_->readSheetList();
    if (parts_->sheetNames.isEmpty()) {
        throw InputError(
            say("%1 is an archive, but not an .xlsx workbook. Save it as .xlsx or CSV.", file.name()));
    }
    parts_->readStrings();
    parts_->readStyles();
}

Workbook::~Workbook() = default;

const QStringList& Workbook::sheetNames() const {
    return parts_->sheetNames;
}

std::unique_ptr<Rows> Workbook::rowsOf(std::size_t sheet) {
    return std::make_unique<SheetRows>(*parts_, parts_->sheetPaths.at(static_cast<qsizetype>(sheet)));
}

} // namespace reslot
