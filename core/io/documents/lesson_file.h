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

} // namespace reslot
