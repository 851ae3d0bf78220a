#include "ui/views/staffing/staffing_words.h"

#include "ui/kit/theme/format.h"

#include <QLocale>
#include <QTime>

namespace reslot::ui {

QString StaffingWords::timeOfDay(Seconds time) {
    const auto seconds = static_cast<std::int64_t>(time.value());
    const QString clock =
        QTime(0, 0).addSecs(static_cast<int>(seconds % secondsPerDay)).toString(tr("HH:mm"));
    return seconds < secondsPerDay ? clock
                                   : tr("Day %1, %2").arg(Format::count(seconds / secondsPerDay + 1), clock);
}

QString StaffingWords::response(ResponseMeasure kind) {
    if (kind == ResponseMeasure::Longest) {
        return tr("Longest response");
    }
    return kind == ResponseMeasure::Mean ? tr("Mean response") : tr("95 % picked within");
}

QList<QStringList> StaffingWords::table(const Pair<ShiftFigures>& figures) {
    QList<QStringList> rows{{{}, tr("Today"), tr("After")}};
    const auto add = [&](const QString& label, auto figure, auto words) {
        rows.append({label, words(figures.baseline.*figure), words(figures.policy.*figure)});
    };
    add(tr("Mean response"), &ShiftFigures::meanResponse, Format::duration);
    add(tr("95 % within"), &ShiftFigures::p95Response, Format::duration);
    add(tr("Longest"), &ShiftFigures::longestResponse, Format::duration);
    add(tr("Last done"), &ShiftFigures::lastDone, timeOfDay);
    add(tr("Time on tours"), &ShiftFigures::pickingTime, Format::duration);
    add(tr("Held up"), &ShiftFigures::waitingTime, Format::duration);
    add(tr("Each walks"), &ShiftFigures::walkingPerPicker, Format::distance);
    add(tr("Busy"), &ShiftFigures::utilisation, [](double share) { return Format::percent(100 * share); });
    add(tr("Longest queue"), &ShiftFigures::peakBacklog, Format::count<std::size_t>);
    add(tr("Left at closing"), &ShiftFigures::backlogAtClose, Format::count<std::size_t>);
    return rows;
}

} // namespace reslot::ui
