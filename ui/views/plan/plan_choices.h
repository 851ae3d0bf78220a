#pragma once

#include "ui/kit/widgets/card.h"
#include "ui/views/plan/plan_table.h"

class QComboBox;
class QLabel;
class QPushButton;
class QTableView;

namespace reslot::ui {

/// The table of plans, and what can be done with them: stop, save, and play one against another.
class PlanChoices : public Card {
    Q_OBJECT

public:
    explicit PlanChoices(PlanBoard& board, QWidget* parent = nullptr);

Q_SIGNALS:
    void playRequested(int leftRow, int rightRow);
    void saveRequested();
    void ownPlanRequested();
    void sheetRequested();

private:
    void showState();
    void listFinishedPlans();
    void foldMethods();

    PlanBoard& board_;
    PlanTable model_;
    QLabel* split_;
    QTableView* table_;
    QPushButton* more_;
    QPushButton* add_;
    QPushButton* stop_;
    QPushButton* save_;
    QPushButton* sheet_;
    QComboBox* left_;
    QComboBox* right_;
    QPushButton* play_;
};

} // namespace reslot::ui
