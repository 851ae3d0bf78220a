#pragma once

#include "core/project/lessons/lesson.h"
#include "ui/session/document.h"
#include "ui/session/pages/page.h"

namespace reslot::ui {

/// The page that lists the lessons, and holds the two exercises.
class LearnPage : public Page {
    Q_OBJECT

public:
    explicit LearnPage(Document& document, QWidget* parent = nullptr);

    Use use() const override { return Use::Lessons; }
    /// By its path, or the name of a built-in one.
    void open(const QString& lesson);

Q_SIGNALS:
    void lessonChosen(const reslot::Lesson& lesson);

private:
    QWidget* makeLessonList();
};

} // namespace reslot::ui
