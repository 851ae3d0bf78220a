#include "ui/views/warehouse/warehouse_page.h"

#include "core/io/files/files.h"
#include "core/scenario/proposal.h"
#include "core/simulation/plans/plan_comparison.h"
#include "ui/kit/charts/legend.h"
#include "ui/kit/theme/format.h"
#include "ui/kit/widgets/elided_label.h"
#include "ui/kit/widgets/layouts.h"
#include "ui/kit/widgets/list_table.h"
#include "ui/parts/floor/floor_tools.h"
#include "ui/views/warehouse/floor_editor.h"

#include <QComboBox>
#include <QEvent>
#include <QPushButton>

namespace reslot::ui {

WarehousePage::WarehousePage(Document& document, QWidget* parent)
    : Page(parent), document_(document), violations_(0, 3), tools_(new QWidget), hint_(ElidedLabel::faint()),
      editor_(new FloorEditor(document, viewport_)),
      legend_(new Legend([this] { return FloorEditor::key(Colours::of(palette())); })), facts_(plainLabel()),
      verdict_(plainLabel()), measure_(new QPushButton(tr("Measure what the rules cost"))),
      cost_(plainLabel()) {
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
    auto* tool = new QComboBox;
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
                    tr("Drag a cross aisle upwards to widen it, or downwards to narrow it."))}) {
        tool->addItem(name, hint);
    }
    hint_->setText(tool->currentData().toString());
    connect(tool, &QComboBox::currentIndexChanged, this, [this, tool](int index) {
        editor_->setTool(static_cast<FloorEditor::Tool>(index));
        hint_->setText(tool->currentData().toString());
    });
    auto* label = new QLabel(tr("&Tool"));
    label->setBuddy(tool);
    auto* row = new QHBoxLayout(tools_);
    row->setContentsMargins(0, 0, 0, 0);
    row->addWidget(label);
    row->addWidget(tool);
    row->addStretch();
    addZoomButtons(*tools_, viewport_);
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
    for (QLabel* label : {facts_, verdict_, cost_}) {
        label->setWordWrap(true);
    }
    const auto heading = [this](const QString& text) {
        QLabel* label = plainLabel(text);
        label->setFont(scaled(font(), 1.05, true));
        return label;
    };
    return cardOf(
        {heading(tr("The floor")), facts_, heading(tr("The rules today")), verdict_, table, measure_, cost_},
        4);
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
    facts_->setText(tr("%1 by %2. Aisles: %3. Blocks: %4. Levels: %5. Slots: %6, for %7 SKUs.")
                        .arg(Format::distance(bounds.width()), Format::distance(bounds.height()),
                             Format::count(floor.aisleCount()), Format::count(floor.blockCount()),
                             Format::count(floor.levelCount()), Format::count(floor.slotCount()),
                             Format::count(shown_->catalog.size())));
    listViolations();
    measure_->setEnabled(shown_->rules.haveAnyEffect());
    cost_->clear();
}

void WarehousePage::listViolations() {
    constexpr std::size_t listedAtMost = 5000;
    const std::span<const Violation> all = editor_->violations();
    for (const Violation& violation : all.first(std::min(all.size(), listedAtMost))) {
        const QString what = toQt(describe(violation, shown_->rules));
        auto* fault = new QStandardItem(what);
        fault->setToolTip(plainToolTip(what));
        violations_.appendRow({new QStandardItem(toQt(shown_->floor->codeOf(violation.slot))),
                               new QStandardItem(toQt(shown_->catalog.code(violation.sku))), fault});
    }
    if (!shown_->rules.haveAnyEffect()) {
        verdict_->setText(tr("There are none yet. Set them under Rules, or drop a list of items with weight, "
                             "volume, class and pinned columns."));
    } else {
        verdict_->setText(all.empty()
                              ? tr("Every SKU obeys them.")
                              : tr("SKUs that break them: %1. Every plan and move sheet puts these right.")
                                    .arg(Format::count(all.size())));
    }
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
        const RuleCost cost = costOfRules(prepare(scenario, context.stop()), context.stop());
        context.post([finish, cost] {
            finish(tr("With the rules, the search's plan walks %1 on the later orders, and without them %2. "
                      "They cost %3, or %4.")
                       .arg(Format::distance(cost.obeying.distance), Format::distance(cost.free.distance),
                            Format::distance(cost.obeying.distance - cost.free.distance),
                            Format::percent(-percentSaved(cost.obeying.distance, cost.free.distance))));
        });
    };
    job_.start(work, [finish](const std::exception& error) { finish(toQt(error.what())); });
}

} // namespace reslot::ui
