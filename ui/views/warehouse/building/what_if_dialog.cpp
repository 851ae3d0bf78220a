#include "ui/views/warehouse/building/what_if_dialog.h"

#include "core/io/files/files.h"
#include "core/simulation/plans/plan_comparison.h"
#include "ui/kit/charts/legend.h"
#include "ui/kit/theme/format.h"
#include "ui/kit/widgets/elided_label.h"
#include "ui/kit/widgets/figure_tile.h"
#include "ui/kit/widgets/layouts.h"
#include "ui/parts/floor/plain_floor.h"
#include "ui/parts/floor/tour_painter.h"
#include "ui/session/playback/transport_bar.h"

#include <QProgressBar>

namespace reslot::ui {

WhatIfDialog::WhatIfDialog(const Pair<Scenario>& scenarios, QWidget* parent)
    : QDialog(parent),
      best_(new FigureTile(
          tr("Walking saved, with the best slots"),
          tr("By your drawing against today's floor, each with the slots that the optimiser finds for it."))),
      hours_(new FigureTile(tr("Hours saved"), tr("The same in hours of work."))),
      asTheyStand_(new FigureTile(tr("Walking saved, nothing moved"),
                                  tr("With every SKU in the location that it has today."))),
      remark_(plainLabel(tr("Searching for each layout's best slots…"))), progress_(new QProgressBar) {
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("What if"));
    best_->setObjectName("whatIfSaving");
    remark_->setWordWrap(true);
    progress_->setRange(0, 0);
    progress_->setAccessibleName(remark_->text());
    fill(*this,
         {rowOf({best_, hours_, asTheyStand_}),
          rowOf({makeFloor(ComparedRun::Baseline), makeFloor(ComparedRun::Policy)}),
          new Legend([this] { return floors_.baseline->key(tr("Picks")); }), new TransportBar(clock_),
          progress_, remark_},
         1);
    layout()->setContentsMargins(8, 8, 8, 8);
    resize(parent->window()->size() * 0.94);
    connect(&clock_, &Player::timeChanged, this, &WhatIfDialog::showProgress);
    job_.start(
        [this, scenarios](const BackgroundJob::Context& context) {
            context.post([this, found = std::make_shared<const LayoutComparison>(
                                    compareLayouts(scenarios, context.stop()))] { showComparison(found); });
        },
        [this](const std::exception& error) { settle(toQt(error.what())); });
}

WhatIfDialog::~WhatIfDialog() {
    deleteChildWidgets(*this);
}

QWidget* WhatIfDialog::makeFloor(ComparedRun side) {
    const bool isToday = side == ComparedRun::Baseline;
    const QString title = isToday ? tr("Today's floor") : tr("Your drawing");
    floors_[side] = new PlainFloor(title, viewport_, [this, side](QPainter&, TourPainter& marks) {
        marks.drawTour(comparison_->trials[side].tours, timelines_[side], clock_.time(), {});
    });
    captions_[side] = ElidedLabel::faint();
    return titledCard(plainLabel(title), captions_[side], {floors_[side]});
}

void WhatIfDialog::showComparison(const std::shared_ptr<const LayoutComparison>& comparison) {
    comparison_ = comparison;
    update();
    QRectF both;
    for (const ComparedRun side : bothRuns) {
        const std::shared_ptr<const Setup>& setup = comparison->trials[side].setup;
        timelines_[side] = Timeline(*setup->floor, setup->labour(), comparison->trials[side].tours);
        floors_[side]->setPlan(setup, comparison->trials[side].stock->homes(),
                               countPicks(*setup->orders, 0, setup->orders->size(), setup->catalog.size()));
        both |= FloorShapes(*setup->floor).bounds();
    }
    viewport_.setFloorBounds(both);
    showFigures();
    clock_.setSpan(0, std::min(timelines_.baseline.duration(), timelines_.policy.duration()), oneMinute,
                   Format::duration);
    clock_.setPlaying(true);
    QStringList notes;
    std::ranges::transform(comparison->notes, std::back_inserter(notes), toQt);
    settle(notes.join(u' '));
}

void WhatIfDialog::showFigures() {
    const auto& [today, drawn] = comparison_->trials;
    const auto show = [](FigureTile& tile, const Work& before, const Work& after) {
        tile.setFigure(
            Format::percent(percentSaved(after.distance, before.distance)),
            tr("%1 in place of %2").arg(Format::distance(after.distance), Format::distance(before.distance)),
            FigureTile::toneOf(before.distance - after.distance));
    };
    show(*best_, today.work, drawn.work);
    if (comparison_->isWithinChance()) {
        best_->setFigure(best_->figure(), tr("too little to tell from chance"));
    }
    const double hours = today.setup->labour().hoursFor(today.work - drawn.work);
    hours_->setFigure(Format::hours(hours),
                      tr("on the last %1 orders").arg(Format::count(comparison_->laterOrders())),
                      FigureTile::toneOf(comparison_->isWithinChance() ? 0 : hours));
    if (today.withTodaysSlots && drawn.withTodaysSlots) {
        show(*asTheyStand_, *today.withTodaysSlots, *drawn.withTodaysSlots);
    } else {
        asTheyStand_->hide();
    }
}

void WhatIfDialog::showProgress() {
    if (!comparison_) {
        return;
    }
    for (const ComparedRun side : bothRuns) {
        captions_[side]->setText(
            tr("Tour %1").arg(Format::count(timelines_[side].placeAt(clock_.time()).tour + 1)));
        floors_[side]->update();
    }
}

void WhatIfDialog::settle(const QString& remark) {
    isBusy_ = false;
    progress_->hide();
    remark_->setText(remark);
}

} // namespace reslot::ui
