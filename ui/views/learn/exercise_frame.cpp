#include "ui/views/learn/exercise_frame.h"

#include "ui/kit/charts/legend.h"
#include "ui/kit/theme/format.h"
#include "ui/kit/widgets/figure_tile.h"
#include "ui/kit/widgets/layouts.h"
#include "ui/parts/floor/tour_painter.h"

#include <QBoxLayout>
#include <QPushButton>

namespace reslot::ui {

ExerciseFrame::ExerciseFrame(const QString& task, const QString& ownTitle, const QString& bestTitle,
                             QWidget* parent)
    : QWidget(parent),
      floor(new PlainFloor(task, viewport,
                           [this](QPainter& painter, TourPainter& marks) { drawMarks(painter, marks); })),
      floors(rowOf({floor})), legend(new Legend([this] { return key(); })),
      own(new FigureTile(ownTitle, task)),
      best(new FigureTile(bestTitle, tr("It is shown once you have finished."))),
      score(new FigureTile(tr("Score"), tr("100 is as good as Reslot."))) {
    score->setObjectName("score");
    QLabel* words = plainLabel(task);
    words->setWordWrap(true);
    auto* bar = new QWidget;
    controls = new QHBoxLayout(bar);
    controls->setContentsMargins(0, 0, 0, 0);
    auto* back = new QPushButton(tr("Take back"));
    back->setShortcut(Qt::Key_Backspace);
    auto* anew = new QPushButton(tr("Another one"));
    controls->addStretch();
    controls->addWidget(back);
    controls->addWidget(anew);
    fill(*this, {rowOf({own, best, score}), cardOf({words, floors, legend, bar}, 1)}, 1);
    layout()->setContentsMargins(0, 6, 0, 0);
    connect(back, &QPushButton::clicked, this, [this] { takeBack(); });
    connect(anew, &QPushButton::clicked, this, [this] { startAnew(++seed_); });
    connect(floor, &PlainFloor::clicked, this,
            [this](CellId cell) { chooseSlot(FloorShapes(*plan_).slotIn(cell, 0)); });
}

ExerciseFrame::~ExerciseFrame() {
    deleteChildWidgets(*this);
}

void ExerciseFrame::showPlan(const std::shared_ptr<const Setup>& setup, const Plan& plan,
                             IdVector<SkuId, int> picks) {
    plan_ = setup->floor.get();
    viewport.setFloorBounds(FloorShapes(*plan_).bounds());
    floor->setPlan(setup, plan, std::move(picks));
    legend->update();
}

void ExerciseFrame::showEvent(QShowEvent* /*event*/) {
    if (seed_ == 0) {
        startAnew(++seed_);
    }
}

} // namespace reslot::ui
