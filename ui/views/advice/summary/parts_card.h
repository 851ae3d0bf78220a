#pragma once

#include "core/simulation/advice/programme/recommendation.h"
#include "ui/kit/widgets/card.h"

#include <map>

class QLabel;
class QPushButton;

namespace reslot::ui {

class Toggle;

/// The parts of a programme, each with a switch, what it takes, and a way to watch it.
class PartsCard : public Card {
    Q_OBJECT

public:
    explicit PartsCard(QWidget* parent = nullptr);

    /// Nothing can be watched or saved until it is complete.
    void showAdvice(const Recommendation& advice, bool isComplete);

Q_SIGNALS:
    void switched(reslot::Action action, bool isOn);
    /// Reslot is to choose every part again.
    void choicesWithdrawn();
    void watchRequested(reslot::Action action);
    void sheetRequested();
    void calendarRequested();

private:
    struct Row {
        QWidget* whole;
        Toggle* toggle;
        QLabel* title;
        QLabel* detail;
        QPushButton* watch;
        /// Null for a part whose deliverable is the setting in its words.
        QPushButton* deliverable;
    };

    Row makeRow(Action action);

    QPushButton* withdraw_;
    std::map<Action, Row> rows_;
};

} // namespace reslot::ui
