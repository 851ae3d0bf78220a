#pragma once

#include "core/project/lessons/lesson.h"
#include "ui/session/document.h"
#include "ui/session/pages/page.h"

#include <map>

class QAbstractButton;

namespace reslot::ui {

class OwnLessons;

/// The page that lists the lessons, and holds the two exercises.
class LearnPage : public Page {
    Q_OBJECT

public:
    explicit LearnPage(Document& document, QWidget* parent = nullptr);

    Use use() const override { return Use::Lessons; }
    bool isBusy() const override;
    /// By its path, or the name of a built-in one.
    void open(const QString& lesson);

Q_SIGNALS:
    void lessonChosen(const reslot::Lesson& lesson);

protected:
    void showEvent(QShowEvent* event) override;

private:
    QWidget* makeLessonList();

    Document& document_;
    OwnLessons* own_;
    /// Each built-in lesson's button, by its title.
    std::map<std::string, QAbstractButton*> buttons_;
};

} // namespace reslot::ui
