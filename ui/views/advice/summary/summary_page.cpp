#include "ui/views/advice/summary/summary_page.h"

#include "core/io/files/files.h"
#include "ui/kit/theme/format.h"
#include "ui/kit/theme/typeface.h"
#include "ui/kit/widgets/file_dialogs.h"
#include "ui/kit/widgets/layouts.h"
#include "ui/parts/reports/move_reports.h"
#include "ui/views/advice/summary/option_bars.h"

#include <QLabel>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QSplitter>

namespace reslot::ui {

SummaryPage::SummaryPage(Document& document, QWidget* parent)
    : JobPage(document, parent), recommendation_(paragraphLabel("recommendation", TextStyle::Lead)),
      saveCase_(new QPushButton(tr("Save a report…"))), bars_(new OptionBars),
      assumptions_(new QPlainTextEdit) {
    auto* toSheet = new QPushButton(tr("Open the move sheet"));
    toSheet->setObjectName("summaryToSheet");
    saveCase_->setObjectName("saveSummary");
    saveCase_->setToolTip(
        plainToolTip(tr("Two pages for whoever decides: this summary, and the floor before and after.")));
    assumptions_->setReadOnly(true);
    assumptions_->setFrameShape(QFrame::NoFrame);
    assumptions_->setTabChangesFocus(true);
    assumptions_->setFont(styled(font(), TextStyle::Small));
    assumptions_->setAccessibleName(tr("What these figures assume"));
    QLabel* heading = paragraphLabel({}, TextStyle::Heading);
    heading->setText(assumptions_->accessibleName());
    fill(*this,
         {cardOf({barOf({recommendation_, columnOf({toSheet, saveCase_}, 0)}, 0)}, 0),
          split(Qt::Vertical, bars_, cardOf({heading, assumptions_}, 1), 8 * fontMetrics().height())},
         1);

    connect(toSheet, &QPushButton::clicked, this, [this] { Q_EMIT viewRequested("moves", {}); });
    connect(saveCase_, &QPushButton::clicked, this, [this] {
        askAndSave(*this, tr("Save a report"), tr("case.pdf"), {tr("For printing (*.pdf)")},
                   [advice = advice_.value()](const QString& path) { saveCase(advice, path); });
    });
}

bool SummaryPage::haveSameResults(const Scenario& before, const Scenario& now) const {
    return before.name == now.name;
}

JobPage::Work SummaryPage::workFor(const Scenario& scenario) {
    advice_.reset();
    saveCase_->setEnabled(false);
    recommendation_->setText(activity() + u'…');
    return [this, scenario, searching = tr("Working out the moves"),
            comparing = activity()](const BackgroundJob::Context& context) {
        const auto onSheet = [&](const MovePlan& soFar, std::size_t most) {
            reportProgress(context, searching, soFar.sheets.size(), most);
            if (soFar.suggested().moves > 0) {
                context.post([this, first = firstAdviceOn(std::make_shared<const MovePlan>(soFar))] {
                    showAdvice(first, false);
                });
            }
        };
        const auto onOption = [&](const Advice& soFar, std::size_t count) {
            reportProgress(context, comparing, soFar.options.size(), count);
            context.post([this, soFar] { showAdvice(soFar, false); });
        };
        const Advice advice = adviseOn(document().movePlans().planFor(scenario, context.stop(), onSheet),
                                       context.stop(), onOption);
        context.post([this, advice] { showAdvice(advice, true); });
    };
}

void SummaryPage::showAdvice(const Advice& advice, bool isComplete) {
    bars_->setAdvice(advice, isComplete);
    QStringList assumptions;
    std::ranges::transform(advice.assumptions(), std::back_inserter(assumptions),
                           [](const std::string& one) { return "• " + toQt(one); });
    assumptions_->setPlainText(assumptions.join(u'\n'));
    if (isComplete) {
        advice_ = advice;
        recommendation_->setText(toQt(advice.recommendation()));
        saveCase_->setEnabled(true);
    } else if (advice.recommended().action != Action::Nothing) {
        recommendation_->setText(tr("Still searching, so these figures will change.") + ' ' +
                                 toQt(advice.recommendation()));
    }
    unveil();
}

} // namespace reslot::ui
