#include "core/io/workbook/xlsx.h"

#include "core/base/codes.h"
#include "core/io/workbook/number_style.h"
#include "core/io/workbook/sheet_rows.h"
#include "core/io/workbook/workbook_part.h"

#include <QDir>
#include <QHash>
#include <QRegularExpression>

#include <cmath>

namespace reslot {
namespace {

constexpr int smallPartMegabytes = 16;

/// Of a reference such as "AB12", from 1; 0 if it has no letters.
std::size_t columnIn(QStringView reference) {
    std::size_t column = 0;
    for (const QChar letter : reference.left(4)) {
        if (letter >= u'A' && letter <= u'Z') {
            column = 26 * column + (letter.unicode() - u'A' + 1);
        }
    }
    return column;
}

/// The parts that one part refers to.
struct Links {
    QHash<QString, QString> byId;
    /// By the last word of their type.
    QHash<QString, QString> byType;
};

class XlsxWorkbook final : public Workbook {
public:
    XlsxWorkbook(ZipArchive archive, std::string name) : zip(std::move(archive)), fileName(std::move(name)) {
        const QString path = linksOf({}).byType.value("officeDocument", "xl/workbook.xml");
        const Links links = linksOf(path);
        readSheetList(path, links);
        readStrings(links.byType.value("sharedStrings", "xl/sharedStrings.xml"));
        readStyles(links.byType.value("styles", "xl/styles.xml"));
    }

    std::unique_ptr<Rows> rowsOf(std::size_t sheet) override;

    ZipArchive zip;
    std::string fileName;
    bool countsFrom1904 = false;
    CodeList strings;
    std::vector<NumberStyle> styles;

private:
    /// An empty path stands for the package itself.
    Links linksOf(const QString& path) {
        const QString folder = path.left(path.lastIndexOf(u'/') + 1);
        Links links;
        for (WorkbookPart part(zip, folder + "_rels/" + path.mid(folder.size()) + ".rels", smallPartMegabytes,
                               fileName);
             part.next();) {
            if (part.isStartOf("Relationship")) {
                const QString target = part.attribute("Target");
                const QString full =
                    target.startsWith(u'/') ? target.mid(1) : QDir::cleanPath(folder + target);
                links.byId.insert(part.attribute("Id"), full);
                links.byType.insert(part.attribute("Type").section(u'/', -1), full);
            }
        }
        return links;
    }

    void readSheetList(const QString& path, const Links& links) {
        for (WorkbookPart book(zip, path, smallPartMegabytes, fileName); book.next();) {
            // Extensions have an element of the same name, deeper down.
            if (book.isStartOf("workbookPr") && book.depth() == 2) {
                countsFrom1904 = book.attribute("date1904") == u"1" || book.attribute("date1904") == u"true";
            } else if (book.isStartOf("sheet") && links.byId.contains(book.attribute("id")) &&
                       addSheet({book.attribute("name"),
                                 book.attribute("state").endsWith("hidden", Qt::CaseInsensitive)})) {
                sheetPaths_.push_back(links.byId.value(book.attribute("id")));
            }
        }
    }

    void readStrings(const QString& path) {
        for (WorkbookPart part(zip, path, maxStringMegabytes, fileName); part.next();) {
            if (part.isStartOf("si")) {
                strings.append(part.contentUpToEnd().text.toStdString());
            }
        }
    }

    void readStyles(const QString& path) {
        QHash<int, QString> formats;
        bool inCellStyles = false;
        for (WorkbookPart part(zip, path, smallPartMegabytes, fileName); part.next();) {
            inCellStyles = part.isStartOf("cellXfs") || (inCellStyles && !part.isEndOf("cellXfs"));
            if (part.isStartOf("numFmt")) {
                formats.insert(part.attribute("numFmtId").toInt(), part.attribute("formatCode"));
            } else if (inCellStyles && part.isStartOf("xf")) {
                const int id = part.attribute("numFmtId").toInt();
                styles.emplace_back(id, formats.value(id));
            }
        }
    }

