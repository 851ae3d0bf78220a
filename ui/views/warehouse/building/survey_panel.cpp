#include "ui/views/warehouse/building/survey_panel.h"

#include "core/io/files/files.h"
#include "ui/kit/theme/colours.h"
#include "ui/kit/theme/format.h"
#include "ui/kit/theme/icons.h"

#include <QBoxLayout>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>

namespace reslot::ui {

SurveyPanel::SurveyPanel(Draft& draft, QWidget* parent)
    : QWidget(parent), draft_(draft), verdict_(plainLabel()), faults_(new QListWidget),
      leftOver_(new QListWidget), bind_(new QPushButton(tr("Give these to the selected racks"))) {
    verdict_->setObjectName("buildingVerdict");
    verdict_->setWordWrap(true);
    faults_->setObjectName("buildingFaults");
    faults_->setAccessibleName(tr("What keeps the building from being used"));
    faults_->setWordWrap(true);
    leftOver_->setObjectName("leftOver");
    leftOver_->setAccessibleName(tr("Locations with no rack"));
    bind_->setObjectName("bindCodes");
    bind_->setToolTip(plainToolTip(tr("The chosen aisle's codes go to the selected racks. If those are of "
                                      "several aisles, the following ones go to the others.")));
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->addWidget(verdict_);
    for (QListWidget* list : {faults_, leftOver_}) {
        list->setFixedHeight(5 * fontMetrics().height());
        list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        column->addWidget(list);
    }
    column->addWidget(bind_);
    connect(faults_, &QListWidget::itemClicked, this, [this](const QListWidgetItem* item) {
        if (const std::optional<StoreyPoint> place = draft_.survey().faults.at(faults_->row(item)).where) {
            Q_EMIT faultChosen(*place);
        }
    });
    connect(bind_, &QPushButton::clicked, this, &SurveyPanel::bind);
    connect(&draft, &Draft::surveyed, this, &SurveyPanel::showSurvey);
    connect(&draft, &Draft::changed, this, [this] {
        bind_->setEnabled(std::ranges::any_of(draft_.selected(), [this](std::size_t index) {
            return draft_.building().parts[index].is<part::Rack>();
        }));
    });
    showSurvey();
}

void SurveyPanel::showSurvey() {
    constexpr std::size_t mostListed = 50;
    const Survey& survey = draft_.survey();
    faults_->clear();
    for (const Fault& fault : std::span(survey.faults).first(std::min(survey.faults.size(), mostListed))) {
        faults_->addItem(new QListWidgetItem(
            iconNamed("exclamation-triangle-fill", Colours::of(palette()).trouble), toQt(fault.what)));
    }
    faults_->setVisible(faults_->count() > 0);
    leftOver_->clear();
    for (const CodesOfAnAisle& aisle : draft_.leftOver()) {
        leftOver_->addItem(tr("Aisle %1: %2, from %3")
                               .arg(toQt(aisle.name), Format::count(aisle.locations.size()),
                                    toQt(aisle.locations.front().first)));
    }
    leftOver_->setCurrentRow(0);
    leftOver_->setVisible(leftOver_->count() > 0);
    bind_->setVisible(leftOver_->count() > 0);
    QStringList words;
    if (survey.floor) {
        words.append(tr("Slots: %1. All can be reached.").arg(Format::count(survey.floor->slotCount())));
    }
    if (!survey.leftOver.empty()) {
        words.append(tr("Locations with no rack: %1.").arg(Format::count(survey.leftOver.size())));
    }
    verdict_->setText(words.join(u' '));
    verdict_->setVisible(!words.isEmpty());
}

void SurveyPanel::bind() {
    const std::span<const CodesOfAnAisle> aisles =
        std::span(draft_.leftOver()).subspan(std::max(leftOver_->currentRow(), 0));
    draft_.edit(tr("Give codes to racks"),
                [&](Building& building, Selected& selected) { bindCodes(aisles, selected, building); });
}

} // namespace reslot::ui
