#include "ui/views/floor/run_words.h"

#include "core/evaluation/carrying.h"
#include "core/io/files/files.h"
#include "core/scenario/comparison_settings.h"
#include "ui/kit/theme/format.h"

namespace reslot::ui {

QString RunWords::titleOf(ComparedRun floor, const Scenario& scenario) {
    const Settings& settings = scenario.settings;
    QStringList parts;
    if (scenario.plans[floor]) {
        parts.append(toQt(scenario.plans[floor]->fileName));
    }
    if (const Policy policy = policyOf(floor, settings); policy != Policy::NoMoves) {
        const bool isTheOnlyOne = floor == ComparedRun::Policy && policy == Policy::Payback &&
                                  policyOf(ComparedRun::Baseline, settings) == Policy::NoMoves;
        parts.append(isTheOnlyOne ? tr("Pickers move stock as they go")
                                  : tr("Pickers move stock: %1").arg(toQt(setting::policy.labelOf(policy))));
    }
    if (routingOf(ComparedRun::Baseline, settings) != routingOf(ComparedRun::Policy, settings)) {
        parts.append(tr("Routing: %1").arg(toQt(setting::routing.labelOf(routingOf(floor, settings)))));
    }
    if (batchingOf(ComparedRun::Baseline, settings) != batchingOf(ComparedRun::Policy, settings)) {
        parts.append(tr("Batching: %1").arg(toQt(setting::batching.labelOf(batchingOf(floor, settings)))));
    }
    return parts.isEmpty() ? tr("Stock stays where it is") : parts.join(" · ");
}

QStringList RunWords::differencesIn(const Scenario& scenario) {
    const Settings& settings = scenario.settings;
    QStringList parts;
    if (scenario.plans.baseline != scenario.plans.policy) {
        parts.append(scenario.plans.policy
                         ? tr("stock is placed as in “%1”").arg(toQt(scenario.plans.policy->fileName))
                         : tr("stock starts in today's slots"));
    }
    const Policy left = policyOf(ComparedRun::Baseline, settings);
    if (const Policy right = policyOf(ComparedRun::Policy, settings); right != left) {
        if (right == Policy::NoMoves) {
            parts.append(tr("pickers move no stock"));
        } else if (left == Policy::NoMoves) {
            parts.append(tr("pickers move stock as they go"));
        } else {
            parts.append(
                tr("pickers move stock by the policy “%1”").arg(toQt(setting::policy.labelOf(right))));
        }
    }
    if (const Routing right = routingOf(ComparedRun::Policy, settings);
        right != routingOf(ComparedRun::Baseline, settings)) {
        parts.append(tr("the routing is “%1”").arg(toQt(setting::routing.labelOf(right))));
    }
    if (const Batching right = batchingOf(ComparedRun::Policy, settings);
        right != batchingOf(ComparedRun::Baseline, settings)) {
        parts.append(tr("the batching is “%1”").arg(toQt(setting::batching.labelOf(right))));
    }
    return parts;
}

RunWords::Lead RunWords::leadFor(const Trace& trace) {
    const QStringList differences = differencesIn(trace.setup().scenario);
    if (differences.isEmpty()) {
        return {tr("Both floors work in the same way. Click a floor's title to choose what it plays.")};
    }
    if (differences.size() == 1 && trace.moves().empty()) {
        if (const std::optional<std::string> obstacle = obstacleToMovesInRoute(trace.setup())) {
            return {.sentence = toQt(*obstacle), .offersTheSheet = true};
        }
    }
    const Saving saved = trace.saving();
    const double percent = saved.walkingPercent().mean;
    const QString walking = (percent < 0 ? tr("%1\u00A0% more walking") : tr("%1\u00A0% less walking"))
                                .arg(Format::number(std::abs(percent), std::abs(percent) < 10 ? 1 : 0));
    const QString opening = tr("Both sides pick the same orders. On the right, %1: %2")
                                .arg(differences.join(tr(" and ")), walking);
    const Seconds time = magnitude(saved.time.total());
    // A crew's moves go on saving after the last order, so to be behind here is no verdict on them.
    if (const Seconds earned = saved.time.total() + trace.planChange();
        trace.planChange() > 0 && earned > saved.timeMargin && !saved.isBeyondChance()) {
        return {
            tr("%1. That saves %2 in %3, and the crew needs %4 to make the moves.")
                .arg(opening, Format::duration(earned), spanOf(trace), Format::duration(trace.planChange()))};
    }
    if (time <= saved.timeMargin) {
        return {tr("%1, but no clear difference in hours of work.").arg(opening)};
    }
    const bool isLoss = saved.time.total() < 0;
    const QString amount = time < 10 * oneHour ? Format::duration(time)
                                               : tr("%1\u00A0hours").arg(Format::number(time / oneHour));
    const QString hours = (isLoss ? tr("%1 lost") : tr("%1 saved")).arg(amount);
    return {(isLoss == (percent < 0) ? tr("%1 and %2 in %3.") : tr("%1, but %2 in %3."))
                .arg(opening, hours, spanOf(trace)),
            hours, isLoss};
}

QString RunWords::spanOf(OrderRange range, const Orders& orders) {
    const Timestamp first = orders.time(range.first).value_or(0);
    if (Format::day(first).isEmpty()) {
        return toQt(counted(range.size(), "order"));
    }
    return toQt(counted(daysSpanned(first, orders.time(range.end - 1).value_or(first)), "day"));
}

QString RunWords::spanOf(const Trace& trace) {
    const Setup& setup = trace.setup();
    return spanOf({setup.warmup(), setup.waves[trace.waveCount() - 1].end}, *setup.orders);
}

} // namespace reslot::ui
