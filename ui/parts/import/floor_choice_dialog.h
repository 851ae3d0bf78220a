#pragma once

#include "ui/session/document.h"

#include <QDialog>

namespace reslot::ui {

/// Draws the floor that each of some code patterns gives, and sets the one that the user knows for theirs. It
/// deletes itself.
class FloorChoiceDialog : public QDialog {
    Q_OBJECT

public:
    FloorChoiceDialog(Document& document, const std::vector<std::string>& patterns, QWidget* parent);
};

} // namespace reslot::ui
