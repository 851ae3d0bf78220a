#include "ui/views/plan/plan_board.h"

#include "core/io/files/files.h"
#include "core/methods/slotting/slotting_methods.h"
#include "core/project/catalogue/setting_groups.h"
#include "core/scenario/dependencies.h"
#include "core/scenario/proposal.h"
#include "ui/kit/theme/format.h"

namespace reslot::ui {

const Plan* PlanEntry::plan() const {
    if (result) {
        return &result->made.plan;
    }
    return underWay.size() > 0 ? &underWay : nullptr;
}

class PlanBoard::Edit final : public QUndoCommand {
public:
    Edit(PlanBoard& board, const Swap& swap)
        : QUndoCommand(PlanBoard::tr("Move a SKU")), board_(board), row_(board.shown_), swap_(swap),
          from_(board.entries_[row_].result->made.plan[swap.sku]) {}

    void redo() override { place(swap_.to, from_, 1); }
    void undo() override { place(from_, swap_.to, -1); }

private:
    void place(SlotId skuGets, SlotId displacedGets, int sign) {
        PlanEntry& entry = board_.entries_[row_];
        entry.result->made.plan[swap_.sku] = skuGets;
        if (swap_.displaced != noSku) {
            entry.result->made.plan[swap_.displaced] = displacedGets;
        }
        entry.net.reset();
        entry.edits += sign;
        board_.show(row_);
        Q_EMIT board_.entryChanged(row_);
        Q_EMIT board_.planEdited();
        board_.measureNext();
    }

