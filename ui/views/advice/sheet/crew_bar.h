#pragma once

#include "core/simulation/plans/crew_sheet.h"

#include <QWidget>

class QDoubleSpinBox;
class QSpinBox;

namespace reslot::ui {

class Document;
class ElidedLabel;

/// Asks how many people work on the sheet and for how long, and says how many evenings that makes.
class CrewBar : public QWidget {
    Q_OBJECT

public:
    explicit CrewBar(Document& document, QWidget* parent = nullptr);

    void showSheet(const CrewSheet& sheet);

private:
    Document& document_;
    QSpinBox* people_;
    QDoubleSpinBox* hours_;
    ElidedLabel* evenings_;
};

} // namespace reslot::ui
