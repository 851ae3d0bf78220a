#include "ui/views/plan/plan_page.h"

#include "core/io/documents/plan_file.h"
#include "core/io/documents/scenario_file.h"
#include "core/io/import/slot_reader.h"
#include "core/scenario/proposal.h"
#include "ui/kit/charts/legend.h"
#include "ui/kit/charts/line_chart.h"
#include "ui/kit/charts/stacked_bars.h"
#include "ui/kit/theme/format.h"
#include "ui/kit/theme/typeface.h"
#include "ui/kit/widgets/elided_label.h"
#include "ui/kit/widgets/file_dialogs.h"
#include "ui/kit/widgets/layouts.h"
#include "ui/parts/floor/floor_tools.h"
#include "ui/parts/floor/sku_search.h"
#include "ui/parts/results/hour_words.h"
#include "ui/views/plan/groups_card.h"
#include "ui/views/plan/objectives_panel.h"
#include "ui/views/plan/plan_choices.h"
#include "ui/views/plan/plan_floor.h"
#include "ui/views/plan/plan_pair.h"

#include <QComboBox>
#include <QEvent>
#include <QFileDialog>
#include <QTabWidget>

namespace reslot::ui {

PlanPage::PlanPage(Document& document, QWidget* parent)
    : Page(parent), document_(document), tools_(new QWidget), title_(new ElidedLabel),
      remark_(ElidedLabel::faint()), search_(new SkuSearch), floor_(new PlanFloor(board_, viewport_)),
      legend_(new Legend([this] { return floor_->key(); })),
      convergence_(new LineChart(tr("Progress of the optimisers, on the earlier orders"), tr("Seconds"),
                                 tr("% saved"))),
      objectives_(new ObjectivesPanel(board_)),
      hours_(new StackedBars(tr("Hours on the later orders, not counting the moves"))),
      charts_(new QTabWidget) {
    convergence_->setObjectName("convergence");
    convergence_->setRemark(tr("A curve may fall at its end, when the plan is adjusted for future orders"));
    auto* choices = new PlanChoices(board_);
    auto* groups = new GroupsCard(board_);
    charts_->setObjectName("planCharts");
    charts_->setDocumentMode(true);
    charts_->addTab(convergence_, tr("Walking"));
    charts_->addTab(objectives_, tr("Weighted objectives"));
    hours_->setObjectName("planHours");
    charts_->addTab(hours_, tr("Hours"));
    charts_->setTabVisible(charts_->indexOf(hours_), false);
    QWidget* top = split(Qt::Horizontal, makeFloorCard(),
                         split(Qt::Vertical, choices, groups, fontMetrics().height() * 8),
                         fontMetrics().horizontalAdvance(u'0') * 76);
    workbench_ = split(Qt::Vertical, top, charts_, fontMetrics().height() * 15);
    fill(*this, {workbench_}, 0);

    connect(objectives_, &ObjectivesPanel::failed, this, &PlanPage::failed);
    connect(objectives_, &ObjectivesPanel::progressed, this, &PlanPage::progressed);
    connect(objectives_, &ObjectivesPanel::idle, this, &PlanPage::idle);
    connect(&document, &Document::changed, this, &PlanPage::followDocument);
    connect(&board_, &PlanBoard::reset, this, &PlanPage::showComparison);
    connect(&board_, &PlanBoard::entryChanged, this, &PlanPage::showConvergence);
    connect(&board_, &PlanBoard::entryChanged, this, &PlanPage::showHours);
    connect(&board_, &PlanBoard::failed, this, &PlanPage::failed);
    const auto showTitle = [this] { title_->setText(board_.nameOf(board_.shownRow())); };
    connect(&board_, &PlanBoard::reset, this, showTitle);
    connect(&board_, &PlanBoard::shownChanged, this, showTitle);
    connect(&board_, &PlanBoard::entryChanged, this, showTitle);
    connect(choices, &PlanChoices::playRequested, this, &PlanPage::play);
    connect(choices, &PlanChoices::sheetRequested, this,
            [this] { Q_EMIT sheetRequested(listOf(board_.shownRow())); });
    connect(&document, &Document::switched, &board_, &PlanBoard::forget);
    connect(&board_, &PlanBoard::planMade, this, &PlanPage::keepPlans);
    connect(&board_, &PlanBoard::planEdited, this, &PlanPage::keepPlans);
    connect(&board_, &PlanBoard::planEdited, &document, &Document::notePlanEdited);
    connect(&board_.history(), &QUndoStack::indexChanged, this, &Page::editsChanged);
    connect(choices, &PlanChoices::saveRequested, this, &PlanPage::savePlan);
    connect(choices, &PlanChoices::ownPlanRequested, this, &PlanPage::addOwnPlan);
    connect(groups, &GroupsCard::chosen, floor_, &PlanFloor::lightUp);
    connect(floor_, &PlanFloor::remarked, this, &PlanPage::showRemark);
    connect(search_, &SkuSearch::found, this,
            [this](SkuId sku) { floor_->lightUp(sku == noSku ? std::vector<SkuId>() : std::vector{sku}); });
}

PlanPage::~PlanPage() {
    board_.history().disconnect(this);
    deleteChildWidgets(*this);
}

bool PlanPage::isBusy() const {
    return board_.isBusy() || objectives_->isBusy();
}

void PlanPage::stop() {
    objectives_->stop();
}

void PlanPage::startAgain() {
    objectives_->startAgain();
}

void PlanPage::illustrate(const LessonStep& step, LessonPhase phase) {
    if (pair_ == nullptr) {
        pair_ = new PlanPair(board_, viewport_);
        layout()->addWidget(pair_);
    }
    workbench_->hide();
    pair_->illustrate(step, phase == LessonPhase::Revealed);
}

void PlanPage::endLesson() {
    delete std::exchange(pair_, nullptr);
    workbench_->show();
}

QWidget* PlanPage::makeFloorCard() {
    title_->setFont(styled(font(), TextStyle::Heading));
    remark_->setObjectName("planRemark");
    search_->setMaximumWidth(200);
    auto* heading = new QHBoxLayout(tools_);
    heading->setContentsMargins(2, 0, 0, 0);
    heading->addWidget(title_, 1);
    addZoomButtons(*tools_, viewport_);
    heading->addWidget(search_, 1);
    search_->addShortcutTo(*tools_);

    auto* colouring = new QComboBox;
    colouring->setObjectName("planColouring");
    colouring->setAccessibleName(tr("Colour by"));
    colouring->addItems({tr("Picks"), tr("Sharing"), tr("ABC class")});
    heading->insertWidget(1, colouring);
    connect(colouring, &QComboBox::currentIndexChanged, this, [this](int index) {
        floor_->setColourBy(static_cast<PlanFloor::ColourBy>(index));
        legend_->update();
    });
    return cardOf({tools_, remark_, floor_, legend_}, 2);
}

void PlanPage::showEvent(QShowEvent* /*event*/) {
    followDocument();
}

void PlanPage::followDocument() {
    if (isVisible() && document_.setup()) {
        board_.follow(document_.setup()->scenario, document_.entry().plans);
    }
}

void PlanPage::showComparison() {
    const PlanComparison* comparison = board_.comparison();
    search_->setCatalog(comparison != nullptr ? &comparison->setup().catalog : nullptr);
    if (comparison != nullptr) {
        viewport_.setFloorBounds(FloorShapes(*comparison->setup().floor).bounds());
        if (const int tab = charts_->indexOf(hours_); charts_->isTabVisible(tab) != board_.countsHours()) {
            charts_->setTabVisible(tab, board_.countsHours());
            charts_->setCurrentIndex(board_.countsHours() ? tab : 0);
        }
    }
    legend_->update();
    showRemark({});
    showConvergence();
    showHours();
}

void PlanPage::showHours() {
    std::vector<std::pair<QString, TimeByTask>> times;
    for (int row = 0; board_.countsHours() && row < std::ssize(board_.entries()); ++row) {
        if (const PlanEntry& entry = board_.entries()[row]; entry.isWanted && entry.result && entry.net) {
            times.emplace_back(board_.nameOf(row),
                               board_.comparison()->model().labour.timeByTask(entry.result->work.later));
        }
    }
    HourWords::showAsBars(times, *hours_);
}

void PlanPage::showConvergence() {
    std::vector<LineChart::Line> lines;
    double end = 1;
    for (int row = 0; row < std::ssize(board_.entries()); ++row) {
        if (const PlanEntry& entry = board_.entries()[row]; entry.isWanted && !entry.convergence.isEmpty()) {
            lines.push_back({board_.nameOf(row),
                             entry.method == Slotting::Search ? &Colours::policy : &Colours::baseline,
                             entry.convergence});
            end = std::max(end, entry.convergence.back().x());
        }
    }
    convergence_->setLines(lines, end);
}

void PlanPage::showRemark(const QString& remark) {
    remark_->setForegroundRole(remark.isEmpty() ? QPalette::PlaceholderText : QPalette::WindowText);
    remark_->setText(remark.isEmpty() ? tr("Drag a SKU to another slot to see what that changes.") : remark);
}

std::shared_ptr<const SlotList> PlanPage::listOf(int row) const {
    const Setup& setup = board_.comparison()->setup();
    SlotList list = slotListOf(
        stockOf(setup.floor, *board_.entries()[row].plan(), board_.entries()[row].furtherSlots()), setup);
    list.fileName = board_.nameOf(row).toStdString();
    return std::make_shared<const SlotList>(std::move(list));
}

void PlanPage::play(int leftRow, int rightRow) {
    document_.adopt(playingPlans(document_.scenario(), {listOf(leftRow), listOf(rightRow)},
                                 static_cast<int>(board_.comparison()->cut())),
                    tr("Play plans"));
    Q_EMIT playing();
}

void PlanPage::savePlan() {
    askAndSave(*this, tr("Save plan"), tr("plan.csv"), {tr("Table (*.csv)")},
               [this, plan = listOf(board_.shownRow()),
                setup = board_.comparison()->sharedSetup()](const QString& path) {
                   refuseToOverwriteInput(path, document_.scenario());
                   refuseMisleadingName(path, {"csv"});
                   OutputFile file(path);
                   writePlan(*plan, *setup, file);
               });
}

void PlanPage::addOwnPlan() try {
    const QString path =
        QFileDialog::getOpenFileName(this, tr("Add your own plan"), {},
                                     tr("Tables (*.csv *.tsv *.txt *.xlsx *.xls *.ods);;All files (*)"));
    if (!path.isEmpty() && board_.comparison() != nullptr) {
        board_.addOwn(std::make_shared<const SlotList>(readSlots(path, {})->list));
        showRemark(toQt(board_.entries()[board_.shownRow()].result.value().made.notes.back()));
    }
} catch (const InputError& error) {
    Q_EMIT failed(toQt(error.what()));
}

void PlanPage::keepPlans() {
    std::vector<KeptPlan> plans;
    for (int row = 0; row < std::ssize(board_.entries()); ++row) {
        if (const PlanEntry& entry = board_.entries()[row]; entry.result && (row > 0 || entry.edits > 0)) {
            SlotList list = *listOf(row);
            if (entry.own) {
                list.fileName = entry.own->fileName;
            }
            plans.push_back({std::string(entry.methodKey()),
                             std::make_shared<const SlotList>(std::move(list)), entry.result->made.notes,
                             entry.edits > 0, entry.result->dependsOn});
        }
    }
    document_.keepPlans(board_.followed(), plans);
}

} // namespace reslot::ui
