#include "ui/views/learn/reslot_exercise_view.h"

#include "core/io/files/files.h"
#include "ui/kit/charts/legend.h"
#include "ui/kit/theme/format.h"
#include "ui/kit/widgets/figure_tile.h"
#include "ui/parts/floor/tour_painter.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QPushButton>

namespace reslot::ui {

ReslotExerciseView::ReslotExerciseView(QWidget* parent)
    : ExerciseFrame(tr("Save as much walking as you can within ten moves. Click a SKU, and then the slot to "
                       "put it in. A swap takes two moves. The arrow keys and Enter work too."),
                    tr("Your moves save"), tr("Reslot's moves save"), parent),
      slots_(new QComboBox), reveal_(new QPushButton(tr("I have finished"))),
      solution_(new PlainFloor(tr("Reslot's moves"), viewport, [this](QPainter&, TourPainter& marks) {
          drawMoves(marks, exercise().optimisers(), Colours::of(palette()).move);
      })) {
    solution_->setSizePolicy(floor->sizePolicy());
    qobject_cast<QBoxLayout*>(floors->layout())->addWidget(solution_, 1);
    slots_->setAccessibleName(tr("Slot"));
    slots_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    reveal_->setCheckable(true);
    reveal_->setObjectName("finished");
    auto* choose = new QPushButton(tr("Choose"));
    for (QWidget* widget : std::initializer_list<QWidget*>{reveal_, choose, slots_}) {
        controls->insertWidget(0, widget);
    }
    setTabOrder(floor, slots_);
    setTabOrder(slots_, choose);
    setTabOrder(choose, reveal_);
    connect(choose, &QPushButton::clicked, this,
            [this] { chooseSlot(idAt<SlotId>(slots_->currentIndex())); });
    connect(reveal_, &QPushButton::clicked, this, [this] { showState(); });
}

void ReslotExerciseView::startAnew(int seed) {
    exercise_.emplace(seed);
    held_ = noSlot;
    reveal_->setChecked(false);
    showState();
}

void ReslotExerciseView::takeBack() {
    if (std::exchange(held_, noSlot) == noSlot) {
        exercise_.value().takeBack();
    }
    showState();
}

void ReslotExerciseView::chooseSlot(SlotId slot) {
    const SlotId first = std::exchange(held_, held_ == noSlot ? slot : noSlot);
    showState(first == noSlot || exercise_.value().exchange(first, slot)
                  ? QString()
                  : tr("that would be too many moves"));
}

void ReslotExerciseView::showState(const QString& remark) {
    const Setup& setup = *exercise().setup();
    const IdVector<SkuId, int> picks =
        countPicks(*setup.orders, 0, setup.orders->size(), setup.catalog.size());
    showPlan(exercise().setup(), exercise().plan(), picks);
    const bool isDone = reveal_->isChecked() || exercise().moves() == ReslotExercise::mostMoves;
    const double saved = exercise().percentSavedBy(exercise().plan());
    own->setFigure(Format::percent(saved),
                   remark.isEmpty()
                       ? tr("%1 of %2 moves")
                             .arg(Format::count(exercise().moves()), Format::count(ReslotExercise::mostMoves))
                       : remark,
                   FigureTile::toneOf(saved));
    best->setFigure(isDone ? Format::percent(exercise().percentSavedBy(exercise().optimisers())) : "?", {});
    score->setFigure(isDone ? Format::count(exercise().score()) : "?", tr("100 is as good as Reslot"),
                     isDone ? FigureTile::Tone::Good : FigureTile::Tone::Plain);
    solution_->setPlan(exercise().setup(), exercise().optimisers(), picks);
    solution_->setVisible(isDone);
    const int current = std::max(slots_->currentIndex(), 0);
    slots_->clear();
    for (const SlotId slot : setup.floor->allSlots()) {
        const auto sku = idAt<SkuId>(std::ranges::find(exercise().plan(), slot) - exercise().plan().begin());
        slots_->addItem(
            toQt(setup.floor->codeOf(slot)) + ", " +
            (indexOf(sku) < picks.size() ? tr("picks: %1").arg(Format::count(picks[sku])) : tr("empty")));
    }
    slots_->setCurrentIndex(current);
}

LegendKey ReslotExerciseView::key() const {
    LegendKey key = floor->key(tr("Picks"));
    key.swatches.insert(key.swatches.end(), {{Colours::of(palette()).emptySlot, tr("empty")},
                                             {Colours::of(palette()).policy, tr("your moves")},
                                             {Colours::of(palette()).move, tr("Reslot's, on the right")}});
    return key;
}

void ReslotExerciseView::drawMoves(TourPainter& marks, const Plan& plan, const QColor& colour) const {
    for (const SkuId sku : plan.ids()) {
        if (plan[sku] != exercise().today()[sku]) {
            marks.drawArrow({sku, exercise().today()[sku], plan[sku], {}}, withAlpha(colour, 0.6));
            marks.outline(plan[sku], colour);
        }
    }
}

void ReslotExerciseView::drawMarks(QPainter& /*painter*/, TourPainter& marks) const {
    const Colours& colours = Colours::of(palette());
    drawMoves(marks, exercise().plan(), colours.policy);
    if (held_ != noSlot) {
        marks.spotlight(held_, colours.selection);
    }
}

} // namespace reslot::ui
