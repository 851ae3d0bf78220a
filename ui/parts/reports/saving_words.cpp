#include "ui/parts/reports/saving_words.h"

#include "core/io/files/files.h"
#include "core/scenario/scenario_sizes.h"
#include "ui/kit/theme/format.h"
#include "ui/parts/results/hour_words.h"

#include <QLocale>

namespace reslot::ui {

namespace {

Range only(double figure) {
    return {figure, figure, figure};
}

SavingWords::Figure paybackOf(const MovePlan& plan, const StopValue& point) {
    const QString title = SavingWords::tr("Pays back in");
    if (point.moves == 0) {
        return {title, QStringLiteral("–"), SavingWords::tr("nothing is moved")};
    }
    const std::optional<Range> orders = plan.ordersToPayBackAt(point);
    if (!orders) {
        return {title, SavingWords::tr("Perhaps never"), SavingWords::tr("the saving is uncertain")};
    }
    const std::optional<double> perDay = plan.horizon.ordersPerDay();
    const Range time = orders->times(1 / perDay.value_or(1));
    const QString unit = perDay ? SavingWords::tr("%1 days") : SavingWords::tr("%1 orders");
    return {title, unit.arg(toQt(roughly(time.likely))), unit.arg(toQt(roughly(time)))};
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
    std::array<Figure, 4> figures{
        {{tr("Hours saved, net"), likeliestHours(promise.netHours),
          tr("%1; about %2")
              .arg(Format::hours(promise.netHours),
                   Format::money(only(promise.netHours.likely * wage), currency))},
         {plan.setup->rules.haveSizes() ? tr("Hours saved") : tr("Walking saved"),
          Format::percent(only(promise.percent.likely)),
          tr("%1, before the moving").arg(Format::percent(promise.percent))},
         {tr("The crew's work"), Format::hours(only(point.crewHours)),
          tr("%1 moves, %2")
              .arg(Format::count(point.moves), Format::money(only(point.crewHours * wage), currency))},
         paybackOf(plan, point)}};
    for (const std::size_t aboutASaving :
         plan.kind == SheetKind::PutAway ? std::vector<std::size_t>{0, 1, 3} : std::vector<std::size_t>()) {
        figures.at(aboutASaving).figure = QStringLiteral("–");
        figures.at(aboutASaving).detail = tr("new SKUs have no history");
    }
    return figures;
}

QString SavingWords::likeliestHours(const Range& hours) {
    return Format::hours(only(hours.likely));
}

QString SavingWords::todaysWorkOf(const Recommendation& advice) {
    return tr("Today: %1").arg(HourWords::list(advice.todaysWork));
}

std::vector<WaterfallBar> SavingWords::waterfallOf(const Recommendation& advice) {
    // All bars are rounded alike, so that their figures can be added up.
    const int decimals = advice.worth.hours.likely < 20 && advice.todaysHours() < 1000 ? 1 : 0;
    const auto written = [decimals](double hours) {
        return tr("%1\u00A0h").arg(Format::number(hours, decimals));
    };
    const auto change = [&](const QString& label, double hours, QColor Colours::*colour) {
        return WaterfallBar{label, hours, (hours > 0 ? u'+' : u'−') + written(std::abs(hours)), colour};
    };
    std::vector<WaterfallBar> bars{
        {tr("Today"), advice.todaysHours(), written(advice.todaysHours()), &Colours::baseline, true}};
    for (const ProgrammePart& part : advice.partsThatAreOn()) {
        bars.push_back(change(toQt(part.shortTitle), -part.hoursSaved,
                              part.hoursSaved >= 0 ? &Colours::policy : &Colours::trouble));
    }
    if (advice.worth.movingHours > 0) {
        bars.push_back(change(tr("The work of moving"), advice.worth.movingHours, &Colours::move));
    }
    const double after = advice.todaysHours() - advice.worth.netHours();
    bars.push_back({tr("With the programme"), after, written(after), &Colours::policy, true});
    return bars;
}

std::vector<LineChart::Line> SavingWords::backtestOf(const Recommendation& advice) {
    if (!advice.backtest) {
        return {};
    }
    const PastSaving& past = *advice.backtest;
    const double step = past.span.days > 0 ? 1
                                           : static_cast<double>(past.span.orders.size()) /
                                                 static_cast<double>(past.soFar.size());
    const auto lineOf = [step](const QString& name, QColor Colours::*colour, std::span<const double> hours) {
        LineChart::Line line{name, colour, {{0, 0}}};
        std::ranges::for_each(hours, [&](double soFar) {
            line.points.append({step * static_cast<double>(line.points.size()), soFar});
        });
        return line;
    };
    if (past.soFarWithFirstMovesOnly.empty()) {
        return {lineOf({}, &Colours::policy, past.soFar)};
    }
    return {lineOf(tr("The programme"), &Colours::policy, past.soFar),
            lineOf(tr("With only its first moves"), &Colours::baseline, past.soFarWithFirstMovesOnly)};
}

QString SavingWords::axisOfBacktest(const Recommendation& advice) {
    return advice.backtest && advice.backtest->span.days == 0
               ? tr("Orders since the start, each decision from earlier orders alone")
               : tr("Days since the start, each decision from earlier orders alone");
}

QString SavingWords::titleOf(const WeighedGuess& guess, const Setup& setup) {
    const QString topic = toQt(kindOf(guess.assumption).topic);
    return tr("%1: %2").arg(topic.left(1).toUpper() + topic.mid(1), toQt(answerTo(guess.assumption, setup)));
}

} // namespace reslot::ui
