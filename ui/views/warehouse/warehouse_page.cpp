#include "ui/views/warehouse/warehouse_page.h"

#include "core/io/export/face_list.h"
#include "core/io/files/files.h"
#include "core/model/building/building.h"
#include "core/model/rules/arrangement.h"
#include "core/scenario/proposal.h"
#include "core/scenario/slot_types.h"
#include "core/simulation/plans/plan_comparison.h"
#include "ui/kit/charts/legend.h"
#include "ui/kit/theme/format.h"
#include "ui/kit/theme/typeface.h"
#include "ui/kit/widgets/elided_label.h"
#include "ui/kit/widgets/file_dialogs.h"
#include "ui/kit/widgets/layouts.h"
#include "ui/kit/widgets/list_table.h"
#include "ui/parts/floor/floor_tools.h"
#include "ui/views/warehouse/floor_editor.h"

#include <QComboBox>
#include <QEvent>
#include <QPushButton>

namespace reslot::ui {
namespace {

constexpr std::size_t listedAtMost = 5000;

QString wordsFor(const RuleCost& cost, const Setup& setup) {
    const Work extra = cost.obeying - cost.free;
    QString text = setup.rules.haveSizes()
                       ? WarehousePage::tr("With the rules, the optimised plan takes %1 on the later orders. "
                                           "The rules cause %2 of that.")
                             .arg(Format::hours(setup.labour().hoursFor(cost.obeying)),
                                  Format::hours(setup.labour().hoursFor(extra)))
                       : WarehousePage::tr(
                             "With the rules, the optimised plan walks %1 on the later orders, and without "
                             "them %2. They cost %3, or %4.")
                             .arg(Format::distance(cost.obeying.distance),
                                  Format::distance(cost.free.distance), Format::distance(extra.distance),
                                  Format::percent(-percentSaved(cost.obeying.distance, cost.free.distance)));
    for (const auto& [rule, without] : cost.withoutEach) {
        text += u'\n' +
                WarehousePage::tr("%1: %2").arg(
                    translated(rule->label), Format::hours(setup.labour().hoursFor(cost.obeying - without)));
    }
    return text;
}

} // namespace

WarehousePage::WarehousePage(Document& document, QWidget* parent)
    : Page(parent), document_(document), violations_(0, 3), tools_(new QWidget), hint_(ElidedLabel::faint()),
      editor_(new FloorEditor(document, viewport_)), legend_(new Legend([this] { return editor_->key(); })),
      facts_(plainLabel()), verdict_(plainLabel()),
      measure_(new QPushButton(tr("Measure what the rules cost"))), cost_(plainLabel()),
      brushType_(new QComboBox), brushLevel_(new QComboBox), fit_(plainLabel()),
      saveFaces_(new QPushButton(tr("Save the pick faces…"))) {
    addTools();
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 0, 0, 0);
    row->addWidget(split(Qt::Horizontal, cardOf({tools_, hint_, editor_, legend_}, 2), makeRulesCard(),
                         fontMetrics().horizontalAdvance(u'0') * 50));
    connect(&document, &Document::changed, this, &WarehousePage::followDocument);
}

WarehousePage::~WarehousePage() {
    deleteChildWidgets(*this);
}

void WarehousePage::addTools() {
    auto* tool = tool_ = new QComboBox;
    tool->setObjectName("floorTool");
    for (const auto& [name, hint] :
         {std::pair(tr("Look around"),
                    tr("Point at a rack to see its locations. Choose a tool to change the floor.")),
          std::pair(tr("Block slots"), tr("Click a rack to block all its levels, or to free them again.")),
          std::pair(tr("Place the depot"), tr("Click the end of the aisle where tours start.")),
          std::pair(tr("Move an aisle"), tr("Drag an aisle sideways. Those beyond it move along.")),
          std::pair(tr("Shorten an aisle"),
                    tr("Click an aisle's last bay. Click it again to restore the rest.")),
          std::pair(tr("Widen a cross aisle"),
                    tr("Drag a cross aisle upwards to widen it, or downwards to narrow it.")),
          std::pair(tr("Paint types of slots"),
                    tr("Click a rack, or drag over several, to give them the chosen type."))}) {
        tool->addItem(name, hint);
    }
    hint_->setText(tool->currentData().toString());
    connect(tool, &QComboBox::currentIndexChanged, this, [this, tool](int index) {
        editor_->setTool(static_cast<FloorEditor::Tool>(index));
        hint_->setText(tool->currentData().toString());
        for (QComboBox* box : {brushType_, brushLevel_}) {
            box->setVisible(static_cast<FloorEditor::Tool>(index) == FloorEditor::Tool::PaintType);
        }
        legend_->update();
    });
    brushType_->setObjectName("brushType");
    brushType_->setAccessibleName(tr("Type of slot"));
    brushLevel_->setObjectName("brushLevel");
    brushLevel_->setAccessibleName(tr("Level"));
    auto* label = new QLabel(tr("&Tool"));
    label->setBuddy(tool);
    auto* row = new QHBoxLayout(tools_);
    row->setContentsMargins(0, 0, 0, 0);
    row->addWidget(label);
    row->addWidget(tool);
    for (QComboBox* box : {brushType_, brushLevel_}) {
        box->setSizeAdjustPolicy(QComboBox::AdjustToContents);
        row->addWidget(box);
        box->hide();
        connect(box, &QComboBox::currentIndexChanged, this, &WarehousePage::followBrush);
    }
    row->addStretch();
    addZoomButtons(*tools_, viewport_);
}

