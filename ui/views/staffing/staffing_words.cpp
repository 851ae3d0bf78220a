#include "ui/views/staffing/staffing_words.h"

#include "core/base/words.h"
#include "core/io/files/files.h"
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

QList<QStringList> StaffingWords::table(const Pair<ShiftFigures>& figures, const PickZones& zones) {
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
    const auto asPercent = [](std::optional<double> share) {
        return share ? Format::percent(100 * *share) : QString();
    };
    for (const ZoneFigures& zone :
         figures.policy.zones.empty() ? figures.baseline.zones : figures.policy.zones) {
        add(tr("Busy in %1").arg(toQt(zones.labelOf(zone.zone))), &ShiftFigures::zones,
            [&](const std::vector<ZoneFigures>& all) {
                const auto own = std::ranges::find(all, zone.zone, &ZoneFigures::zone);
                return own == all.end()
                           ? QString()
                           : tr("%1 of %2").arg(asPercent(own->utilisation), Format::count(own->pickers));
            });
    }
    if (figures.policy.replenishersUtilisation) {
        add(tr("Replenishers busy"), &ShiftFigures::replenishersUtilisation, asPercent);
    }
    if (figures.policy.packersUtilisation) {
        add(tr("Packers busy"), &ShiftFigures::packersUtilisation, asPercent);
    }
    add(tr("Longest queue"), &ShiftFigures::peakBacklog, Format::count<std::size_t>);
    add(tr("Left at closing"), &ShiftFigures::backlogAtClose, Format::count<std::size_t>);
    return rows;
}

StaffingWords::Lead StaffingWords::onCrewNeeded(const Staffing& staffing, DayKind kind,
                                                const CrewSweep& sweep) {
    const QString day = kind == DayKind::Peak ? tr("A peak day") : tr("A typical day");
    const auto crewOf = [](std::optional<int> needed) {
        return needed ? toQt(counted(*needed, "picker")) : tr("more than were tried");
    };
    if (!sweep.needed.baseline && !sweep.needed.policy) {
        return {tr("%1 cannot meet the target with any crew.").arg(day), {}};
    }
    const QString after = crewOf(sweep.needed.policy);
    const QString purpose = staffing.hasCutOffs() ? tr("so that no order is late") : tr("to meet the target");
    if (sweep.needed.baseline == sweep.needed.policy) {
        return {tr("%1 needs %2 at once, %3.").arg(day, after, purpose), after};
    }
    return {tr("%1 needs %2 at once today, %3, and %4 after the change.")
                .arg(day, crewOf(sweep.needed.baseline), purpose, after),
            after};
}

StaffingWords::Lead StaffingWords::onDay(const Pair<ShiftFigures>& figures, DayKind kind,
                                         std::size_t orders) {
    const auto& [left, right] = figures;
    const QString day =
        (kind == DayKind::Peak ? tr("A peak day with %1 and %2.") : tr("A typical day with %1 and %2."))
            .arg(toQt(counted(orders, "order")), toQt(counted(left.pickers, "picker")));
    if (left.work == right.work && left.meanResponse == right.meanResponse) {
        const std::size_t late = left.lateOrders.value_or(0);
        const QString figure = late > 0 ? Format::count(late) : Format::duration(left.meanResponse);
        const QString emphasised =
            late > 0 ? tr("Late for the truck: %1").arg(figure) : tr("An order takes %1").arg(figure);
        return {tr("%1 %2.").arg(day, emphasised), emphasised, late > 0};
    }
    if (left.lateOrders.value_or(0) + right.lateOrders.value_or(0) > 0) {
        const auto lateIn = [](const ShiftFigures& one) {
            return one.lateOrders == 0 ? tr("none") : Format::count(one.lateOrders.value_or(0));
        };
        const QString figure = tr("%1 on the right").arg(lateIn(right));
        return {tr("%1 Late for the truck: %2 on the left, and %3.").arg(day, lateIn(left), figure), figure,
                right.lateOrders >= left.lateOrders};
    }
    const QString figure = tr("%1 on the right").arg(Format::duration(right.meanResponse));
    return {tr("%1 An order takes %2 on the left, and %3.")
                    .arg(day, Format::duration(left.meanResponse), figure) +
                (left.lateOrders ? u' ' + tr("None is late.") : QString()),
            figure, right.meanResponse > left.meanResponse};
}

QString StaffingWords::badgeOf(const Person& person) {
    QString number = QString::number(person.post + 1);
    if (person.role == Role::Picker) {
        return number;
    }
    return person.role == Role::Packer ? tr("P%1").arg(number) : tr("R%1").arg(number);
}

QString StaffingWords::roleOf(const Person& person, const PickZones& zones) {
    if (person.role != Role::Picker) {
        return person.role == Role::Packer ? tr("Packer") : tr("Replenisher");
    }
    return person.zone ? toQt(zones.labelOf(*person.zone)) : tr("Picker");
}

QString StaffingWords::whatIsDone(const Spell* spell) {
    if (spell == nullptr) {
        return tr("has no work");
    }
    switch (spell->doing) {
    case Doing::Picking:
        return tr("picks");
    case Doing::WaitingForRoom:
        return tr("waits for the aisle");
    case Doing::WaitingForRefill:
        return tr("waits for a refill");
    case Doing::HoldingCart:
        return tr("waits for the next zone");
    case Doing::WalkingBack:
        return tr("walks back");
    case Doing::AtTheBench:
        return tr("changes carts");
    case Doing::Refilling:
        return tr("refills");
    case Doing::Packing:
        return tr("packs");
    case Doing::OnABreak:
        break;
    }
    return tr("is on a break");
}

} // namespace reslot::ui
