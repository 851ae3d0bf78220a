#pragma once

#include "core/project/lessons/lesson.h"
#include "ui/session/document.h"
#include "ui/session/pages/page.h"

#include <map>

class QAbstractButton;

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

protected:
    void showEvent(QShowEvent* event) override;

private:
    QWidget* makeLessonList();

    Document& document_;
    /// Each built-in lesson's button, by its title.
    std::map<std::string, QAbstractButton*> buttons_;
};

} // namespace reslot::ui