/// A building's aisles are changed where it is drawn.
void WarehousePage::offerToolsFor(const Floor& floor) {
    using enum FloorEditor::Tool;
    for (const FloorEditor::Tool ofAGrid : {Depot, MoveAisle, EndAisle, WidenCrossAisle}) {
        qobject_cast<QStandardItemModel*>(tool_->model())
            ->item(static_cast<int>(ofAGrid))
            ->setEnabled(floor.isGrid());
        if (!floor.isGrid() && tool_->currentIndex() == static_cast<int>(ofAGrid)) {
            tool_->setCurrentIndex(static_cast<int>(Look));
        }
    }
}

void WarehousePage::followBrush() {
    const int level = brushLevel_->currentIndex();
    editor_->setBrush(brushType_->currentText().toStdString(),
                      level > 0 ? std::optional(level - 1) : std::nullopt);
    legend_->update();
}

void WarehousePage::fillBrushChoices() {
    QStringList types;
    std::ranges::for_each(slotTypesIn(shown_->settings()),
                          [&](const SlotType& type) { types.append(toQt(type.name)); });
    QStringList levels{tr("All levels")};
    for (int level = 1; level <= shown_->floor->levelCount(); ++level) {
        levels.append(tr("Level %1").arg(level));
    }
    for (const auto& [box, choices] : {std::pair(brushType_, types), std::pair(brushLevel_, levels)}) {
        const QString chosen = box->currentText();
        box->clear();
        box->addItems(choices);
        box->setCurrentText(chosen);
    }
}

QWidget* WarehousePage::makeRulesCard() {
    violations_.setHorizontalHeaderLabels({tr("Location"), tr("SKU"), tr("What is wrong")});
    QTableView* table = listTable(violations_, 2, {{0, "A00-00-R0"}, {1, "00000000"}});
    table->setObjectName("violationList");
    table->setAccessibleName(tr("What breaks the rules today"));
    connect(table->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            [this](const QItemSelection& rows) {
                const bool isListed =
                    !rows.isEmpty() && rows.front().top() < std::ssize(editor_->violations());
                editor_->pointOut(isListed ? editor_->violations()[rows.front().top()].slot : noSlot);
            });
    measure_->setObjectName("measureRules");
    cost_->setObjectName("ruleCost");
    connect(measure_, &QPushButton::clicked, this, &WarehousePage::measureCost);
    for (QLabel* label : {facts_, fit_, verdict_, cost_}) {
        label->setWordWrap(true);
    }
    fit_->setObjectName("fit");
    saveFaces_->setToolTip(plainToolTip(
        tr("What each pick face holds, how long it lasts, and a suggested minimum and maximum.")));
    connect(saveFaces_, &QPushButton::clicked, this, [this] {
        askAndSave(*this, tr("Save the pick faces"), tr("faces.xlsx"),
                   {tr("Workbook (*.xlsx)"), tr("Table (*.csv)")},
                   [setup = shown_](const QString& path) { saveFaceList(*setup, path); });
    });
    const auto heading = [this](const QString& text) {
        QLabel* label = plainLabel(text);
        label->setFont(styled(font(), TextStyle::Heading));
        return label;
    };
    return cardOf({heading(tr("The floor")), facts_, fit_, saveFaces_, heading(tr("The rules today")),
                   verdict_, table, measure_, cost_},
                  6);
}

void WarehousePage::showEvent(QShowEvent* /*event*/) {
    followDocument();
}

