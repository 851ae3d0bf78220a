#include "ui/views/advice/sheet/sheet_page.h"

#include "core/methods/slotting/slotting_methods.h"
#include "core/scenario/floor_edits.h"
#include "core/scenario/proposal.h"
#include "core/simulation/advice/put_away.h"
#include "core/simulation/plans/move_planning.h"
#include "ui/kit/charts/legend.h"
#include "ui/kit/charts/line_chart.h"
#include "ui/kit/theme/format.h"
#include "ui/kit/theme/typeface.h"
#include "ui/kit/widgets/action_button.h"
#include "ui/kit/widgets/elided_label.h"
#include "ui/kit/widgets/figure_tile.h"
#include "ui/kit/widgets/file_dialogs.h"
#include "ui/kit/widgets/jump_slider.h"
#include "ui/kit/widgets/layouts.h"
#include "ui/kit/widgets/list_table.h"
#include "ui/parts/floor/floor_tools.h"
#include "ui/parts/reports/issue_button.h"
#include "ui/parts/reports/move_reports.h"
#include "ui/parts/reports/saving_words.h"
#include "ui/views/advice/sheet/crew_bar.h"
#include "ui/views/advice/sheet/sheet_floor.h"

#include <QComboBox>
#include <QPushButton>

namespace reslot::ui {

SheetPage::SheetPage(Document& document, QWidget* parent)
    : JobPage(document, parent), source_(new QComboBox), extent_(new JumpSlider),
      extentLabel_(new ElidedLabel), verdict_(paragraphLabel("sheetVerdict")), remark_(ElidedLabel::faint()),
      tools_(new QWidget), stepLabel_(new ElidedLabel), floor_(new SheetFloor(viewport_)),
      legend_(new Legend([this] { return floor_->key(); })),
      curve_(new LineChart(tr("What moves saved on past orders"), tr("Moves"), tr("% saved"))),
      exports_(new QWidget), issue_(new IssueButton(tr("Save the move sheet…"), document)),
      crew_(new CrewBar(document)), strike_(new QPushButton(tr("Leave this move out"))) {
    auto* figures = new QHBoxLayout;
    for (FigureTile*& tile : tiles_) {
        tile = new FigureTile({}, {});
        figures->addWidget(tile, 1);
    }
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->addLayout(figures);
    remark_->setObjectName("sheetRemark");
    column->addWidget(verdict_);
    column->addWidget(remark_);
    column->addWidget(makeChooser());
    column->addWidget(split(Qt::Horizontal,
                            split(Qt::Vertical, makeFloorCard(), curve_, 13 * fontMetrics().height()),
                            makeSheetCard(), fontMetrics().horizontalAdvance(u'0') * 80),
                      1);

    connect(source_, &QComboBox::activated, this, &SheetPage::startAgain);
    connect(extent_, &QSlider::valueChanged, this, &SheetPage::showPoint);
    connect(extent_, &QSlider::valueChanged, this, &SheetPage::keepChoice);
    connect(extent_, &QSlider::sliderReleased, this, &SheetPage::keepChoice);
    connect(curve_, &LineChart::clicked, this, [this](double moves) {
        if (extent_->isEnabled()) {
            extent_->setValue(static_cast<int>(plan_->at(std::lround(moves)).moves));
        }
    });
    connect(floor_, &SheetFloor::stepChanged, this, &SheetPage::showStep);
}

SheetPage::~SheetPage() {
    deleteChildWidgets(*this);
}

SheetPage::Source SheetPage::source() const {
    return static_cast<Source>(source_->currentData().toInt());
}

void SheetPage::offer(Source source, const QString& text) {
    const int known = source_->findData(static_cast<int>(source));
    if (text.isEmpty()) {
        source_->setCurrentIndex(source_->currentIndex() == known ? 0 : source_->currentIndex());
        source_->removeItem(known);
    } else if (known >= 0) {
        source_->setItemText(known, text);
    } else {
        source_->addItem(text, static_cast<int>(source));
    }
}

QWidget* SheetPage::makeChooser() {
    offer(Source::BestMoves, tr("The best moves"));
    source_->setObjectName("sheetSource");
    source_->setAccessibleName(tr("Which moves"));
    source_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    source_->setToolTip(plainToolTip(
        tr("The best moves are searched for each of several numbers, so a longer sheet may move other SKUs "
           "than a shorter one. For the way to a whole plan, choose Move sheet in the Plan view.")));
    extent_->setObjectName("extent");
    extent_->setAccessibleName(tr("How many moves"));
    extentLabel_->setFixedWidth(
        fontMetrics().horizontalAdvance(tr("%1 of %2 moves").arg("00,000", "00,000")));
    auto* chooser = new QWidget;
    auto* row = new QHBoxLayout(chooser);
    row->setContentsMargins(0, 0, 0, 0);
    row->addWidget(source_);
    row->addWidget(extent_, 1);
    row->addWidget(extentLabel_);
    return chooser;
}

QWidget* SheetPage::makeFloorCard() {
    stepLabel_->setFont(styled(font(), TextStyle::Heading));
    auto* heading = new QHBoxLayout(tools_);
    heading->setContentsMargins(2, 0, 0, 0);
    heading->addWidget(stepLabel_, 1);
    QToolButton* play = addActionButton(*tools_, "play-fill", tr("&Play"), Qt::Key_Space,
                                        [this] { floor_->setPlaying(!floor_->isPlaying()); });
    play->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    connect(floor_, &SheetFloor::playingChanged, play, [this, play] {
        dress(*play->defaultAction(), floor_->isPlaying() ? "pause-fill" : "play-fill",
              floor_->isPlaying() ? tr("&Pause") : tr("&Play"));
    });
    addZoomButtons(*tools_, viewport_);
    curve_->setToolTip(source_->toolTip());
    return cardOf({tools_, floor_, legend_}, 1);
}

QWidget* SheetPage::makeSheetCard() {
    table_ = listOf(steps_);
    table_->setObjectName("stepList");
    table_->setAccessibleName(tr("The move sheet"));

    connect(table_->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            [this](const QItemSelection& rows) {
                strike_->setEnabled(!rows.isEmpty() && showsBestMoves());
                if (!rows.isEmpty() && static_cast<std::size_t>(rows.front().top()) != floor_->stepsDone()) {
                    floor_->goTo(rows.front().top());
                }
            });
    auto* row = new QHBoxLayout(exports_);
    row->setContentsMargins(0, 0, 0, 0);
    auto* saveTheCase = new QPushButton(tr("Save a report…"));
    saveTheCase->setObjectName("saveCase");
    issue_->setObjectName("saveSheet");
    row->addWidget(issue_, 1);
    row->addWidget(saveTheCase, 1);
    connect(saveTheCase, &QPushButton::clicked, this, [this] {
        // The dialog lets other work arrive, which must not change what is saved.
        askAndSave(*this, tr("Save a report"), tr("case.pdf"), {tr("For printing (*.pdf)")},
                   [plan = plan_, upTo = point()](const QString& path) { saveCase(*plan, upTo, path); });
    });
    strike_->setObjectName("strikeOut");
    strike_->setEnabled(false);
    strike_->setToolTip(plainToolTip(
        tr("Pins the SKU of the selected step where it is, and plans the rest again. Undo takes it back.")));
    connect(strike_, &QPushButton::clicked, this, &SheetPage::strikeOut);
    return cardOf({exports_, crew_, table_, strike_}, 2);
}

void SheetPage::strikeOut() {
    if (const QModelIndexList rows = table_->selectionModel()->selectedRows(); !rows.isEmpty()) {
        const std::string sku = steps_.lineAt(rows.front().row()).sku;
        document().change(withPinToggled(document().scenario().settings, sku), tr("Leave a move out"));
        struck_ = {toQt(sku), document().scenario().settings};
    }
}

const StopValue& SheetPage::point() const {
    return plan_->at(extent_->value());
}

void SheetPage::aimAt(std::shared_ptr<const SlotList> plan) {
    target_ = {std::move(plan), {withoutPlans(document().setup()->scenario), document().setup()->dependsOn}};
    offer(Source::ToPlan, tr("The way to: %1").arg(toQt(target_->plan->fileName)));
    source_->setCurrentIndex(source_->findData(static_cast<int>(Source::ToPlan)));
    startAgain();
}

bool SheetPage::haveSameResults(const Scenario& before, const Scenario& now) const {
    return before.name == now.name &&
           hasOtherProgramme(now) == (source_->findData(static_cast<int>(Source::Programme)) >= 0);
}

bool SheetPage::hasOtherProgramme(const Scenario& scenario) const {
    const std::shared_ptr<const PromisedProgramme> latest =
        document().adviceMemory().promises.latestForDataOf(scenario);
    return latest && !latest->after.formsToursLike(latest->before);
}

bool SheetPage::isProgrammeOutOfDate() const {
    const Scenario scenario = withoutPlans(document().scenario());
    const auto& promises = document().adviceMemory().promises;
    const std::shared_ptr<const PromisedProgramme> latest = promises.latestForDataOf(scenario);
    return latest && showsBestMoves() && !isGrowing_ &&
           latest->after.formsToursLike(WayOfWorking::from(plan_->setup->settings())) &&
           !promises.known(point().moves, scenario);
}

void SheetPage::followWithoutWork() {
    if (showsBestMoves() && !extent_->isSliderDown()) {
        showChoice();
        showRemark();
    }
}

void SheetPage::keepChoice() {
    if (plan_ && showsBestMoves() && !extent_->isSliderDown() && point().moves > 0 &&
        point().moves != plan_->chosenBy(document().scenario().settings).moves) {
        document().change(setting::sheetMoves, static_cast<int>(point().moves));
    }
}

void SheetPage::showChoice() {
    if (plan_) {
        extent_->setValue(static_cast<int>((plan_->kind == SheetKind::PutAway
                                                ? plan_->suggested()
                                                : plan_->chosenBy(document().scenario().settings))
                                               .moves));
    }
}

JobPage::Work SheetPage::workFor(const Scenario& scenario) {
    if (target_ && !target_->dependencies.areSameIn(scenario)) {
        target_.reset();
        offer(Source::ToPlan, {});
    }
    const std::size_t newSkus = newSkusIn(*document().setup()).size();
    offer(Source::PutAway,
          newSkus > 0 ? tr("Put away %1").arg(toQt(counted(newSkus, "new SKU"))) : QString());
    const bool wasOffered = source_->findData(static_cast<int>(Source::Programme)) >= 0;
    offer(Source::Programme, hasOtherProgramme(scenario) ? tr("The moves of the programme") : QString());
    if (!wasOffered && hasOtherProgramme(scenario) && source() == Source::BestMoves) {
        source_->setCurrentIndex(source_->findData(static_cast<int>(Source::Programme)));
    }
    issue_->setMayBeginAProgramme(showsBestMoves());
    showPlan(nullptr); // Moves for another scenario must not be saved.
    const std::shared_ptr<const SlotList> target =
        target_ && source() == Source::ToPlan ? target_->plan : nullptr;
    return [this, today = scenario, target, chosen = source(),
            doing = activity()](const BackgroundJob::Context& context) {
        const auto show = [&](const std::shared_ptr<const MovePlan>& shown, bool isFinished) {
            context.post([this, shown, isFinished] {
                isGrowing_ = !isFinished;
                showPlan(shown);
                showChoice();
                // A sheet that is still growing is only to be looked at.
                exports_->setEnabled(isFinished);
                extent_->setEnabled(isFinished);
                unveil();
            });
        };
        const auto onSheet = [&](const MovePlan& soFar, std::size_t most) {
            reportProgress(context, doing, soFar.sheets.size(), most);
            if (soFar.curve.size() > 1) {
                show(std::make_shared<const MovePlan>(
                         withFirstPromiseOver(Horizon::of(*soFar.setup), soFar, context.stop())),
                     false);
            }
        };
        const std::shared_ptr<const Setup> setup = prepare(today, context.stop());
        if (chosen == Source::PutAway) {
            return show(
                std::make_shared<const MovePlan>(planPutAway(newSkusIn(*setup), setup, context.stop())),
                true);
        }
        if (!target) {
            const auto sheetOf = chosen == Source::Programme ? sheetOfTheProgramme : sheetForToday;
            return show(sheetOf(setup, document().adviceMemory(), context.stop(), onSheet), true);
        }
        show(std::make_shared<const MovePlan>(planMovesTo(planOf(*target, *setup), setup, context.stop())),
             true);
    };
}

void SheetPage::showPlan(std::shared_ptr<const MovePlan> plan) {
    steps_.show(nullptr);
    strike_->setEnabled(false);
    plan_ = std::move(plan);
    floor_->setPlan(plan_);
    legend_->update();
    exports_->setEnabled(plan_ != nullptr);
    extent_->setEnabled(plan_ != nullptr);
    if (!plan_) {
        stepLabel_->clear();
        curve_->setLines({}, 4);
        curve_->setMark(std::nullopt);
        extentLabel_->clear();
        remark_->clear();
        verdict_->clear();
        std::ranges::for_each(tiles_, [](FigureTile* tile) { tile->setFigure("–", {}); });
        return;
    }
    viewport_.setFloorBounds(FloorShapes(*plan_->setup->floor).bounds());
    QList<QPointF> points;
    for (const StopValue& point : plan_->curve) {
        points.append({static_cast<double>(point.moves), plan_->percentSavedAt(point)});
    }

    curve_->setLines({{{}, &Colours::policy, points}}, std::max(points.back().x(), 4.0));
    const QSignalBlocker blocker(extent_);
    extent_->setRange(0, static_cast<int>(plan_->curve.back().moves));
    showPoint();
}

void SheetPage::showRemark() {
    if (!plan_) {
        return;
    }
    if (isProgrammeOutOfDate()) {
        remark_->setText(
            tr("This changes the programme. Open Summary again before you save the sheet, so that Follow-up "
               "can check the whole programme."));
        return;
    }
    const QString basis = source() == Source::Programme
                              ? tr("Made and counted for the programme's batching and zones.") + "  ·  "
                              : QString();
    remark_->setText(basis + SavingWords::remarkOn(*plan_, point()));
}

void SheetPage::showPoint() {
    if (!plan_) {
        return;
    }
    QStringList assumptions;
    std::ranges::transform(plan_->assumptions(), std::back_inserter(assumptions), toQt);
    const std::array<SavingWords::Figure, 4> figures = SavingWords::of(*plan_, point());
    for (std::size_t tile = 0; tile < tiles_.size(); ++tile) {
        tiles_.at(tile)->setTitle(figures.at(tile).title, assumptions.join(u'\n'));
        tiles_.at(tile)->setFigure(
            figures.at(tile).figure, figures.at(tile).detail,
            tile == 0 && point().saved.isBeyondChance() && !isGrowing_
                ? FigureTile::toneOf(std::max(plan_->promiseAt(point()).netHours.low, 0.0))
                : FigureTile::Tone::Plain);
    }
    extentLabel_->setText(
        tr("%1 of %2 moves").arg(Format::count(point().moves), Format::count(plan_->curve.back().moves)));
    curve_->setMark(LineChart::Mark{{static_cast<double>(point().moves), plan_->percentSavedAt(point())},
                                    tr("your choice: click the curve to change it")});
    const QString struck =
        struck_ && document().scenario().settings == struck_->second
            ? tr("%1 stays where it is, and the sheet was worked out again.").arg(struck_->first) + ' '
            : QString();
    verdict_->setText((isGrowing_ ? tr("Still searching, so these figures will change.") + ' ' : struck) +
                      toQt(plan_->verdictOn(point())) + ' ' +
                      (plan_->kind == SheetKind::PutAway
                           ? QString()
                           : tr("Measured on the orders %1.")
                                 .arg(toQt(datesOf(plan_->measuredOn, *plan_->setup->orders)))));
    curve_->setVisible(plan_->kind != SheetKind::PutAway);
    showRemark();
    issue_->offer(plan_, point());
    strike_->setEnabled(false);
    steps_.show(plan_.get(), point());
    crew_->showSheet(steps_.sheet());
    fitColumnsToCodes();
    floor_->setPlaying(false);
    floor_->showSheet(steps_.sheet());
}

void SheetPage::fitColumnsToCodes() {
    for (const int column : {StepTable::FromColumn, StepTable::ToColumn}) {
        const int before = table_->columnWidth(column);
        table_->resizeColumnToContents(column);
        table_->setColumnWidth(column, std::max(before, table_->columnWidth(column)));
    }
}

void SheetPage::showStep() {
    const std::size_t done = floor_->stepsDone();
    if (done < steps_.sheet().steps.size()) {
        table_->selectRow(static_cast<int>(done));
        stepLabel_->setText(
            tr("Step %1 of %2").arg(Format::count(done + 1), Format::count(steps_.sheet().steps.size())));
    } else {
        table_->clearSelection();
        stepLabel_->setText(done == 0 ? tr("Today") : tr("After the moves"));
    }
}

} // namespace reslot::ui