    /// They are listed behind all the rows, and parsing those twice would double the time. So the bytes are
    /// searched.
    std::vector<SheetRows::Merge> mergesIn(const QString& path) {
        static const QRegularExpression range(
            QStringLiteral(R"(<(?:\w+:)?mergeCell\s+ref\s*=\s*["']([A-Z]+)(\d+):[A-Z]+(\d+)["'])"));
        constexpr qsizetype longestTag = 200;
        std::vector<SheetRows::Merge> merges;
        WorkbookPart part(zip, path, maxUnpackedMegabytes, fileName);
        for (QByteArray bytes; part.appendUnparsed(bytes);) {
            qsizetype searched = std::max<qsizetype>(bytes.size() - longestTag, 0);
            for (const QRegularExpressionMatch& match :
                 range.globalMatch(bytes.contains("mergeCell") ? QString::fromLatin1(bytes) : QString())) {
                merges.push_back({match.capturedView(2).toUInt(), match.capturedView(3).toUInt(),
                                  columnIn(match.capturedView(1)) - 1});
                searched = std::max(searched, match.capturedEnd());
            }
            bytes.remove(0, searched);
        }
        return merges;
    }

    std::vector<QString> sheetPaths_;
    std::map<std::size_t, std::vector<SheetRows::Merge>> mergesBySheet_;
};

class XlsxRows final : public SheetRows {
public:
    XlsxRows(XlsxWorkbook& book, const QString& path, const std::vector<Merge>& merges)
        : SheetRows(book.fileName), book_(book),
          part_(book.zip, path, Workbook::maxUnpackedMegabytes, book.fileName) {
        std::ranges::for_each(merges, [this](const Merge& merge) { addMerge(merge); });
    }

private:
    bool readRow() override {
        while (!part_.isStartOf("row")) {
            if (!part_.next()) {
                return false;
            }
        }
        startRow(part_.attribute("r").toUInt());
        while (part_.next() && !part_.isEndOf("row")) {
            if (part_.isStartOf("c")) {
                const std::size_t column = std::max(columnIn(part_.attribute("r")), cellCount() + 1) - 1;
                setCell(column, readCell());
            }
        }
        return true;
    }

    std::string readCell() {
        const QString type = part_.attribute("t");
        const std::size_t style = part_.attribute("s").toUInt();
        const WorkbookPart::Content content = part_.contentUpToEnd();
        if (!content.text.isEmpty()) {
            return content.text.toStdString();
        }
        if (content.value.isEmpty()) {
            return std::string(content.hasFormula && (type != u"str" || !content.hasValue)
                                   ? Workbook::formulaWithoutValue
                                   : "");
        }
        if (type == u"s") {
            if (content.value.toULongLong() >= book_.strings.size()) {
                throw damagedWorkbook(book_.fileName, say("a cell refers to a text that is missing"));
            }
            return std::string(book_.strings[content.value.toULongLong()]);
        }
        bool isNumber = false;
        const double number = content.value.toDouble(&isNumber);
        if (!isNumber || !std::isfinite(number) || !(type.isEmpty() || type == u"n")) {
            return content.value.toStdString();
        }
        return (style < book_.styles.size() ? book_.styles[style] : NumberStyle())
            .shown(number, book_.countsFrom1904);
    }

    const XlsxWorkbook& book_;
    WorkbookPart part_;
};

std::unique_ptr<Rows> XlsxWorkbook::rowsOf(std::size_t sheet) {
    if (!mergesBySheet_.contains(sheet)) {
        mergesBySheet_.emplace(sheet, mergesIn(sheetPaths_.at(sheet)));
    }
    return std::make_unique<XlsxRows>(*this, sheetPaths_.at(sheet), mergesBySheet_.at(sheet));
}

} // namespace

std::unique_ptr<Workbook> openXlsx(ZipArchive zip, const std::string& fileName) {
    return std::make_unique<XlsxWorkbook>(std::move(zip), fileName);
}

} // namespace reslot
