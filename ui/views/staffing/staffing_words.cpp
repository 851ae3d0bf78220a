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

double StaffingWords::figureForTarget(const ShiftFigures& figures, const Settings& settings) {
    return figures.lateOrders ? static_cast<double>(*figures.lateOrders)
                              : figures.response(settings[setting::responseOf]) / oneHour;
}

QList<QStringList> StaffingWords::table(const Pair<ShiftFigures>& figures) {
    QList<QStringList> rows{{{}, tr("Today"), tr("After")}};
    const auto add = [&](const QString& label, auto figure, auto words) {
        rows.append({label, words(figures.baseline.*figure), words(figures.policy.*figure)});
    };
    if (figures.policy.lateOrders) {
        add(tr("Late orders"), &ShiftFigures::lateOrders,
            [](std::optional<std::size_t> late) { return Format::count(late.value_or(0)); });
    }
    add(tr("Mean response"), &ShiftFigures::meanResponse, Format::duration);
    add(tr("95 % within"), &ShiftFigures::p95Response, Format::duration);
    add(tr("Longest"), &ShiftFigures::longestResponse, Format::duration);
    add(tr("Last done"), &ShiftFigures::lastDone, timeOfDay);
    const auto addForEachPerson = [&](const QString& label, Seconds ShiftFigures::*ofAPost) {
        add(label, ofAPost, [&](Seconds time) {
            return Format::duration(time * figures.policy.pickers / figures.policy.people);
        });
    };
    addForEachPerson(tr("Each picks for"), &ShiftFigures::pickingTime);
    addForEachPerson(tr("Each is held up"), &ShiftFigures::waitingTime);
    add(tr("Each walks"), &ShiftFigures::walkingPerPicker, Format::distance);
    add(tr("Busy"), &ShiftFigures::utilisation, [](double share) { return Format::percent(100 * share); });
    add(tr("Longest queue"), &ShiftFigures::peakBacklog, Format::count<std::size_t>);
    add(tr("Left at closing"), &ShiftFigures::backlogAtClose, Format::count<std::size_t>);
    return rows;
}

} // namespace reslot::ui
