#include "ui/views/floor/paired_floors.h"

#include "core/io/files/files.h"
#include "core/scenario/contender_names.h"
#include "ui/kit/charts/legend.h"
#include "ui/kit/theme/format.h"
#include "ui/kit/widgets/elided_label.h"
#include "ui/kit/widgets/layouts.h"
#include "ui/views/floor/floor_view.h"

#include <QBoxLayout>
#include <QEvent>

namespace reslot::ui {

PairedFloors::PairedFloors(const Playback& playback, Viewport& viewport, FloorOptions& options,
                           QWidget* parent)
    : QWidget(parent), playback_(playback), viewport_(viewport), options_(options),
      cards_(new QBoxLayout(QBoxLayout::LeftToRight)),
      legend_(new Legend(
          [this] {
              return playback_.isReady() ? options_.colouring(playback_, palette()).key() : LegendKey();
          },
          Legend::Marks::Shown)) {
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->addLayout(cards_, 1);
    column->addWidget(legend_);
    legend_->setObjectName("floorLegend");
    for (const Side side : bothSides) {
        cards_->addWidget(makeCard(side), 1);
    }
    connect(&playback, &Playback::restarted, this, &PairedFloors::followRun);
    connect(&playback, &Playback::waveChanged, this, &PairedFloors::showWave);
    connect(&options, &FloorOptions::colouringChanged, legend_, qOverload<>(&QWidget::update));
}

QWidget* PairedFloors::makeCard(Side side) {
    titles_[side] = new ElidedLabel;
    captions_[side] = ElidedLabel::faint();
    captions_[side]->setObjectName(side == Side::Policy ? "policyCaption" : "baselineCaption");
    auto* view = new FloorView(side, playback_, viewport_, options_);
    view->setObjectName(side == Side::Policy ? "policyFloor" : "baselineFloor");
    floors_[side] = view;
    return titledCard(titles_[side], captions_[side], {view});
}

void PairedFloors::followRun() {
    viewport_.setFloorBounds(FloorShapes(*playback_.setup().floor).bounds());
    for (const Side side : bothSides) {
        titles_[side]->setText(toQt(sideName(playback_.setup().scenario, side)));
    }
    arrange();
    legend_->update();
}

void PairedFloors::arrange() {
    if (!playback_.isReady()) {
        return;
    }
    const QSizeF floor = FloorShapes(*playback_.setup().floor).bounds().size();
    const auto scaleIn = [&](double cardWidth, double cardHeight) {
        const double line = fontMetrics().height(); // The title and the labels take about this many.
        return std::min((cardWidth - 3 * line) / floor.width(), (cardHeight - 6 * line) / floor.height());
    };
    const bool stack = scaleIn(width(), height() / 2.0) > 1.2 * scaleIn(width() / 2.0, height());
    cards_->setDirection(stack ? QBoxLayout::TopToBottom : QBoxLayout::LeftToRight);
}

void PairedFloors::showWave() {
    const Pair<Work> work = playback_.trace().workIn(playback_.wave());
    for (const Side side : bothSides) {
        QStringList parts{Format::distance(work[side].distance),
                          work[side].picks == 1 ? tr("1 pick")
                                                : tr("%1 picks").arg(Format::count(work[side].picks))};
        if (work[side].tours > 1) {
            parts.back() = tr("%1 tours").arg(Format::count(work[side].tours));
        }
        if (work[side].moves > 0) {
            parts.append(work[side].moves == 1 ? tr("1 move")
                                               : tr("%1 moves").arg(Format::count(work[side].moves)));
        }
        if (work[side].shortPicks > 0) {
            parts.append(tr("%1 short").arg(Format::count(work[side].shortPicks)));
        }
        captions_[side]->setText(parts.join(" · "));
    }
}

void PairedFloors::resizeEvent(QResizeEvent* /*event*/) {
    arrange();
}

} // namespace reslot::ui
