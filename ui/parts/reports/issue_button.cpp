#include "ui/parts/reports/issue_button.h"

#include "core/io/export/move_templates.h"
#include "core/io/files/files.h"
#include "core/scenario/proposal.h"
#include "core/simulation/plans/sheet_settings.h"
#include "ui/kit/widgets/file_dialogs.h"
#include "ui/parts/reports/move_reports.h"
#include "ui/session/document.h"

#include <QFileDialog>
#include <QMenu>
#include <QMessageBox>

namespace reslot::ui {

IssueButton::IssueButton(const QString& text, Document& document, QWidget* parent)
    : QToolButton(parent), document_(document) {
    setText(text);
    setPopupMode(QToolButton::MenuButtonPopup);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Minimum);
    setFocusPolicy(Qt::StrongFocus);
    setMenu(new QMenu(this));
    for (const BuiltInTemplate& form : builtInTemplates) {
        menu()
            ->addAction(tr("For import: %1…").arg(form.label), this,
                        [this, key = form.key] { exportBy(key); })
            ->setObjectName(form.key);
    }
    menu()->addAction(tr("For import, by a template of your own…"), this, [this] {
        const QString path = QFileDialog::getOpenFileName(
            this, tr("A header, and under it a row with {sku}, {from}, {to} and {quantity}"), {},
            tr("Tables (*.csv *.txt *.xlsx)"));
        if (!path.isEmpty()) {
            exportBy(path);
        }
    });
    connect(this, &QToolButton::clicked, this, [this] {
        issue(tr("moves.pdf"), {tr("For printing (*.pdf)"), tr("Workbook (*.xlsx)"), tr("Table (*.csv)")},
              saveSheet);
    });
    setEnabled(false);
}

void IssueButton::offer(std::shared_ptr<const MovePlan> plan, const StopValue& upTo) {
    plan_ = std::move(plan);
    upTo_ = upTo;
    if (plan_) {
        // These are only read once the button is pressed.
        plan_->setup->settings().countAsRead({&setting::barcodes, &setting::siteCode});
    }
    setEnabled(plan_ && upTo.moves > 0);
}

void IssueButton::issue(const QString& suggestion, const QStringList& filters, const Save& save) {
    // The dialog lets other work arrive, which must not change what is saved.
    const std::shared_ptr<const MovePlan> plan = plan_;
    const StopValue upTo = upTo_;
    if (plan &&
        askAndSave(*this, text().remove(u'…'), suggestion, filters,
                   [&](const QString& path) { save(*plan, upTo, path); }) &&
        plan->setup->scenario.orders && document_.scenario().orders == plan->setup->scenario.orders) {
        const std::shared_ptr<const PromisedProgramme> programme =
            document_.adviceMemory().promises.known(upTo.moves, withoutPlans(document_.scenario()));
        const bool beginsIt = programme && mayBeginAProgramme_ &&
                              programme->after.formsToursLike(WayOfWorking::from(plan->setup->settings()));
        document_.adopt(
            withSheetIssuedToday(document_.scenario(), *plan, upTo, beginsIt ? programme.get() : nullptr),
            tr("Issue the sheet"));
    }
}

void IssueButton::exportBy(const QString& form) {
    QStringList notes;
    // Only a workbook keeps every code as it is.
    issue(tr("moves.xlsx"), {tr("Workbook (*.xlsx)"), tr("Table (*.csv)")},
          [&](const MovePlan& plan, const StopValue& upTo, const QString& path) {
              refuseToOverwrite(path, form);
              std::ranges::transform(saveMovesBy(readMoveTemplate(form), plan, upTo, path),
                                     std::back_inserter(notes), toQt);
          });
    if (!notes.isEmpty()) {
        auto* box = new QMessageBox(QMessageBox::Information, tr("Before you import it"), notes.join(u'\n'),
                                    QMessageBox::Ok, window());
        box->setTextFormat(Qt::PlainText);
        box->setAttribute(Qt::WA_DeleteOnClose);
        box->open();
    }
}

} // namespace reslot::ui
