#include "ui/views/learn/lesson_editor.h"

#include "core/io/documents/lesson_file.h"
#include "core/io/files/files.h"
#include "ui/kit/theme/format.h"
#include "ui/kit/widgets/layouts.h"
#include "ui/views/learn/step_dialog.h"

#include <QMessageBox>
#include <QVBoxLayout>

namespace reslot::ui {

LessonEditor::LessonEditor(QString path, Scenario scenario, QWidget* parent)
    : QDialog(parent), path_(std::move(path)), steps_(new QListWidget),
      fault_(paragraphLabel("lessonFault")) {
    setAttribute(Qt::WA_DeleteOnClose);
    resize(fontMetrics().horizontalAdvance(u'0') * 90, fontMetrics().height() * 24);
    steps_->setObjectName("lessonSteps");
    steps_->setAccessibleName(tr("Steps"));
    steps_->setWordWrap(true);
    steps_->setSpacing(3);
    const auto edit = [this] {
        const int row = steps_->currentRow();
        openStep(*new StepDialog(lesson_.steps.at(row), path_, row, this), row);
    };
    const auto add = [this, scenario = std::move(scenario)] {
        openStep(*new StepDialog(scenario, path_, this), steps_->count());
    };
    QWidget* buttons = columnOf({makeButton("editStep", tr("&Edit…"), edit),
                                 makeButton("stepUp", tr("Move &up"), [this] { moveBy(-1); }),
                                 makeButton("stepDown", tr("Move &down"), [this] { moveBy(1); }),
                                 makeButton("removeStep", tr("&Remove"), [this] { askAndRemove(); }),
                                 makeButton("addStep", tr("&Add the open scenario…"), add), new QWidget,
                                 makeButton("closeEditor", tr("Close"), [this] { accept(); })},
                                5);
    auto* column = new QVBoxLayout(this);
    column->addWidget(barOf({steps_, buttons}, 0), 1);
    column->addWidget(fault_);
    connect(steps_, &QListWidget::itemActivated, this, edit);
    connect(steps_, &QListWidget::currentRowChanged, this, &LessonEditor::enableButtons);
    change([] {}, 0);
}

QPushButton* LessonEditor::makeButton(const QString& name, const QString& text,
                                      const std::function<void()>& command) {
    auto* button = new QPushButton(text);
    button->setObjectName(name);
    button->setAutoDefault(false);
    connect(button, &QPushButton::clicked, this, command);
    return button;
}

void LessonEditor::change(const std::function<void()>& edit, int row) {
    try {
        edit();
        lesson_ = readLesson(path_);
        setWindowTitle(toQt(lesson_.title));
        fault_->setText(tr("Each change is saved at once."));
        steps_->clear();
        for (const LessonStep& step : lesson_.steps) {
            steps_->addItem(tr("%1. %2\n%3")
                                .arg(Format::count(steps_->count() + 1),
                                     toQt(step.fillIn(step.question.text, {})),
                                     toQt(step.fillIn(step.text, {}))));
        }
        steps_->setCurrentRow(std::min(row, steps_->count() - 1));
    } catch (const std::runtime_error& error) {
        fault_->setText(toQt(error.what()));
    }
    enableButtons();
}

void LessonEditor::moveBy(int places) {
    const int row = steps_->currentRow();
    change([&] { moveLessonStep(path_, row, row + places); }, row + places);
}

void LessonEditor::askAndRemove() {
    const int row = steps_->currentRow();
    if (QMessageBox::question(this, tr("Remove"),
                              tr("Remove step %1? This cannot be undone.").arg(Format::count(row + 1)),
                              QMessageBox::Yes | QMessageBox::Cancel) == QMessageBox::Yes) {
        change([&] { removeLessonStep(path_, row); }, row);
    }
}

void LessonEditor::openStep(StepDialog& dialog, int row) {
    connect(&dialog, &StepDialog::saved, this, [this, row] { change([] {}, row); });
    dialog.open();
}

void LessonEditor::enableButtons() {
    const int row = steps_->currentRow();
    findChild<QPushButton*>("editStep")->setEnabled(row >= 0);
    findChild<QPushButton*>("stepUp")->setEnabled(row > 0);
    findChild<QPushButton*>("stepDown")->setEnabled(row >= 0 && row + 1 < steps_->count());
    findChild<QPushButton*>("removeStep")->setEnabled(row >= 0 && steps_->count() > 1);
}

} // namespace reslot::ui
