#include "ui/parts/reports/worth_words.h"

#include "core/io/files/files.h"
#include "core/scenario/scenario_sizes.h"
#include "ui/kit/theme/format.h"
#include "ui/parts/results/hour_words.h"

#include <QLocale>

namespace reslot::ui {

namespace {

WorthWords::Figure paybackOf(const MovePlan& plan, const Worth& point) {
    const QString title = WorthWords::tr("Pays back in");
    if (point.moves == 0) {
        return {title, QStringLiteral("–"), WorthWords::tr("nothing is moved")};
    }
    const std::optional<Range> orders = plan.ordersToPayBackAt(point);
    if (!orders) {
        return {title, WorthWords::tr("Perhaps never"), WorthWords::tr("no saving is sure")};
    }
    const QString inOrders = WorthWords::tr("%1 orders").arg(toQt(roughly(*orders)));
    return plan.ordersPerDay
               ? WorthWords::Figure{title,
                                    WorthWords::tr("%1 days").arg(
                                        toQt(roughly(orders->times(1 / *plan.ordersPerDay)))),
                                    inOrders}
               : WorthWords::Figure{title, inOrders, WorthWords::tr("the orders have no dates")};
}

} // namespace

QString WorthWords::remarkOn(const MovePlan& plan, const Worth& point) {
    QStringList remarks{plan.setup->rules.haveSizes()
                            ? tr("Saved on later orders: %1").arg(HourWords::list(point.timeSaved))
                            : toQt(warningOfUncheckedFit())};
    std::ranges::transform(plan.notesOnArrangementAt(point), std::back_inserter(remarks), toQt);
    return remarks.join("  ·  ");
}

std::array<WorthWords::Figure, 4> WorthWords::of(const MovePlan& plan, const Worth& point) {
    const double wage = plan.setup->settings()[setting::hourlyWage];
    const std::string_view currency = plan.setup->settings()[setting::currency];
    const Promise promise = plan.promiseAt(point);
    const auto single = [](double figure) { return Range{figure, figure, figure}; };
    return {
        {{plan.setup->rules.haveSizes() ? tr("Hours saved") : tr("Walking saved"),
          Format::percent(promise.percent), tr("over %1").arg(toQt(plan.horizon.inWords()))},
         {tr("Hours saved, net"), Format::hours(promise.netHours),
          Format::money(promise.netHours.times(wage), currency)},
         {tr("The crew's work"), Format::hours(single(point.labourHours)),
          tr("%1 moves, %2")
              .arg(Format::count(point.moves), Format::money(single(point.labourHours * wage), currency))},
         paybackOf(plan, point)}};
}

QList<QStringList> WorthWords::tableOf(const Advice& advice) {
    const Settings& settings = advice.plan->setup->settings();
    QList<QStringList> rows{{tr("Over %1").arg(toQt(advice.plan->horizon.inWords())), tr("Hours saved, net"),
                             tr("Worth"), tr("What it takes")}};
    for (const Option& option : advice.options) {
        const auto ifJudged = [&](const QString& text) {
            return option.hoursSaved ? text : QStringLiteral("–");
        };
        rows.append({toQt(option.label), ifJudged(Format::hours(option.netHours())),
                     ifJudged(Format::money(option.netHours().times(settings[setting::hourlyWage]),
                                            settings[setting::currency])),
                     option.restsOnAGuess ? tr("%1 (today's way is a guess)").arg(toQt(option.detail))
                                          : toQt(option.detail)});
    }
    return rows;
}

} // namespace reslot::ui
