#include "ui/parts/reports/saving_words.h"

#include "core/io/files/files.h"
#include "core/scenario/scenario_sizes.h"
#include "ui/kit/theme/format.h"
#include "ui/parts/results/hour_words.h"

#include <QLocale>

namespace reslot::ui {

namespace {

SavingWords::Figure paybackOf(const MovePlan& plan, const StopValue& point) {
    const QString title = SavingWords::tr("Pays back in");
    if (point.moves == 0) {
        return {title, QStringLiteral("–"), SavingWords::tr("nothing is moved")};
    }
    const std::optional<Range> orders = plan.ordersToPayBackAt(point);
    if (!orders) {
        return {title, SavingWords::tr("Perhaps never"), SavingWords::tr("the saving is uncertain")};
    }
    const QString inOrders = SavingWords::tr("%1 orders").arg(toQt(roughly(*orders)));
    return plan.ordersPerDay
               ? SavingWords::Figure{title,
                                     SavingWords::tr("%1 days").arg(
                                         toQt(roughly(orders->times(1 / *plan.ordersPerDay)))),
                                     inOrders}
               : SavingWords::Figure{title, inOrders, SavingWords::tr("the orders have no dates")};
}

} // namespace

QString SavingWords::remarkOn(const MovePlan& plan, const StopValue& point) {
    if (plan.kind == SheetKind::PutAway) {
        return toQt(plan.notes.back());
    }
    QStringList remarks{plan.setup->rules.haveSizes()
                            ? tr("Saved on later orders: %1").arg(HourWords::list(point.saved.time))
                            : toQt(warningOfUncheckedFit())};
    std::ranges::transform(plan.notesOnArrangementAt(point), std::back_inserter(remarks), toQt);
    return remarks.join("  ·  ");
}

std::array<SavingWords::Figure, 4> SavingWords::of(const MovePlan& plan, const StopValue& point) {
    const double wage = plan.setup->settings()[setting::hourlyWage];
    const std::string_view currency = plan.setup->settings()[setting::currency];
    const Promise promise = plan.promiseAt(point);
    const auto single = [](double figure) { return Range{figure, figure, figure}; };
    std::array<Figure, 4> figures{
        {{tr("Hours saved, net"), Format::hours(promise.netHours),
          Format::money(promise.netHours.times(wage), currency)},
         {plan.setup->rules.haveSizes() ? tr("Hours saved") : tr("Walking saved"),
          Format::percent(promise.percent), tr("before the crew's work")},
         {tr("The crew's work"), Format::hours(single(point.crewHours)),
          tr("%1 moves, %2")
              .arg(Format::count(point.moves), Format::money(single(point.crewHours * wage), currency))},
         paybackOf(plan, point)}};
    for (const std::size_t aboutASaving :
         plan.kind == SheetKind::PutAway ? std::vector<std::size_t>{0, 1, 3} : std::vector<std::size_t>()) {
        figures.at(aboutASaving).figure = QStringLiteral("–");
        figures.at(aboutASaving).detail = tr("new SKUs have no history");
    }
    return figures;
}

QList<QStringList> SavingWords::tableOf(const Advice& advice) {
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
