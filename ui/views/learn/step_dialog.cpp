#include "ui/views/learn/step_dialog.h"

#include "core/io/files/files.h"
#include "ui/kit/theme/format.h"
#include "ui/kit/widgets/layouts.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace reslot::ui {

StepDialog::StepDialog(Scenario scenario, QString lesson, QWidget* parent)
    : QDialog(parent), scenario_(std::move(scenario)), lesson_(std::move(lesson)),
      title_(new QLineEdit(toQt(scenario_.name))), view_(new QComboBox),
      text_(new QLineEdit(tr("Both floors get the same orders."))),
      question_(new QLineEdit(tr("How much is saved?"))), figure_(new QComboBox),
      limits_(new QLineEdit("10; 30")), outcome_(new QLineEdit), fault_(paragraphLabel("stepFault")) {
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Make a lesson step"));
    setMinimumWidth(fontMetrics().horizontalAdvance(u'0') * 75);
    for (const SimulationKind& one : simulationKinds()) {
        view_->addItem(translated(one.choice().label));
    }
    limits_->setObjectName("stepLimits");
    limits_->setToolTip(
        tr("One to four numbers, with semicolons between. They cut the figure into the answers."));
    text_->setObjectName("stepText");
    outcome_->setToolTip(tr("A name in braces is replaced by that figure or setting."));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    buttons->addButton(lesson_.isEmpty() ? tr("Add to a new or existing lesson…") : tr("Save"),
                       QDialogButtonBox::AcceptRole);
    auto* form = new QFormLayout(this);
    form->addRow(tr("&Title, for a new lesson"), title_);
    form->addRow(tr("&View"), view_);
    form->addRow(tr("What the class &sees"), text_);
    form->addRow(tr("&Question"), question_);
    form->addRow(tr("The &figure that answers it"), figure_);
    form->addRow(tr("&Limits between the answers"), limits_);
    form->addRow(tr("What is said with the &answer"), outcome_);
    form->setRowVisible(title_, lesson_.isEmpty());
    form->addRow(fault_);
    form->addRow(buttons);
    connect(figure_, &QComboBox::currentIndexChanged, this, &StepDialog::suggestOutcome);
    listFigures();
    connect(view_, &QComboBox::currentIndexChanged, this, &StepDialog::listFigures);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(buttons, &QDialogButtonBox::accepted, this, &StepDialog::save);
}

StepDialog::StepDialog(const LessonStep& step, const QString& lesson, std::size_t number, QWidget* parent)
    : StepDialog(step.scenario, lesson, parent) {
    setWindowTitle(tr("Edit step %1").arg(Format::count(number + 1)));
    number_ = number;
    formerAnswers_ = step.question.answers;
    view_->setCurrentIndex(static_cast<int>(step.kind - simulationKinds().data()));
    figure_->setCurrentIndex(static_cast<int>(step.question.measure));
    text_->setText(toQt(step.text));
    question_->setText(toQt(step.question.text));
    outcome_->setText(toQt(step.outcome));
    outcome_->setModified(true);
    QStringList limits;
    std::transform(formerAnswers_.begin(), formerAnswers_.end() - 1, std::back_inserter(limits),
                   [](const Question::Answer& answer) {
                       return QString::number(answer.below, 'g', QLocale::FloatingPointShortest);
                   });
    limits_->setText(limits.join("; "));
}

void StepDialog::suggestOutcome() {
    if (figure_->currentIndex() >= 0 && !outcome_->isModified()) {
        const Measure& measure = kind().measures.at(figure_->currentIndex());
        outcome_->setText(tr("%1: {%2}.").arg(translated(measure.label), toQt(measure.key)));
    }
}

const SimulationKind& StepDialog::kind() const {
    return simulationKinds().at(view_->currentIndex());
}

void StepDialog::listFigures() {
    figure_->clear();
    for (const Measure& measure : kind().measures) {
        figure_->addItem(titleOf(measure.label, measure.unit));
    }
}

std::vector<Question::Answer> StepDialog::answers() const {
    const QString unit = translated(kind().measures.at(figure_->currentIndex()).unit);
    std::vector<Question::Answer> all;
    QString before;
    for (const QString& part : limits_->text().split(u';', Qt::SkipEmptyParts)) {
        const QString limit = part.trimmed();
        bool isNumber = false;
        const double below = QString(limit).replace(u',', u'.').toDouble(&isNumber);
        if (!isNumber || !std::isfinite(below) || (!all.empty() && below <= all.back().below)) {
            all.clear();
            break;
        }
        all.push_back(
            {(all.empty() ? tr("Under %1 %2").arg(limit, unit) : tr("%1 to %2 %3").arg(before, limit, unit))
                 .trimmed()
                 .toStdString(),
             below});
        before = limit;
    }
    if (all.empty() || all.size() > 4) {
        throw InputError(tr("The limits must be one to four rising numbers, as in 10; 30.").toStdString());
    }
    all.push_back({tr("More").toStdString()});
    // Answers that were given words of their own keep them, while their limits stay.
    return std::ranges::equal(all, formerAnswers_, {}, &Question::Answer::below, &Question::Answer::below)
               ? formerAnswers_
               : all;
}

void StepDialog::saveTo(const QString& path) {
    const LessonStep step{
        scenario_,
        &kind(),
        text_->text().toStdString(),
        {},
        {question_->text().toStdString(), static_cast<std::size_t>(figure_->currentIndex()), answers()},
        outcome_->text().toStdString()};
    if (number_) {
        rewordLessonStep(path, *number_, step);
    } else {
        addLessonStep(path, title_->text().toStdString(), step);
    }
    Q_EMIT saved(path);
}

void StepDialog::save() try {
    if (!lesson_.isEmpty()) {
        saveTo(lesson_);
        return accept();
    }
    answers();
    QFileDialog where(this, tr("The lesson to add to"), tr("lesson.json"), tr("Lessons (*.json)"));
    where.setAcceptMode(QFileDialog::AcceptSave);
    where.setOption(QFileDialog::DontConfirmOverwrite);
    where.setDefaultSuffix("json");
    if (where.exec() == QDialog::Accepted) {
        saveTo(where.selectedFiles().front());
        accept();
    }
} catch (const std::runtime_error& error) {
    fault_->setText(toQt(error.what()));
}

} // namespace reslot::ui
