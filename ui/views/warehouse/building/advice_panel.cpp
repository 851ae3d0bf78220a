#include "ui/views/warehouse/building/advice_panel.h"

#include "core/io/documents/building_file.h"
#include "core/io/export/sequence_file.h"
#include "core/io/files/files.h"
#include "core/scenario/proposal.h"
#include "core/simulation/layouts/best_depot.h"
#include "core/simulation/plans/plan_comparison.h"
#include "ui/kit/theme/format.h"
#include "ui/kit/theme/typeface.h"
#include "ui/kit/widgets/file_dialogs.h"
#include "ui/views/warehouse/building/what_if_dialog.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace reslot::ui {

AdvicePanel::AdvicePanel(Document& document, Draft& draft, QWidget* parent)
    : QWidget(parent), document_(document), draft_(draft), advice_(plainLabel()) {
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(3);
    advice_->setObjectName("buildingAdvice");
    advice_->setWordWrap(true);
    column->addWidget(advice_);
    saveSequence_ = addButton("saveSequence", tr("Save the sequence…"),
                              tr("As a table of locations and their numbers."), &AdvicePanel::keepSequence);
    depot_ = addButton("bestDepot", tr("Best depot"),
                       tr("Move the start and the end to where today's picks would take the least walking."),
                       &AdvicePanel::findDepot);
    findSequence_ =
        addButton("bestSequence", tr("Best sequence"),
                  tr("Propose an order in which your system should list the locations of a tour."),
                  &AdvicePanel::findSequence);
    auto* row = new QHBoxLayout;
    column->removeWidget(depot_);
    column->removeWidget(findSequence_);
    row->addWidget(depot_);
    row->addWidget(findSequence_);
    column->addLayout(row);
    compare_ =
        addButton("whatIf", tr("Compare with today's floor…"),
                  tr("Play both on the same orders, each with its own best slots."), &AdvicePanel::compare);
    use_ = addButton("useBuilding", tr("Use this building"), tr("Every view then works on it."),
                     &AdvicePanel::use);
    use_->setFont(styled(font(), TextStyle::Heading));
    connect(&draft, &Draft::changed, this, &AdvicePanel::followDraft);
    connect(&draft, &Draft::surveyed, this, &AdvicePanel::followDraft);
    showAdvice({});
}

QPushButton* AdvicePanel::addButton(const QString& name, const QString& text, const QString& help,
                                    void (AdvicePanel::*command)()) {
    auto* button = new QPushButton(text);
    button->setObjectName(name);
    button->setToolTip(plainToolTip(help));
    connect(button, &QPushButton::clicked, this, command);
    layout()->addWidget(button);
    return button;
}

void AdvicePanel::followDraft() {
    if (advised_ && advised_ != draft_.shared()) {
        advised_.reset();
        stop();
        showAdvice({});
    }
    const bool isSound = draft_.survey().floor != nullptr;
    const bool isInUse = document_.scenario().building == draft_.shared();
    depot_->setEnabled(isSound);
    findSequence_->setEnabled(isSound);
    // A layout that has no room for today's stock where it stands can still be tried.
    compare_->setEnabled(!draft_.isUntouched() && (isSound || !draft_.leftOver().empty()));
    use_->setEnabled(isSound && !isInUse);
    use_->setText(isInUse ? tr("This building is in use") : tr("Use this building"));
}

Scenario AdvicePanel::drafted() const {
    return withBuilding(document_.scenario(), draft_.shared());
}

void AdvicePanel::start(const QString& doing,
                        const std::function<std::function<void()>(const std::stop_token&)>& work) {
    showAdvice({});
    advised_ = draft_.shared();
    isBusy_ = true;
    Q_EMIT started(doing);
    job_.start(
        [this, work](const BackgroundJob::Context& context) {
            context.post([this, then = work(context.stop())] {
                stop();
                then();
            });
        },
        [this](const std::exception& error) {
            stop();
            Q_EMIT failed(toQt(error.what()));
        });
}

void AdvicePanel::stop() {
    job_.cancel();
    if (isBusy_) {
        isBusy_ = false;
        Q_EMIT ended();
    }
}

void AdvicePanel::showAdvice(const QString& text) {
    sequence_.reset();
    saveSequence_->hide();
    advice_->setText(text);
    advice_->setVisible(!text.isEmpty());
}

void AdvicePanel::use() {
    try {
        requireStorable(draft_.building());
        document_.adopt(drafted(), tr("Use the building"));
    } catch (const InputError& error) {
        Q_EMIT failed(toQt(error.what()));
    }
}

void AdvicePanel::compare() {
    // Generated orders may have been cut down to fit the draft, and must be the same on both.
    Scenario today = withoutPlans(document_.scenario());
    today.settings = drafted().settings;
    (new WhatIfDialog({today, drafted()}, this))->open();
}

void AdvicePanel::findDepot() {
    start(tr("Trying depots"), [this, scenario = drafted()](const std::stop_token& stop) {
        return [this, advice = adviseOnDepot(scenario, stop)] {
            const double saved = percentSaved(advice.walking.policy, advice.walking.baseline);
            if (saved > 0) {
                draft_.edit(tr("Move the depot"), [&](Building& building, Selected& selected) {
                    building = *advice.building;
                    selected = {building.parts.size() - 1};
                });
            }
            advised_ = draft_.shared();
            showAdvice(saved > 0 ? tr("With the start and the end both here, the later orders take %1 less "
                                      "walking, before any new plan.")
                                       .arg(Format::percent(saved))
                                 : tr("No better place for the depot was found."));
        };
    });
}

void AdvicePanel::findSequence() {
    start(tr("Trying sequences"), [this, scenario = draft_.isUntouched() ? document_.scenario() : drafted()](
                                      const std::stop_token& stop) {
        return [this, found = std::make_shared<const SequenceProposal>(proposeSequence(scenario, stop))] {
            const double saved = percentSaved(found->proposed, found->today);
            showAdvice(saved > 0 ? tr("Another pick sequence saves %1 of the walking on the later orders. "
                                      "Shortest routes would save %2.")
                                       .arg(Format::percent(saved),
                                            Format::percent(percentSaved(found->shortest, found->today)))
                                 : tr("No better pick sequence was found."));
            sequence_ = found;
            saveSequence_->setVisible(saved > 0);
        };
    });
}

void AdvicePanel::keepSequence() {
    askAndSave(*this, tr("Save the sequence"), tr("sequence.csv"), {tr("Table (*.csv)")},
               [found = sequence_](const QString& path) { saveSequence(*found, path); });
}

} // namespace reslot::ui
