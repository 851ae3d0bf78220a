#include "core/io/export/calendar_file.h"

#include "core/base/words.h"
#include "core/io/documents/scenario_file.h"
#include "core/io/export/table_export.h"
#include "core/io/files/files.h"

#include <QDateTime>

namespace reslot {

namespace {

std::string taskOf(const MovingDay& day) {
    return day.isTopUp ? say("Top-up: up to %1", counted(day.moves, "move"))
                       : say("First move sheet: %1", counted(day.moves, "move"));
}

/// As RFC 5545 wants it: with its signs escaped, and in lines of at most 75 bytes.
QByteArray calendarLine(const char* name, QString text) {
    // A letter takes at most four bytes.
    constexpr qsizetype lettersInALine = 18;
    text.replace(u'\\', "\\\\").replace(u';', "\\;").replace(u',', "\\,");
    QByteArray line = QByteArray(name) + ':';
    for (qsizetype at = 0; at < text.size(); at += lettersInALine) {
        line += "\r\n " + text.mid(at, lettersInALine).toUtf8();
    }
    return line + "\r\n";
}

QByteArray asEvents(std::span<const MovingDay> days) {
    const QByteArray now = QDateTime::currentDateTimeUtc().toString("yyyyMMddThhmmssZ").toLatin1();
    QByteArray text = "BEGIN:VCALENDAR\r\nVERSION:2.0\r\nPRODID:-//Reslot//Reslot//EN\r\n";
    for (const MovingDay& day : days) {
        if (day.date.empty()) {
            throw InputError(say("The orders have no dates, so a calendar program cannot show these days. "
                                 "Save them as a table."));
        }
        const QByteArray date = QByteArray::fromStdString(day.date).replace("-", "");
        text += "BEGIN:VEVENT\r\nUID:reslot-" + now + '-' + date + "\r\nDTSTAMP:" + now +
                "\r\nDTSTART;VALUE=DATE:" + date + "\r\n";
        text += calendarLine("SUMMARY", toQt(taskOf(day)));
        text += calendarLine(
            "DESCRIPTION",
            toQt(say("About %1 h of work.", roughly(day.crewHours)) + ' ' +
                 (day.isTopUp ? say("Add the latest orders under Follow-up, and save the top-up.")
                              : say("Save it under Move sheet."))));
        text += "END:VEVENT\r\n";
    }
    return text + "END:VCALENDAR\r\n";
}

} // namespace

void saveCalendar(const Recommendation& advice, const QString& path) {
    refuseMisleadingName(path, {"ics", "csv", "xlsx"});
    refuseToOverwriteInput(path, advice.today->scenario);
    const std::vector<MovingDay> days = calendarOf(advice);
    if (path.endsWith(".ics", Qt::CaseInsensitive)) {
        const QByteArray events = asEvents(days);
        OutputFile file(path);
        file.device().write(events);
        return file.commit();
    }
    ExportTable table{{"day", "date", "task", "moves", "crew_hours"}};
    for (const MovingDay& day : days) {
        table.rows.push_back(
            {day.day + 1.0, day.date, taskOf(day), static_cast<double>(day.moves), day.crewHours});
    }
    saveTable(table, path);
}

} // namespace reslot
