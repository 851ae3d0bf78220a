#include "core/io/table/workbook_writer.h"

#include <QBuffer>
#include <QLocale>
#include <QRegularExpression>
#include <quazip/quazipfile.h>

namespace reslot {
namespace {

const QByteArray sheetSchema = R"( xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main")";
const QByteArray linkSchema = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

/// Style 0 is plain, and style 1 is bold.
constexpr auto plainAndBold =
    R"(<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font>)"
    R"(<font><b/><sz val="11"/><name val="Calibri"/></font></fonts>)"
    R"(<fills count="2"><fill><patternFill patternType="none"/></fill>)"
    R"(<fill><patternFill patternType="gray125"/></fill></fills>)"
    R"(<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>)"
    R"(<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>)"
    R"(<cellXfs count="2"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>)"
    R"(<xf numFmtId="0" fontId="1" fillId="0" borderId="0" xfId="0" applyFont="1"/></cellXfs>)"
    R"(<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>)";

constexpr auto frozenHeader =
    R"(<sheetViews><sheetView workbookViewId="0">)"
    R"(<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>)";

/// What XML cannot hold is written as _x000D_, and an underscore that could be taken for that as _x005F_.
QByteArray withEscapes(std::string_view plain) {
    static const QRegularExpression escape(QStringLiteral("_(?=x[0-9A-Fa-f]{4})"));
    QString text;
    for (const QChar letter : toQt(plain).replace(escape, QStringLiteral("_x005F_")).toHtmlEscaped()) {
        const bool isLegal = letter == u'\n' || (letter >= u' ' && letter.unicode() < 0xFFFE);
        text += isLegal ? QString(letter) : QString::asprintf("_x%04X_", letter.unicode());
    }
    return text.toUtf8();
}

QByteArray columnName(std::size_t column) {
    return (column < 26 ? QByteArray() : columnName(column / 26 - 1)) + static_cast<char>('A' + column % 26);
}

QByteArray linkTo(const QByteArray& target, const char* type, const QByteArray& id) {
    return R"(<Relationship Id=")" + id + R"(" Type=")" + linkSchema + '/' + type + R"(" Target=")" + target +
           R"("/>)";
}

QByteArray listOfLinks(const QByteArray& links) {
    return R"(<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">)" + links +
           "</Relationships>";
}

QByteArray contentTypeOf(const QByteArray& part, const char* type) {
    return R"(<Override PartName="/xl/)" + part +
           R"(" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.)" + type +
           R"(+xml"/>)";
}

QByteArray packed(const std::vector<std::pair<QString, QByteArray>>& parts) {
    QBuffer buffer;
    QuaZip zip(&buffer);
    bool isWhole = zip.open(QuaZip::mdCreate);
    for (const auto& [path, xml] : parts) {
        QuaZipFile part(&zip);
        isWhole = isWhole && part.open(QIODevice::WriteOnly, QuaZipNewInfo(path)) &&
                  part.write(R"(<?xml version="1.0" encoding="UTF-8" standalone="yes"?>)" + xml) > 0;
    }
    zip.close();
    if (!isWhole || zip.getZipError() != ZIP_OK) {
        throw std::runtime_error("The workbook could not be packed.");
    }
    return buffer.data();
}

} // namespace

void WorkbookWriter::addSheet(const char* name, std::span<const std::string_view> header,
                              const std::vector<double>& widths) {
    Sheet& sheet = sheets_.emplace_back(Sheet{withEscapes(name)});
    std::vector<Cell> cells;
    for (const std::string_view title : header) {
        const double width = widths.at(cells.size());
        cells.emplace_back(std::string(title));
        sheet.columns += QStringLiteral(R"(<col min="%1" max="%1" width="%2" customWidth="1"/>)")
                             .arg(cells.size())
                             .arg(width)
                             .toUtf8();
    }
    addRow(cells);
}

void WorkbookWriter::addRow(const std::vector<Cell>& cells) {
    constexpr int mostRows = 1'048'576;
    Sheet& sheet = sheets_.back();
    if (sheet.rowCount == mostRows) {
        throw InputError("There are more rows than a workbook can hold. Save them as CSV.");
    }
    const QByteArray row = QByteArray::number(++sheet.rowCount);
    sheet.rows += R"(<row r=")" + row + R"(">)";
    for (std::size_t column = 0; column < cells.size(); ++column) {
        sheet.rows += R"(<c r=")" + columnName(column) + row + (sheet.rowCount == 1 ? R"(" s="1")" : R"(")");
        if (const double* number = std::get_if<double>(&cells[column])) {
            sheet.rows +=
                "><v>" + QByteArray::number(*number, 'g', QLocale::FloatingPointShortest) + "</v></c>";
        } else {
            sheet.rows += R"( t="inlineStr"><is><t xml:space="preserve">)" +
                          withEscapes(std::get<std::string>(cells[column])) + "</t></is></c>";
        }
    }
    sheet.rows += "</row>";
}

void WorkbookWriter::saveTo(OutputFile& file) const {
    std::vector<std::pair<QString, QByteArray>> parts;
    QByteArray types = contentTypeOf("workbook.xml", "sheet.main") + contentTypeOf("styles.xml", "styles");
    QByteArray links = linkTo("styles.xml", "styles", "rId0");
    QByteArray list;
    for (const Sheet& sheet : sheets_) {
        const QByteArray number = QByteArray::number(static_cast<int>(parts.size() + 1));
        const QByteArray path = "worksheets/sheet" + number + ".xml";
        types += contentTypeOf(path, "worksheet");
        links += linkTo(path, "worksheet", "rId" + number);
        list += R"(<sheet name=")" + sheet.name + R"(" sheetId=")" + number + R"(" r:id="rId)" + number +
                R"("/>)";
        parts.emplace_back("xl/" + path, "<worksheet" + sheetSchema + '>' + frozenHeader + "<cols>" +
                                             sheet.columns + "</cols><sheetData>" + sheet.rows +
                                             "</sheetData></worksheet>");
    }
    parts.insert(parts.begin(),
                 {{"[Content_Types].xml",
                   R"(<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">)"
                   R"(<Default Extension="xml" ContentType="application/xml"/><Default Extension="rels" )"
                   R"(ContentType="application/vnd.openxmlformats-package.relationships+xml"/>)" +
                       types + "</Types>"},
                  {"_rels/.rels", listOfLinks(linkTo("xl/workbook.xml", "officeDocument", "rId1"))},
                  {"xl/workbook.xml", "<workbook" + sheetSchema + R"( xmlns:r=")" + linkSchema +
                                          R"("><bookViews><workbookView/></bookViews><sheets>)" + list +
                                          "</sheets></workbook>"},
                  {"xl/_rels/workbook.xml.rels", listOfLinks(links)},
                  {"xl/styles.xml", "<styleSheet" + sheetSchema + '>' + plainAndBold + "</styleSheet>"}});
    file.device().write(packed(parts));
    file.commit();
}

} // namespace reslot
