#pragma once

#include "core/project/lessons/lesson.h"

#include <QDialog>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>

#include <functional>

namespace reslot::ui {

class StepDialog;

/// The steps of a lesson file, to be edited, reordered and removed. Each change is saved at once.
class LessonEditor : public QDialog {
    Q_OBJECT

public:
    /// `scenario` is what a new step is made of.
    LessonEditor(QString path, Scenario scenario, QWidget* parent);

private:
    QPushButton* makeButton(const QString& name, const QString& text, const std::function<void()>& command);
    /// Reads the file again afterwards, and selects that row.
    void change(const std::function<void()>& edit, int row);
    void moveBy(int places);
    void askAndRemove();
    void openStep(StepDialog& dialog, int row);
    void enableButtons();

    QString path_;
    Lesson lesson_;
    QListWidget* steps_;
    QLabel* fault_;
};

} // namespace reslot::ui
