#pragma once

#include "ui/session/document.h"

#include <QDialog>

namespace reslot::ui {

/// Draws the floor that each likely reading of a scenario's codes gives, and one more for a pattern that the
/// user types. The document takes the scenario with the one that the user knows for theirs. It deletes
/// itself.
class FloorChoiceDialog : public QDialog {
    Q_OBJECT

public:
    /// `doubt` says why no reading is believable, if that is so.
    FloorChoiceDialog(Document& document, Scenario scenario, const QString& doubt, QWidget* parent);

private:
    QWidget* makeCard(const std::string& pattern, bool isOwn);

    Document& document_;
    Scenario scenario_;
};

} // namespace reslot::ui
