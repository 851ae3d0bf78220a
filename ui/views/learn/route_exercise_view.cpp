#include "ui/views/learn/route_exercise_view.h"

#include "core/simulation/plans/plan_comparison.h"
#include "ui/kit/charts/legend.h"
#include "ui/kit/theme/format.h"
#include "ui/kit/widgets/figure_tile.h"
#include "ui/parts/floor/tour_painter.h"

#include <QBoxLayout>
#include <QPainter>
#include <QPushButton>

namespace reslot::ui {

RouteExerciseView::RouteExerciseView(QWidget* parent)
    : ExerciseFrame(tr("Click the picks, or press their numbers, in the sequence in which you would fetch "
                       "them. The tour starts and ends at the depot."),
                    tr("Your tour"), tr("The shortest tour"), parent) {}

void RouteExerciseView::startAnew(int seed) {
    const RouteExercise& made = exercise_.emplace(seed);
    showPlan(made.setup(), todaysPlan(*made.setup()), IdVector<SkuId, int>(made.setup()->catalog.size()));
    for (std::size_t pick = picks_.size(); pick < made.picks().size(); ++pick) {
        QPushButton* button = picks_.emplace_back(new QPushButton(Format::count(pick + 1)));
        button->setShortcut(static_cast<Qt::Key>(Qt::Key_1 + pick));
        button->setMaximumWidth(3 * fontMetrics().height());
        controls->insertWidget(static_cast<int>(pick), button);
        connect(button, &QPushButton::clicked, this, [this, pick] { chooseSlot(exercise().picks()[pick]); });
    }
    showState();
}

void RouteExerciseView::takeBack() {
    exercise_.value().takeBack();
    showState();
}

void RouteExerciseView::chooseSlot(SlotId slot) {
    exercise_.value().visit(std::ranges::find(exercise().picks(), slot) - exercise().picks().begin());
    showState();
}

void RouteExerciseView::showState() {
    const bool isDone = exercise().isDone();
    own->setFigure(
        Format::distance(exercise().route().length),
        tr("%1 of %2 picks").arg(Format::count(exercise().visited().size()), Format::count(picks_.size())));
    best->setFigure(isDone ? Format::distance(exercise().shortest().length) : "?", {});
    score->setFigure(isDone ? Format::count(exercise().score()) : "?",
                     isDone && exercise().score() == 100 ? tr("none is shorter") : tr("out of 100"),
                     isDone ? FigureTile::Tone::Good : FigureTile::Tone::Plain);
    for (std::size_t pick = 0; pick < picks_.size(); ++pick) {
        picks_[pick]->setEnabled(std::ranges::count(exercise().visited(), pick) == 0);
    }
    floor->update();
}

LegendKey RouteExerciseView::key() const {
    const Colours& colours = Colours::of(palette());
    return {{},
            {{colours.selection, tr("to fetch")},
             {colours.policy, tr("your tour")},
             {colours.amber, tr("the shortest tour")}}};
}

void RouteExerciseView::drawMarks(QPainter& painter, TourPainter& marks) const {
    const Colours& colours = Colours::of(palette());
    // Tours keep to the right, so that what is walked twice shows as two lines.
    const auto drawPath = [&](const Route& route, const QColor& colour, double offset) {
        QPolygonF path;
        for (std::size_t corner = 1; corner < route.corners.size(); ++corner) {
            const QLineF leg(floor->toView().map(toPointF(route.corners[corner - 1])),
                             floor->toView().map(toPointF(route.corners[corner])));
            if (leg.length() > 0) {
                const QPointF aside = QPointF(-leg.dy(), leg.dx()) * offset / leg.length();
                path << leg.p1() + aside << leg.p2() + aside;
            }
        }
        painter.setPen(QPen(colour, 2.5, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        painter.drawPolyline(path);
    };
    if (exercise().isDone()) {
        drawPath(exercise().shortest(), colours.amber, 7);
    }
    drawPath(exercise().route(), colours.policy, 2.5);
    for (std::size_t pick = 0; pick < picks_.size(); ++pick) {
        marks.drawBadge(exercise().picks()[pick], Format::count(pick + 1),
                        picks_[pick]->isEnabled() ? colours.selection : colours.policy);
    }
}

} // namespace reslot::ui
