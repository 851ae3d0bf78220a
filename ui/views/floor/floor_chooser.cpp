#include "ui/views/floor/floor_chooser.h"

#include "core/base/errors.h"
#include "core/io/files/files.h"
#include "core/scenario/floor_choices.h"
#include "core/scenario/proposal.h"
#include "ui/kit/theme/format.h"
#include "ui/kit/widgets/menu_button.h"
#include "ui/parts/settings/choice_menu.h"

namespace reslot::ui {
namespace {

QString nameOfPlanOn(ComparedRun floor, const Scenario& scenario) {
    return scenario.plans[floor] ? toQt(scenario.plans[floor]->fileName) : QString();
}

} // namespace

FloorChooser::FloorChooser(Document& document) : document_(document) {
    // A plan that is still being made would be for another scenario.
    connect(&document, &Document::checking, this, &FloorChooser::stop);
    connect(&document, &Document::changed, this, &FloorChooser::stop);
}

void FloorChooser::fill(QMenu& menu, ComparedRun floor) {
    if (document_.setup()) {
        addPolicies(menu, floor);
        addPlans(menu, floor);
        menu.addSeparator();
        addRules(menu, floor);
    }
}

void FloorChooser::addPolicies(QMenu& menu, ComparedRun floor) {
    const Scenario& scenario = document_.scenario();
    for (const Policy policy : setting::policy.values()) {
        const QString text =
            policy == Policy::NoMoves
                ? tr("Stock stays where it is")
                : tr("Pickers move stock as they go: %1").arg(toQt(setting::policy.labelOf(policy)));
        addChoice(menu, text, !scenario.plans[floor] && policyOf(floor, scenario.settings) == policy,
                  [this, floor, policy] { play(withPolicyOn(floor, policy, document_.scenario())); })
            ->setToolTip(plainToolTip(translated(setting::policy.choiceOf(policy).help)));
    }
}

void FloorChooser::addPlans(QMenu& menu, ComparedRun floor) {
    const QString playing = nameOfPlanOn(floor, document_.scenario());
    addChoice(menu, tr("After the move sheet"), playing.startsWith(tr("Move sheet")),
              [this, floor] { playSheet(floor); })
        ->setToolTip(
            plainToolTip(tr("As many moves as the sheet has. They are chosen from the earlier orders and "
                            "played on the later ones, so the saving is not overstated.")));

    QMenu* plans = menu.addMenu(tr("After a whole new plan"));
    plans->setToolTipsVisible(true);
    const std::vector<KeptPlan>& kept = document_.entry().plans;
    const auto add = [&](std::optional<Slotting> method, const KeptPlan* made) {
        const QString name = made != nullptr
                                 ? toQt(made->list->fileName)
                                 : toQt(setting::method.labelOf(method.value_or(Slotting::Search)));
        addChoice(*plans, name, name == playing, [this, floor, make = makerOf(method, made)] {
            makeAndPlay(floor, tr("Making the plan"), make);
        })->setToolTip(method ? plainToolTip(translated(setting::method.choiceOf(*method).help)) : QString());
    };
    const auto keptBy = [&](std::string_view key) {
        const auto found = std::ranges::find(kept, key, &KeptPlan::method);
        return found != kept.end() ? &*found : nullptr;
    };
    if (const KeptPlan* edited = keptBy("")) {
        add(std::nullopt, edited);
    }
    for (const Slotting method : setting::method.values()) {
        add(method, keptBy(setting::method.keyOf(method)));
    }
}

void FloorChooser::addRules(QMenu& menu, ComparedRun floor) {
    const Settings& settings = document_.scenario().settings;
    addChoicesOf(
        setting::routing, *menu.addMenu(tr("Routing")), routingOf(floor, settings),
        [this, floor](Routing routing) { play(withRoutingOn(floor, routing, document_.scenario())); });
    addChoicesOf(
        setting::batching, *menu.addMenu(tr("Batching")), batchingOf(floor, settings),
        [this, floor](Batching batching) { play(withBatchingOn(floor, batching, document_.scenario())); });
    if (document_.setup()->zoned) {
        addChoicesOf(
            setting::zonePicking, *menu.addMenu(tr("Zone picking")), zonePickingOf(floor, settings),
            [this, floor](ZonePicking way) { play(withZonePickingOn(floor, way, document_.scenario())); });
    }
}

void FloorChooser::playSheet(ComparedRun floor) {
    makeAndPlay(floor, tr("Choosing the moves"),
                [this](const Scenario& today, const std::stop_token& stop) { return sheetFor(today, stop); });
}

FloorChooser::PlanToPlay FloorChooser::sheetFor(const Scenario& today, const std::stop_token& stop) {
    const std::shared_ptr<const MovePlan> plan = document_.sheetFor(today, stop);
    const StopValue& point = plan->chosenBy(today.settings);
    if (point.moves == 0) {
        throw InputError(tr("The move sheet is empty, so there is nothing to play. %1")
                             .arg(toQt(plan->verdictOn(point)))
                             .toStdString());
    }
    SlotList list = slotListOf(plan->trialStockWith(point.moves), *plan->setup);
    list.fileName = (tr("Move sheet") + ", " + toQt(counted(point.moves, "move"))).toStdString();
    return {std::make_shared<const SlotList>(std::move(list)), plan->measuredOn.first};
}

FloorChooser::PlanMaker FloorChooser::makerOf(std::optional<Slotting> method, const KeptPlan* kept) {
    return [method, list = kept != nullptr ? kept->list : nullptr](
               const Scenario& today, const std::stop_token& stop) -> PlanToPlay {
        const std::shared_ptr<const Setup> setup = prepare(today, stop);
        if (list || !method) {
            return {list, firstHeldBack(*setup)};
        }
        const PlanComparison comparison(setup, stop);
        const MadePlan made = comparison.make(*method, stop).made;
        SlotList slotList = slotListOf(stockAfter(made, *setup), *setup);
        slotList.fileName = setting::method.labelOf(*method);
        return {std::make_shared<const SlotList>(std::move(slotList)), comparison.cut()};
    };
}

void FloorChooser::makeAndPlay(ComparedRun floor, const QString& doing, const PlanMaker& make) {
    isBusy_ = true;
    Q_EMIT working(doing);
    job_.start(
        [this, floor, make,
         today = withoutPlans(document_.scenario())](const BackgroundJob::Context& context) {
            context.post([this, floor, made = make(today, context.stop())] {
                play(withPlanOn(floor, made.slotList, static_cast<int>(made.learntFrom),
                                document_.scenario()));
            });
        },
        [this](const std::exception& error) {
            stop();
            Q_EMIT failed(toQt(error.what()));
        });
}

void FloorChooser::play(const Scenario& scenario) {
    stop();
    if (scenario != document_.scenario()) {
        document_.adopt(scenario, tr("Choose what a floor plays"));
    }
}

void FloorChooser::stop() {
    if (std::exchange(isBusy_, false)) {
        job_.cancel();
        Q_EMIT idle();
    }
}

} // namespace reslot::ui