void WarehousePage::followDocument() {
    if (!isVisible() || shown_ == document_.setup()) {
        return;
    }
    shown_ = document_.setup();
    job_.cancel();
    busy_ = false;
    const Floor& floor = *shown_->floor;
    violations_.setRowCount(0);
    editor_->show(shown_);
    const QRectF bounds = FloorShapes(floor).bounds();
    viewport_.setFloorBounds(bounds);
    const Point size = floor.isGrid()
                           ? Point{bounds.width(), bounds.height()}
                           : floor.site()->plan.boundsOf(0).high - floor.site()->plan.boundsOf(0).low;
    const QString across =
        floor.isGrid() ? tr("Blocks: %1.").arg(Format::count(floor.blockCount()))
                       : tr("Storeys: %1.").arg(Format::count(floor.site()->building->storeys.size()));
    facts_->setText(tr("%1 by %2. Aisles: %3. %4 Levels: %5. Slots: %6, for %7 SKUs.")
                        .arg(Format::distance(size.x), Format::distance(size.y),
                             Format::count(floor.namedAisleCount()), across,
                             Format::count(floor.levelCount()), Format::count(floor.pickSlotCount()),
                             Format::count(shown_->catalog.size())) +
                    (shown_->reserve.hasAddresses()
                         ? ' ' + tr("Reserve: %1.").arg(Format::count(shown_->reserve.locations().size()))
                         : QString()));
    offerToolsFor(floor);
    fillBrushChoices();
    listViolations();
    listSizeDoubts();
    measure_->setEnabled(shown_->rules.withoutSizes().haveAnyEffect() ||
                         shown_->rules.arrangement().isAnyInForce());
    cost_->clear();
}

void WarehousePage::listViolations() {

    const std::span<const Violation> all = editor_->violations();
    for (const Violation& violation : all.first(std::min(all.size(), listedAtMost))) {
        addFault(shown_->floor->codeOf(violation.slot), violation.sku, describe(violation, shown_->rules));
    }
    QStringList unmet;
    if (shown_->rules.arrangement().isAnyInForce()) {
        std::ranges::transform(notesOnArrangement(shown_->rules, todaysPlan(*shown_),
                                                  problemOf(*shown_, shown_->orders->size()).picks()),
                               std::back_inserter(unmet), toQt);
    }
    if (all.empty() && !unmet.isEmpty()) {
        verdict_->setText(unmet.join(u'\n'));
    } else if (!shown_->rules.haveAnyEffect() && !shown_->rules.arrangement().isAnyInForce()) {
        verdict_->setText(
            tr("There are none yet. Set them in Settings, under Rules, or drop a list of items with weight, "
               "volume, class and pinned columns."));
    } else {
        verdict_->setText(all.empty()
                              ? tr("Every SKU obeys them.")
                              : tr("SKUs that break them: %1. Every plan and move sheet puts these right.")
                                        .arg(Format::count(all.size())) +
                                    unmet.join(u'\n').prepend(unmet.isEmpty() ? "" : "\n"));
    }
}

void WarehousePage::listSizeDoubts() {
    const Rules& rules = shown_->rules;
    saveFaces_->setVisible(rules.haveSizes());
    if (!rules.haveSizes()) {
        fit_->setText(toQt(warningOfUncheckedFit()));
        return;
    }
    std::size_t inReserve = 0;
    std::size_t doubts = 0;
    for (const SkuId sku : shown_->catalog.skus()) {
        const SlotId home = shown_->startingStock.policy.homeOf(sku);
        inReserve += home == noSlot ? 1 : 0;
        const std::optional<SizeDoubt> doubt = doubtAboutSizeOf(sku, rules);
        doubts += doubt ? 1 : 0;
        if (doubt && violations_.rowCount() < static_cast<int>(listedAtMost)) {
            addFault(home == noSlot ? std::string(reserveCode) : shown_->floor->codeOf(home), sku,
                     describe(*doubt));
        }
    }
    fit_->setText(tr("Fit and refills are counted. SKUs in reserve: %1. SKUs with no usable size, which are "
                     "listed below: %2.")
                      .arg(Format::count(inReserve), Format::count(doubts)));
}

void WarehousePage::addFault(const std::string& location, SkuId sku, const std::string& what) {
    auto* fault = new QStandardItem(toQt(what));
    fault->setToolTip(plainToolTip(toQt(what)));
    violations_.appendRow(
        {new QStandardItem(toQt(location)), new QStandardItem(toQt(shown_->catalog.code(sku))), fault});
}

void WarehousePage::measureCost() {
    busy_ = true;
    measure_->setEnabled(false);
    cost_->setText(tr("Searching for a plan with the rules, and for one without…"));
    const auto finish = [this](const QString& text) {
        busy_ = false;
        cost_->setText(text);
    };
    const auto work = [finish,
                       scenario = withoutPlans(shown_->scenario)](const BackgroundJob::Context& context) {
        const std::shared_ptr<const Setup> setup = prepare(scenario, context.stop());
        context.post(
            [finish, setup, cost = costOfRules(setup, context.stop())] { finish(wordsFor(cost, *setup)); });
    };
    job_.start(work, [finish](const std::exception& error) { finish(toQt(error.what())); });
}

} // namespace reslot::ui
