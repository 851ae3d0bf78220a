#include "ui/views/floor/paired_floors.h"

#include "core/io/files/files.h"
#include "core/scenario/run_names.h"
#include "ui/kit/charts/legend.h"
#include "ui/kit/theme/format.h"
#include "ui/kit/widgets/elided_label.h"
#include "ui/kit/widgets/layouts.h"
#include "ui/views/floor/floor_view.h"
#include "ui/views/floor/race_bar.h"

#include <QBoxLayout>
#include <QEvent>

namespace reslot::ui {

PairedFloors::PairedFloors(const Playback& playback, Viewport& viewport, FloorOptions& options,
                           QWidget* parent)
    : QWidget(parent), playback_(playback), viewport_(viewport), options_(options),
      cards_(new QBoxLayout(QBoxLayout::LeftToRight)),
      legend_(new Legend(
          [this] {
              return playback_.isReady() ? options_.key(playback_, palette(), viewport_.isSolid())
                                         : LegendKey();
          },
          Legend::Marks::Shown)) {
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->addWidget(new RaceBar(playback));
    column->addLayout(cards_, 1);
    column->addWidget(legend_);
    legend_->setObjectName("floorLegend");
    for (const ComparedRun comparedRun : bothRuns) {
        cards_->addWidget(makeCard(comparedRun), 1);
    }
    connect(&playback, &Playback::restarted, this, &PairedFloors::followRun);
    connect(&viewport, &Viewport::solidChanged, legend_, qOverload<>(&QWidget::update));
    connect(&playback, &Playback::waveChanged, this, &PairedFloors::showWave);
    connect(&options, &FloorOptions::colouringChanged, legend_, qOverload<>(&QWidget::update));
}

QWidget* PairedFloors::makeCard(ComparedRun comparedRun) {
    titles_[comparedRun] = new ElidedLabel;
    captions_[comparedRun] = ElidedLabel::faint();
    captions_[comparedRun]->setObjectName(comparedRun == ComparedRun::Policy ? "policyCaption"
                                                                             : "baselineCaption");
    auto* view = new FloorView(comparedRun, playback_, viewport_, options_);
    view->setObjectName(comparedRun == ComparedRun::Policy ? "policyFloor" : "baselineFloor");
    floors_[comparedRun] = view;
    return titledCard(titles_[comparedRun], captions_[comparedRun], {view});
}

void PairedFloors::followRun() {
    viewport_.setFloorBounds(FloorShapes(*playback_.setup().floor).bounds());
    for (const ComparedRun comparedRun : bothRuns) {
        titles_[comparedRun]->setText(toQt(runName(playback_.setup().scenario, comparedRun)));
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
    for (const ComparedRun comparedRun : bothRuns) {
        const Pair<Work> work = playback_.trace().workIn(playback_.wave(comparedRun));
        QStringList parts{Format::distance(work[comparedRun].distance),
                          work[comparedRun].picks == 1
                              ? tr("1 pick")
                              : tr("%1 picks").arg(Format::count(work[comparedRun].picks))};
        if (work[comparedRun].tours > 1) {
            parts.back() = tr("%1 tours").arg(Format::count(work[comparedRun].tours));
        }
        if (work[comparedRun].moves > 0) {
            parts.append(work[comparedRun].moves == 1
                             ? tr("1 move")
                             : tr("%1 moves").arg(Format::count(work[comparedRun].moves)));
        }
        if (work[comparedRun].shortPicks > 0) {
            parts.append(tr("%1 short").arg(Format::count(work[comparedRun].shortPicks)));
        }
        captions_[comparedRun]->setText(parts.join(" · "));
    }
}

void PairedFloors::resizeEvent(QResizeEvent* /*event*/) {
    arrange();
}

} // namespace reslot::ui
