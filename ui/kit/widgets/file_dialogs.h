#pragma once

#include <QStringList>

#include <functional>

class QWidget;

namespace reslot::ui {

/// Asks where to save, with each filter's extension as the default, and calls `save`. If that throws, it says
/// why. False if nothing was saved.
bool askAndSave(QWidget& parent, const QString& title, const QString& suggestion, const QStringList& filters,
                const std::function<void(const QString&)>& save);

} // namespace reslot::ui
