#include "ui/parts/reports/worth_words.h"

#include "core/io/files/files.h"
#include "core/scenario/scenario_sizes.h"
#include "ui/kit/theme/format.h"
#include "ui/parts/results/hour_words.h"

#include <QLocale>

namespace reslot::ui {

QString WorthWords::remarkOn(const MovePlan& plan, const Worth& point) {
    QStringList remarks{plan.setup->rules.haveSizes()
                            ? tr("Saved on later orders: %1").arg(HourWords::list(point.timeSaved))
                            : toQt(warningOfUncheckedFit())};
    std::ranges::transform(plan.notesOnArrangementAt(point), std::back_inserter(remarks), toQt);
    return remarks.join("  ·  ");
}

std::array<WorthWords::Figure, 4> WorthWords::of(const MovePlan& plan, const Worth& point) {
    const double wage = plan.setup->settings()[setting::hourlyWage];
    const std::optional<double> yearly = plan.hoursSavedPerYear(point);
    const double hours = yearly.value_or(point.hoursSaved);
    Figure payback{tr("Pays back in"), point.moves == 0 ? QStringLiteral("–") : tr("Never"),
                   point.moves == 0 ? tr("nothing is moved") : tr("no time is saved")};
    if (point.ordersToPayBack) {
        const QString orders = tr("%1 orders").arg(Format::number(std::ceil(*point.ordersToPayBack)));
        const std::optional<double> days = plan.daysToPayBack(point);
        payback.figure = days ? tr("%1 days").arg(Format::number(*days, *days < 10 ? 1 : 0)) : orders;
        payback.detail = days ? orders : tr("the orders have no dates");
    }
    const Figure saved = plan.setup->rules.haveSizes()
                             ? Figure{tr("Hours saved"), Format::percent(plan.percentSavedAt(point)),
                                      tr("%1 on later orders").arg(Format::hours(point.hoursSaved))}
                             : Figure{tr("Walking saved"), Format::percent(point.walkingSavedPercent),
                                      tr("%1 on later orders").arg(Format::distance(point.walkingSaved))};
    return {{saved,
             {yearly ? tr("Saved in a year") : tr("Saved on %1 orders").arg(Format::count(plan.laterOrders)),
              Format::hours(hours), tr("worth %1").arg(Format::money(hours * wage))},
             {tr("The crew's work"), Format::hours(point.labourHours),
              tr("%1 moves, costing %2")
                  .arg(Format::count(point.moves), Format::money(point.labourHours * wage))},
             payback}};
}

} // namespace reslot::ui
