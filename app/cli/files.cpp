#include "app/cli/command.h"
#include "core/io/import/file_kinds.h"
#include "core/io/open_files.h"
#include "core/scenario/file_joins.h"
#include "core/scenario/setup.h"

#include <QJsonArray>

namespace reslot::cli {
namespace {

QJsonObject describeFile(const SortedFile& file, const Settings& reading, TextTable& table) {
    const std::string_view kind = setting::fileKind.keyOf(file.kind);
    table.add({fileNameOf(file.path), std::string(kind)});
    QJsonObject columns;
    QJsonArray unread;
    if (file.kind != FileKind::Unused) {
        const TableShape shape = previewOf(file, reading).shape;
        for (std::size_t field = 0; field < fieldCount; ++field) {
            if (const std::optional<std::size_t> column =
                    shape.judged.columns.of(static_cast<Field>(field))) {
                columns.insert(toQt(plainNames.at(field)), toQt(shape.header[*column]));
                table.add({"  " + shape.header[*column], std::string(plainNames.at(field))});
            }
        }
        for (const std::size_t column : shape.unreadColumns()) {
            unread.append(toQt(shape.header[column]));
            table.add({"  " + shape.header[column], "not read"});
        }
    }
    table.add({});
    return {{"file", toQt(fileNameOf(file.path))},
            {"kind", toQt(kind)},
            {"columns", columns},
            {"unread", unread}};
}

Report describeFiles(const Arguments& arguments) {
    if (arguments.files().isEmpty()) {
        throw InputError("files needs at least one file or folder.");
    }
    const Settings reading = arguments.settings(readingSettings());
    Report report;
    const Scenario scenario = openFiles({}, arguments.files(), reading).scenario;
    report.notes = prepare(scenario)->notes;
    QStringList tables = arguments.files();
    tables.removeIf([](const QString& path) { return !holdsTables(path); });
    QJsonArray files;
    for (const SortedFile& file : sortFiles(tables, reading)) {
        files.append(describeFile(file, reading, report.table));
    }
    report.json.insert("files", files);
    QJsonObject joins;
    for (const FileJoin& join : joinsOf(scenario)) {
        joins.insert(toQt(join.key),
                     QJsonObject{{"found", jsonCount(join.found)}, {"of", jsonCount(join.of)}});
        report.table.add({join.sentence});
    }
    report.json.insert("joins", joins);
    return report;
}

} // namespace

Command filesCommand() {
    return {"files",
            "Say what each of a site's files is taken for, how it is read, and how well they join.",
            "FILE... [FLAGS]",
            {.flags = {}, .settings = readingSettings(), .takesFiles = true},
            describeFiles};
}

} // namespace reslot::cli
