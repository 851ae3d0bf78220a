#pragma once

#include "ui/kit/widgets/card.h"
#include "ui/views/plan/plan_board.h"

#include <QStandardItemModel>

namespace reslot::ui {

class ElidedLabel;

/// The SKUs that sell together, and how many aisles each group is spread over in the plan that is shown.
class GroupsCard : public Card {
    Q_OBJECT

public:
    explicit GroupsCard(const PlanBoard& board, QWidget* parent = nullptr);

Q_SIGNALS:
    void chosen(const std::vector<reslot::SkuId>& skus);

private:
    void listGroups();
    void countAisles();

    const PlanBoard& board_;
    QStandardItemModel rows_;
    ElidedLabel* remark_;
};

} // namespace reslot::ui
