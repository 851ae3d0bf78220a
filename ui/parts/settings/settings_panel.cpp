#include "ui/parts/settings/settings_panel.h"

#include "core/io/files/files.h"
#include "core/model/floor/floor_settings.h"
#include "core/project/catalogue/setting_groups.h"
#include "ui/kit/theme/format.h"
#include "ui/kit/theme/icons.h"
#include "ui/kit/theme/spacing.h"
#include "ui/kit/widgets/action_button.h"
#include "ui/kit/widgets/layouts.h"
#include "ui/parts/settings/pins.h"
#include "ui/parts/settings/settings_section.h"

#include <QLabel>
#include <QLineEdit>
#include <QScrollArea>
#include <QToolButton>
#include <QVBoxLayout>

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
        return {"Staffing", "Zones", "Shifts", "Reshuffles", "Rails", "Stations", "Improvements", "Machine"};
    }
}

bool matchesSearch(const Setting& setting, const QString& search) {
    const QString words =
        translated(setting.label) + ' ' + translated(setting.help) + ' ' + toQt(setting.key);
    return std::ranges::all_of(search.split(u' ', Qt::SkipEmptyParts), [&](const QString& word) {
        return words.contains(word, Qt::CaseInsensitive);
    });
}

} // namespace

SettingsPanel::SettingsPanel(Document& document, QWidget* parent)
    : Card(parent), document_(document), ordersNote_(plainLabel()), search_(new QLineEdit),
      nothingFound_(paragraphLabel({})) {
    setObjectName("settingsDrawer");
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Ignored);
    search_->setObjectName("settingSearch");
    search_->setPlaceholderText(tr("Find a setting"));
    search_->setAccessibleName(search_->placeholderText());
    search_->addAction(iconNamed("search"), QLineEdit::LeadingPosition);
    search_->setClearButtonEnabled(true);
    setFocusProxy(search_);
    QWidget* heading = barOf({search_}, 0);
    addActionButton(*heading, "x-lg", tr("Close the settings"), {}, [this] {
        Q_EMIT closeRequested();
    })->setIconSize({12, 12});
    nothingFound_->setText(tr("No setting of this view has those words. Each view shows only the settings "
                              "that change its answer."));
    nothingFound_->setForegroundRole(QPalette::PlaceholderText);

    auto* list = new QScrollArea;
    list->setWidget(content_ = makeSections());
    list->setAccessibleName(tr("Settings"));
    list->setWidgetResizable(true);
    list->setFrameShape(QFrame::NoFrame);
    list->setBackgroundRole(QPalette::Base);
    list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(spacing::usual, spacing::usual, spacing::tight, spacing::usual);
    column->addWidget(heading);
    column->addWidget(nothingFound_);
    column->addWidget(list, 1);

    connect(search_, &QLineEdit::textChanged, this, &SettingsPanel::openSections);
    connect(&Pins::ofThisUser(), &Pins::changed, this, &SettingsPanel::showScenario);
    // A change made while files are being read would cancel the reading.
    connect(&document, &Document::readingFiles, this, [this] { content_->setEnabled(false); });
    connect(&document, &Document::settled, this, &SettingsPanel::showScenario);
    showScenario();
}

QWidget* SettingsPanel::makeSections() {
    auto* content = new QWidget;
    auto* column = new QVBoxLayout(content);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(2);
    for (const SettingGroup& group : settingGroups()) {
        SettingsSection*& section = sections_[group.title];
        if (section == nullptr) {
            section = new SettingsSection(translated(group.title));
            column->addWidget(section);
            connect(section, &SettingsSection::edited, this,
                    [this](const Setting& setting, const SettingValue& value) {
                        document_.change(setting, value);
                    });
            connect(section, &SettingsSection::pinToggled, this, [this](const Setting& setting) {
                Pins::ofThisUser().toggle(setting, use_.value_or(Use::Runs), document_.scenario());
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
    return content;
}

void SettingsPanel::setUse(Use use) {
    if (std::exchange(use_, use) != use) {
        search_->clear();
        openSections();
    }
}

void SettingsPanel::reveal(const Setting& setting) {
    search_->setText(translated(setting.label));
}

void SettingsPanel::openSections() {
    for (const auto& [title, section] : sections_) {
        if (search_->text().isEmpty()) {
            section->setOpen(sectionsOpenFor(use_.value_or(Use::Runs)).contains(toQt(title)));
        } else {
            section->openAll();
        }
    }
    showScenario();
}

void SettingsPanel::showScenario() {
    const Scenario& scenario = document_.scenario();
    SettingList shown = settingsThatApply(use_.value_or(Use::Runs), scenario);
    std::erase_if(shown, [this](const Setting* one) { return !matchesSearch(*one, search_->text()); });
    QStringList aisles;
    if (const std::shared_ptr<const Setup>& setup = document_.setup()) {
        std::ranges::transform(setup->floor->layout().aisleNames, std::back_inserter(aisles), toQt);
    }
    sections_.at("Warehouse")->editorOf(setting::depotAisle).nameNumbers(aisles);
    const SettingList pinned = Pins::of(use_.value_or(Use::Runs), scenario);
    for (const auto& [title, section] : sections_) {
        section->showValues(scenario.settings, shown, pinned);
    }
    nothingFound_->setVisible(shown.empty());
    ordersNote_->setVisible(search_->text().isEmpty());
    ordersNote_->setText(describeOrders());
    content_->setEnabled(document_.setup() != nullptr);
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
