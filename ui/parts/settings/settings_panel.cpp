#include "ui/parts/settings/settings_panel.h"

#include "core/io/files/files.h"
#include "core/model/floor/floor_settings.h"
#include "core/project/catalogue/setting_groups.h"
#include "core/scenario/proposal.h"
#include "ui/kit/theme/format.h"
#include "ui/parts/settings/settings_section.h"

#include <QLabel>
#include <QPushButton>
#include <QVBoxLayout>

#include <set>

namespace reslot::ui {

namespace {

QStringList sectionsOpenFor(Use use) {
    switch (use) {
    case Use::Runs:
        return {"Policy", "Picking", "Orders"};
    case Use::Plans:
    case Use::Sheets:
        return {"Plans", "Picking", "Labour"};
    case Use::Floors:
        return {"Locations", "Warehouse", "Rules", "Sizes"};
    default:
        return {"Staffing", "Shifts", "Reshuffles", "Rails", "Stations", "Improvements", "Machine"};
    }
}

} // namespace

SettingsPanel::SettingsPanel(Document& document, QWidget* parent)
    : QScrollArea(parent), document_(document), ordersNote_(plainLabel()),
      leavePlans_(new QPushButton(tr("Stop playing plans"))) {
    auto* content = new QWidget;
    auto* column = new QVBoxLayout(content);
    column->setContentsMargins(4, 6, 6, 6);
    column->setSpacing(2);
    leavePlans_->setObjectName("leavePlans");
    leavePlans_->setToolTip(plainToolTip(tr("Put both floors back on the starting slots.")));
    column->addWidget(leavePlans_);
    connect(leavePlans_, &QPushButton::clicked, this,
            [this] { document_.adopt(withoutPlans(document_.scenario()), leavePlans_->text()); });
    for (const SettingGroup& group : settingGroups()) {
        SettingsSection*& section = sections_[group.title];
        if (section == nullptr) {
            section = new SettingsSection(translated(group.title));
            column->addWidget(section);
            connect(section, &SettingsSection::edited, &document,
                    [&document](const Setting& setting, const SettingValue& value) {
                        document.change(setting, value);
                    });
        }
        for (const Setting* setting : group.settings) {
            section->add(*setting);
        }
    }
    column->addStretch();
    ordersNote_->setWordWrap(true);
    ordersNote_->setForegroundRole(QPalette::PlaceholderText);
    sections_.at("Orders")->addNote(ordersNote_);

    setWidget(content);
    setAccessibleName(tr("Settings"));
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setMinimumWidth(fontMetrics().horizontalAdvance(u'0') * 30);
    // A change made while files are being read would cancel the reading.
    connect(&document, &Document::readingFiles, this, [this] { widget()->setEnabled(false); });
    connect(&document, &Document::settled, this, &SettingsPanel::showScenario);
    showScenario();
}

void SettingsPanel::setUse(Use use) {
    if (std::exchange(use_, use) == use) {
        return;
    }
    for (const auto& [title, section] : sections_) {
        section->setOpen(sectionsOpenFor(use).contains(toQt(title)));
    }
    showScenario();
}

void SettingsPanel::showScenario() {
    const Scenario& scenario = document_.scenario();
    std::set<const Setting*> applying;
    for (const SettingGroup& group : settingGroups()) {
        if (group.isFor(use_.value_or(Use::Runs)) && group.appliesTo(scenario)) {
            applying.insert(group.settings.begin(), group.settings.end());
        }
    }
    QStringList aisles;
    if (const std::shared_ptr<const Setup>& setup = document_.setup()) {
        std::ranges::transform(setup->floor->layout().aisleNames, std::back_inserter(aisles), toQt);
    }
    sections_.at("Warehouse")->editorOf(setting::depotAisle).nameNumbers(aisles);
    for (const auto& [title, section] : sections_) {
        section->showValues(scenario.settings,
                            [&](const Setting& setting) { return applying.contains(&setting); });
    }
    leavePlans_->setVisible(scenario.plans.baseline || scenario.plans.policy);
    ordersNote_->setText(describeOrders());
    widget()->setEnabled(document_.setup() != nullptr);
}

QString SettingsPanel::describeOrders() const {
    const std::shared_ptr<const OrderSource>& source = document_.scenario().orders;
    if (!source) {
        return tr("These are generated. Drop your own order files on the window to see your savings.");
    }
    const Orders& orders = source->orders;
    const QString files = source->paths.size() == 1 ? toQt(fileNameOf(toQt(source->paths.front())))
                                                    : tr("%1 files").arg(Format::count(source->paths.size()));
    return tr("%1 orders of %2 SKUs, from %3.")
        .arg(Format::count(orders.size()), Format::count(orders.catalog().size()), files);
}

} // namespace reslot::ui