    PlanBoard& board_;
    int row_;
    Swap swap_;
    SlotId from_;
};

PlanBoard::PlanBoard() : entries_{{.method = {}, .isWanted = true}} {
    for (const Slotting method : setting::method.values()) {
        entries_.push_back({.method = method,
                            .isWanted = method == Slotting::Search || method == Slotting::Frequency ||
                                        method == Slotting::MinimumIncrement});
    }
}

QString PlanBoard::nameOf(int row) const {
    const PlanEntry& entry = entries_[row];
    const QString unmade = entry.own ? toQt(entry.own->fileName) : tr("Today's slots");
    const QString name = entry.method ? toQt(setting::method.labelOf(*entry.method)) : unmade;
    return entry.edits > 0 ? tr("%1, edited").arg(name) : name;
}

void PlanBoard::follow(const Scenario& scenario, const std::vector<KeptPlan>& kept) {
    const bool isSame =
        std::exchange(isFollowing_, true) &&
        Dependencies{withoutPlans(followed_), scenarioSettings()}.areSameIn(withoutPlans(scenario));
    followed_ = scenario;
    if (isSame) {
        return;
    }
    history_.clear();
    shown_ = 0;
    // Plans from files depend on no setting, so they come back with those that were kept.
    if (std::erase_if(entries_, [](const PlanEntry& entry) { return entry.own != nullptr; }) > 0) {
        Q_EMIT rowsChanged();
    }
    for (PlanEntry& entry : entries_) {
        entry = {.method = entry.method, .isWanted = entry.isWanted};
    }
    comparison_.reset();
    measureNext();
    groups_ = {};
    Q_EMIT reset();
    measureToday(withoutPlans(scenario), kept);
}

void PlanBoard::addOwn(const std::shared_ptr<const SlotList>& list) {
    const MadePlan made = ownPlanOf(*list, comparison_->setup());
    history_.clear(); // Its edits may be those of the plan that this replaces.
    restore({std::string(KeptPlan::fromAFile), list, {}}, made);
    show(static_cast<int>(std::ranges::find(entries_, list, &PlanEntry::own) - entries_.begin()));
    Q_EMIT planEdited();
}

int PlanBoard::rowOf(Slotting method) const {
    return static_cast<int>(std::ranges::find(entries_, method, &PlanEntry::method) - entries_.begin());
}

void PlanBoard::measureToday(const Scenario& scenario, const std::vector<KeptPlan>& kept) {
    setBusy(true);
    const auto work = [this, scenario, kept](const BackgroundJob::Context& context) {
        const auto comparison =
            std::make_shared<const PlanComparison>(prepare(scenario, context.stop()), context.stop());
        const SlottingProblem problem = problemOf(comparison->setup(), comparison->cut(), context.stop());
        context.post([this, comparison, picks = problem.picks(),
                      tours = comparison->toursOf(comparison->orders().later, context.stop())] {
            laterTours_ = tours;
            comparison_ = comparison;
            picks_ = picks;
            entries_.front().result = comparison->today();
            entries_.front().result->dependsOn = comparison->setup().dependsOn;
            entries_.front().net = NetSaving();
            if (countsHours()) { // The rival to beat is then another.
                entries_[rowOf(Slotting::FluidModel)].isWanted = true;
                entries_[rowOf(Slotting::MinimumIncrement)].isWanted = false;
            }
            Q_EMIT reset();
        });
        for (const KeptPlan& plan : kept) {
            try {
                const auto read = plan.method == KeptPlan::fromAFile ? ownPlanOf : planOf;
                context.post(
                    [this, plan, made = read(*plan.list, comparison->setup())] { restore(plan, made); });
            } catch (const InputError& error) {
                context.post([this, why = toQt(error.what())] { Q_EMIT failed(why); });
            }
        }
        context.post([this, groups = findGroupsSoldTogether(problem.orderSet(),
                                                            scenario.settings[setting::patternSupport],
                                                            context.stop())] {
            groups_ = groups;
            Q_EMIT groupsFound();
            runNext();
        });
    };
    job_.start(work, [this](const std::exception& error) {
        Q_EMIT failed(toQt(error.what()));
        runNext();
    });
}

void PlanBoard::restore(const KeptPlan& kept, const MadePlan& made) {
    const bool isOwn = kept.method == KeptPlan::fromAFile;
    const auto isItsRow = [&](const PlanEntry& one) {
        return one.methodKey() == kept.method && (!isOwn || one.own->fileName == kept.list->fileName);
    };
    if (isOwn && std::ranges::none_of(entries_, isItsRow)) {
        entries_.push_back({.method = {}, .own = kept.list});
        Q_EMIT rowsChanged();
    }
    const auto entry = std::ranges::find_if(entries_, isItsRow);
    if (entry != entries_.end()) {
        *entry = {.method = entry->method,
                  .isWanted = true,
                  .result = ScoredPlan{.method = entry->method, .made = made, .dependsOn = kept.dependsOn},
                  .edits = kept.isEdited ? 1 : 0,
                  .own = isOwn ? kept.list : nullptr};
        entry->result->made.notes = isOwn ? made.notes : kept.notes;
        const auto row = static_cast<int>(entry - entries_.begin());
        show(shown_ == 0 ? row : shown_);
        Q_EMIT entryChanged(row);
        measureNext();
    }
}

void PlanBoard::measureNext() {
    const auto entry =
        std::ranges::find_if(entries_, [](const PlanEntry& one) { return one.result && !one.net; });
    isMeasuring_ = entry != entries_.end();
    Q_EMIT busyChanged();
    if (!isMeasuring_) {
        return measuring_.cancel();
    }
    const auto row = static_cast<int>(entry - entries_.begin());
    const auto work = [this, row, comparison = comparison_,
                       made = entry->result->made](const BackgroundJob::Context& context) {
        const ScoredPlan scored = comparison->scored(made, context.stop());
        context.post([this, row, scored, net = netSavingOf(scored, *comparison, context.stop())] {
            entries_[row].result->work = scored.work;
            entries_[row].result->saved = scored.saved;
            entries_[row].net = net;
            Q_EMIT entryChanged(row);
            measureNext();
        });
    };
    measuring_.start(work, [this](const std::exception& error) {
        isMeasuring_ = false;
        Q_EMIT busyChanged();
        Q_EMIT failed(toQt(error.what()));
    });
}

/// From the bottom of the list, which leaves the long search at its top for last.
void PlanBoard::runNext() {
    int row = static_cast<int>(entries_.size()) - 1;
    while (row > 0 && (!entries_[row].isWanted || entries_[row].result || !entries_[row].failure.isEmpty())) {
        --row;
    }
    if (row == 0 || !comparison_) {
        setBusy(false);
        return;
    }
    hurry_ = {};
    sinceStart_.start();
    setBusy(true, row);
    const auto work = [this, row, comparison = comparison_, method = entries_[row].method.value(),
                       hurry = hurry_.get_token()](const BackgroundJob::Context& context) {
        const ScoredPlan result =
            comparison->make(method, context.stop(), hurry, [&](const Plan& plan, Metres walking) {
                context.post([this, row, plan, walking] { takeProgress(row, plan, walking); });
            });
        context.post([this, row, result, net = netSavingOf(result, *comparison, context.stop())] {
            entries_[row].result = result;
            entries_[row].net = net;
            takeProgress(row, {}, result.work.earlier.distance);
            Q_EMIT planMade();
            runNext();
        });
    };
    job_.start(work, [this, row](const std::exception& error) {
        entries_[row].failure = toQt(error.what());
        Q_EMIT failed(entries_[row].failure);
        runNext();
    });
}

void PlanBoard::takeProgress(int row, const Plan& plan, Metres walking) {
    PlanEntry& entry = entries_[row];
    const bool isFirstSign = entry.underWay.size() == 0 && entry.convergence.isEmpty();
    entry.underWay = plan;
    if (!entry.result || !entry.convergence.isEmpty()) {
        const double saved = percentSaved(walking, comparison_->today().work.earlier.distance);
        // The finished plan may fit these orders less closely than one on the way, and the curve ends on it.
        const double shown = entry.result || entry.convergence.isEmpty()
                                 ? saved
                                 : std::max(saved, entry.convergence.back().y());
        entry.convergence.append({static_cast<double>(sinceStart_.elapsed()) / 1000, shown});
    }
    if (isFirstSign && history_.count() == 0) {
        show(row);
    }
    Q_EMIT entryChanged(row);
}

void PlanBoard::setWanted(int row, bool wanted) {
    PlanEntry& entry = entries_[row];
    entry.isWanted = wanted;
    entry.failure.clear();
    if (row == running_ && !wanted) {
        job_.cancel();
        entry = {.method = entry.method};
        show(shown_ == row ? 0 : shown_);
        runNext();
    } else if (!busy_) {
        runNext();
    }
    Q_EMIT entryChanged(row);
}

void PlanBoard::stop() {
    const bool hasPlanSoFar = running_ > 0 && entries_[running_].plan() != nullptr;
    for (int row = 1; row < std::ssize(entries_); ++row) {
        if (entries_[row].isWanted && !entries_[row].result && row != running_) {
            setWanted(row, false);
        }
    }
    if (hasPlanSoFar) {
        hurry_.request_stop();
    } else if (running_ > 0) {
        setWanted(running_, false);
    }
}

void PlanBoard::setBusy(bool busy, int row) {
    busy_ = busy;
    for (const int changed : {std::exchange(running_, row), row}) {
        if (changed >= 0) {
            Q_EMIT entryChanged(changed);
        }
    }
    Q_EMIT busyChanged();
}

void PlanBoard::show(int row) {
    if (row != shown_ && entries_[row].plan() != nullptr) {
        shown_ = row;
        Q_EMIT shownChanged();
    }
}

bool PlanBoard::allows(const Swap& swap) const {
    const Plan& plan = entries_[shown_].result->made.plan;
    const auto admits = [&](SlotId slot, SkuId sku, SkuId leaving) {
        std::vector<SkuId> others = plan.ids().toVector();
        std::erase_if(others, [&](SkuId other) { return plan[other] != slot; });
        return sku == noSku || comparison_->setup().rules.allow(sku, slot, others, leaving);
    };
    const auto isTouched = [&](const SkuSlot& facing) {
        return facing.slot == swap.to || facing.sku == swap.sku || facing.sku == swap.displaced;
    };
    return std::ranges::none_of(entries_[shown_].furtherSlots(), isTouched) &&
           admits(swap.to, swap.sku, swap.displaced) && admits(plan[swap.sku], swap.displaced, swap.sku);
}

Metres PlanBoard::walkingAddedBy(const Swap& swap) const {
    return walkingChange(entries_[shown_].result->made.plan, swap, laterTours_,
                         *comparison_->model().forSearching().router());
}

void PlanBoard::apply(const Swap& swap) {
    history_.push(new Edit(*this, swap));
}

} // namespace reslot::ui
