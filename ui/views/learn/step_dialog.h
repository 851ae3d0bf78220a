#pragma once

#include "core/io/documents/lesson_file.h"

#include <QDialog>

class QComboBox;
class QLabel;
class QLineEdit;

namespace reslot::ui {

/// Asks for the words that turn a scenario into a step, and adds that to a lesson file.
class StepDialog : public QDialog {
    Q_OBJECT

public:
    StepDialog(Scenario scenario, QWidget* parent);

    /// Throws InputError.
    void addTo(const QString& path) const;

private:
    const SimulationKind& kind() const;
    void listFigures();
    std::vector<Question::Answer> answers() const;
    void askWhere();

    Scenario scenario_;
    QLineEdit* title_;
    QComboBox* view_;
    QLineEdit* text_;
    QLineEdit* question_;
    QComboBox* figure_;
    QLineEdit* limits_;
    QLineEdit* moral_;
    QLabel* fault_;
};

} // namespace reslot::ui
