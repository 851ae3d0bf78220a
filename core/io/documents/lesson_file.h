#pragma once

#include "core/project/lessons/lesson.h"

#include <QStringList>

namespace reslot {

inline constexpr int lessonFormatVersion = 1;

/// The paths of the built-in lessons, in the order of a course.
QStringList builtInLessons();
/// "routing", from its path.
QString lessonName(const QString& path);
/// From a path, or the name of a built-in lesson. Throws InputError, naming the file and the step.
Lesson readLesson(const QString& pathOrName);
/// At the end of that lesson, or as the first of a new one with that title. The step's scenario is saved
/// beside it. Throws InputError, and then leaves the lesson as it was.
void addLessonStep(const QString& path, const std::string& title, const LessonStep& step);

/// These three count steps from 0, and keep the scenario of every step as it is. They throw InputError, and
/// then leave the lesson as it was.
void rewordLessonStep(const QString& path, std::size_t number, const LessonStep& step);
void moveLessonStep(const QString& path, std::size_t from, std::size_t to);
void removeLessonStep(const QString& path, std::size_t number);

} // namespace reslot
