#include "ui/views/advice/sheet/crew_bar.h"

#include "core/io/export/sheet_lines.h"
#include "core/simulation/plans/sheet_settings.h"
#include "ui/kit/theme/format.h"
#include "ui/kit/widgets/elided_label.h"
#include "ui/kit/widgets/layouts.h"
#include "ui/session/document.h"

#include <QDoubleSpinBox>
#include <QHBoxLayout>
#include <QSpinBox>

namespace reslot::ui {

CrewBar::CrewBar(Document& document, QWidget* parent)
    : QWidget(parent), document_(document), people_(new QSpinBox), hours_(new QDoubleSpinBox),
      evenings_(new ElidedLabel) {
    people_->setObjectName("crewSize");
    people_->setAccessibleName(tr("People in the crew"));
    people_->setRange(1, static_cast<int>(setting::crewSize.most));
    people_->setPrefix(tr("Crew of") + ' ');
    people_->setKeyboardTracking(false);
    hours_->setObjectName("eveningHours");
    hours_->setAccessibleName(tr("Hours an evening"));
    hours_->setRange(0, setting::eveningHours.most);
    hours_->setDecimals(1);
    hours_->setSuffix(' ' + tr("h an evening"));
    hours_->setSpecialValueText(tr("No time limit"));
    hours_->setKeyboardTracking(false);
    evenings_->setObjectName("evenings");
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 0, 0, 0);
    row->addWidget(people_);
    row->addWidget(hours_);
    row->addWidget(evenings_, 1);
    connect(people_, &QSpinBox::valueChanged, this,
            [this](int people) { document_.change(setting::crewSize, people); });
    connect(hours_, &QDoubleSpinBox::valueChanged, this,
            [this](double hours) { document_.change(setting::eveningHours, hours); });
}

void CrewBar::showSheet(const CrewSheet& sheet) {
    const QSignalBlocker peopleBlocked(people_);
    const QSignalBlocker hoursBlocked(hours_);
    people_->setValue(document_.scenario().settings[setting::crewSize]);
    hours_->setValue(document_.scenario().settings[setting::eveningHours]);
    QStringList parts{toQt(sheet.noteOnEvenings.value_or(""))};
    for (std::size_t part = 0; sheet.evenings > 0 && part < sheet.parts.size(); ++part) {
        parts << tr("%1: %2 in %3")
                     .arg(toQt(nameOfPart(part, sheet)), Format::hours(sheet.parts[part].time / oneHour),
                          toQt(sheet.parts[part].area));
    }
    constexpr qsizetype mostLines = 30;
    evenings_->setText(sheet.evenings > 0 ? toQt(counted(sheet.evenings, "evening")) : QString());
    evenings_->setToolTip(sheet.evenings > 0 ? plainToolTip(parts.mid(0, mostLines).join(u'\n')) : QString());
}

} // namespace reslot::ui
