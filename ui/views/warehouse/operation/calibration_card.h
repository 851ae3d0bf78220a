#pragma once

#include "core/simulation/calibration/calibration.h"
#include "ui/kit/widgets/card.h"

class QLabel;
class QPushButton;

namespace reslot::ui {

class Document;
class LineChart;
class SettingEditor;

/// Holds the model against a log of picks or, without one, against the hours that were worked.
class CalibrationCard : public Card {
    Q_OBJECT

public:
    explicit CalibrationCard(Document& document, QWidget* parent = nullptr);

    /// Until one of the two below is called.
    void showWaiting(const Scenario& scenario);
    void showCalibration(const Calibration& found);
    /// Where there is no log, or it is of no use.
    void showWords(const QString& words);

private:
    Document& document_;
    std::optional<Calibration> found_;
    QLabel* words_;
    SettingEditor* hours_;
    QPushButton* adopt_;
    LineChart* chart_;
};

} // namespace reslot::ui
