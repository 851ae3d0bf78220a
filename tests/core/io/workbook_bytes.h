#pragma once

#include <QBuffer>
#include <QMap>
#include <quazip/quazipfile.h>

namespace reslot::test {

/// Workbooks put together by hand, so that the reader is not judged by Reslot's own writer.

/// Contents by their paths.
using Archive = QMap<QString, QByteArray>;

inline QByteArray zipped(const Archive& parts) {
    QBuffer buffer;
    QuaZip zip(&buffer);
    zip.open(QuaZip::mdCreate);
    for (auto part = parts.begin(); part != parts.end(); ++part) {
        QuaZipFile file(&zip);
        file.open(QIODevice::WriteOnly, QuaZipNewInfo(part.key()));
        file.write(part.value());
    }
    zip.close();
    return buffer.data();
}

/// A sheet is a name and the XML of its rows. The strings and the styles also come without their outer tags.
inline Archive workbookParts(const QList<std::pair<QByteArray, QByteArray>>& sheets,
                             const QByteArray& strings = {}, const QByteArray& styles = {}) {
    Archive parts{{"xl/sharedStrings.xml", "<sst>" + strings + "</sst>"},
                  {"xl/styles.xml", "<styleSheet>" + styles + "</styleSheet>"}};
    QByteArray list;
    QByteArray links;
    int count = 0;
    for (const auto& [name, rows] : sheets) {
        const QByteArray id = QByteArray::number(++count);
        list += "<sheet name='" + name + "' r:id='r" + id + "'/>";
        links += "<Relationship Id='r" + id + "' Target='worksheets/sheet" + id + ".xml'/>";
        parts["xl/worksheets/sheet" + id + ".xml"] =
            "<worksheet><sheetData>" + rows + "</sheetData></worksheet>";
    }
    parts["xl/workbook.xml"] =
        "<workbook xmlns:r='links'><workbookPr/><sheets>" + list + "</sheets></workbook>";
    parts["xl/_rels/workbook.xml.rels"] = "<Relationships>" + links + "</Relationships>";
    return parts;
}

} // namespace reslot::test
