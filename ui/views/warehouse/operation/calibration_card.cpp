#include "ui/views/warehouse/operation/calibration_card.h"

#include "core/io/files/files.h"
#include "ui/kit/charts/line_chart.h"
#include "ui/kit/theme/format.h"
#include "ui/kit/theme/typeface.h"
#include "ui/kit/widgets/layouts.h"
#include "ui/parts/settings/setting_editor.h"
#include "ui/session/document.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace reslot::ui {

CalibrationCard::CalibrationCard(Document& document, QWidget* parent)
    : Card(parent), document_(document), words_(paragraphLabel("calibrationWords")),
      hours_(new SettingEditor(setting::hoursWorked)), adopt_(new QPushButton(tr("Use these findings"))),
      chart_(new LineChart(tr("Hours by day"), {}, tr("Hours"))) {
    QLabel* title = paragraphLabel({}, TextStyle::Heading);
    title->setText(tr("Does the model match your warehouse?"));
    words_->setAlignment(Qt::AlignTop);
    adopt_->setObjectName("adoptCalibration");
    chart_->setObjectName("calibrationChart");
    chart_->setMinimumHeight(13 * fontMetrics().height());
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(10, 6, 10, 8);
    row->addWidget(columnOf({title, words_, barOf({hours_, adopt_, new QWidget}, 2)}, 1), 1);
    row->addWidget(chart_, 1);
    connect(hours_, &SettingEditor::edited, this,
            [this](const SettingValue& value) { document_.change(setting::hoursWorked, value); });
    connect(adopt_, &QPushButton::clicked, this, [this] {
        document_.adopt(withCalibration(document_.scenario(), found_.value()), adopt_->text());
    });
}

void CalibrationCard::showWaiting(const Scenario& scenario) {
    hours_->showValue(scenario.settings.value(setting::hoursWorked));
    adopt_->setEnabled(false);
    if (words_->text().isEmpty()) {
        showWords(tr("Working it out…"));
    }
}

void CalibrationCard::showCalibration(const Calibration& found) {
    found_ = found;
    QStringList findings;
    std::ranges::transform(found.findings, std::back_inserter(findings), toQt);
    words_->setText(findings.join(u'\n'));
    std::vector<LineChart::Line> lines{{tr("Real"), &Colours::baseline, {}, false, true},
                                       {tr("Simulated"), &Colours::policy, {}, false, true},
                                       {tr("In Reslot's tours"), &Colours::amber, {}, true}};
    const Timestamp start = found.days.empty() ? 0 : found.days.front().midnight;
    double last = 4;
    for (const auto& [midnight, real, simulated, formed] : found.days) {
        const auto day = static_cast<double>(daysSpanned(start, midnight));
        lines[0].points.append({day, real});
        lines[1].points.append({day, simulated});
        lines[2].points.append({day, formed});
        last = std::max(last, day);
    }
    chart_->setAxisTitles(tr("Day, from %1").arg(Format::day(start)), tr("Hours"));
    chart_->setLines(lines, {.xStart = 1, .xEnd = last});
    chart_->show();
    hours_->hide();
    adopt_->show();
    adopt_->setEnabled(withCalibration(document_.scenario(), found) != document_.scenario());
}

void CalibrationCard::showWords(const QString& words) {
    words_->setText(words);
    chart_->hide();
    adopt_->hide();
    hours_->show();
}

} // namespace reslot::ui
