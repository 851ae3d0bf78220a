#pragma once

#include "core/io/documents/lesson_file.h"

#include <QDialog>

class QComboBox;
class QLabel;
class QLineEdit;

namespace reslot::ui {

/// Asks for the words of a step: a new one that is made of a scenario, or one that a lesson has already.
class StepDialog : public QDialog {
    Q_OBJECT

public:
    /// With no lesson, it asks for one.
    StepDialog(Scenario scenario, QString lesson, QWidget* parent);
    StepDialog(const LessonStep& step, const QString& lesson, std::size_t number, QWidget* parent);

    /// Throws InputError.
    void saveTo(const QString& path);

Q_SIGNALS:
    void saved(const QString& path);

private:
    const SimulationKind& kind() const;
    void listFigures();
    void suggestOutcome();
    std::vector<Question::Answer> answers() const;
    void save();

    Scenario scenario_;
    QString lesson_;
    /// These two are for a step that is edited.
    std::optional<std::size_t> number_;
    std::vector<Question::Answer> formerAnswers_;
    QLineEdit* title_;
    QComboBox* view_;
    QLineEdit* text_;
    QLineEdit* question_;
    QComboBox* figure_;
    QLineEdit* limits_;
    QLineEdit* outcome_;
    QLabel* fault_;
};

} // namespace reslot::ui
