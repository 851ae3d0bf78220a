#pragma once

#include <QMap>

#include <zip.h>

namespace reslot::test {

/// Workbooks put together by hand, so that the reader is not judged by Reslot's own writer.

/// Contents by their paths.
using Archive = QMap<QString, QByteArray>;

inline QByteArray zipped(const Archive& parts) {
    zip_source_t* memory = zip_source_buffer_create(nullptr, 0, 0, nullptr);
    zip_source_keep(memory);
    zip_t* archive = zip_open_from_source(memory, ZIP_TRUNCATE, nullptr);
    for (auto part = parts.begin(); part != parts.end(); ++part) {
        zip_file_add(archive, part.key().toUtf8().constData(),
                     zip_source_buffer(archive, part->constData(), part->size(), 0), 0);
    }
    zip_close(archive);
    zip_stat_t facts;
    zip_source_stat(memory, &facts);
    QByteArray bytes(static_cast<qsizetype>(facts.size), Qt::Uninitialized);
    zip_source_open(memory);
    zip_source_read(memory, bytes.data(), facts.size);
    zip_source_close(memory);
    zip_source_free(memory);
    return bytes;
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
