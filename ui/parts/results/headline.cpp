#include "ui/parts/results/headline.h"

#include "core/io/files/files.h"
#include "ui/kit/theme/format.h"
#include "ui/kit/widgets/elided_label.h"
#include "ui/kit/widgets/figure_tile.h"
#include "ui/parts/results/hour_words.h"

#include <QGridLayout>

namespace reslot::ui {

bool hasSpareSlot(const Setup& setup) {
    const Stock& stock = setup.startingStock.policy;
    return setup.rules.haveSizes()
               ? std::ranges::any_of(setup.floor->lanes().toVector(),
                                     [&](LaneId lane) { return stock.freePlaces(lane) > 0; })
               : setup.catalog.size() < setup.floor->placeCount();
}

Headline::Headline(const Run& run, QWidget* parent)
    : QWidget(parent), run_(run),
      walking_(
          new FigureTile(tr("Walking saved"), tr("The same orders, walked on the right-hand floor "
                                                 "instead of the left-hand one, over the whole run. The "
                                                 "range is what other orders like these could have given."))),
      hours_(
          new FigureTile(tr("Hours saved, net"), tr("The time saved, less the time that the moves take."))),
      moves_(new FigureTile(
          tr("Moves"), tr("SKUs that pickers carried to another slot on their way, without a step more."))),
      payback_(new FigureTile(tr("Paid back"),
                              tr("From this wave on, the time saved stays ahead of the time spent on moves. "
                                 "They would still pay if each took as long as it is worth."))),
      remarks_(plainLabel()), toSheet_(new QPushButton(tr("Open the move sheet"))) {
    hours_->setObjectName("hoursSaved");
    walking_->setObjectName("walkingSaved");
    moves_->setObjectName("moves");
    remarks_->setObjectName("remarks");
    remarks_->setWordWrap(true);
    remarks_->hide();
    toSheet_->setObjectName("toSheet");
    toSheet_->hide();
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(0, 0, 0, 0);
    int column = 0;
    for (FigureTile* tile : {hours_, walking_, moves_, payback_}) {
        grid->addWidget(tile, 0, column);
        grid->setColumnStretch(column++, 1);
    }
    auto* row = new QHBoxLayout;
    row->addWidget(remarks_, 1);
    row->addWidget(toSheet_);
    grid->addLayout(row, 1, 0, 1, column);
    connect(toSheet_, &QPushButton::clicked, this, &Headline::sheetRequested);
    connect(&run, &Run::grew, this, &Headline::showTrace);
    connect(&run, &Run::runningChanged, this, &Headline::showTrace);
}

void Headline::showTrace() {
    if (!run_.trace()) {
        return;
    }
    const Trace& trace = *run_.trace();
    const Saving saved = trace.saving();
    const Pair<Work> work = trace.totalOf(trace.waveCount());
    walking_->setFigure(
        Format::percent(saved.walkingPercent().range()),
        tr("%1 of %2").arg(Format::distance(saved.walking), Format::distance(saved.walkingBefore)));
    hours_->setFigure(Format::hours(saved.hours().range()),
                      tr("%1 of %2 in %3")
                          .arg(Format::percent(saved.hoursPercent().mean),
                               Format::hours(saved.timeBefore.total() / oneHour), spanOfRun()),
                      FigureTile::toneOf(saved.time.total()));
    const QString handling = work.baseline.moves > 0
                                 ? tr("%1 on the left").arg(Format::count(work.baseline.moves))
                                 : tr("%1 of handling").arg(Format::hours(work.policy.moving / oneHour));
    moves_->setFigure(Format::count(work.policy.moves), handling);
    showPayback(saved);
    showRemarks(work);
}

/// In days where the orders have dates, and otherwise in orders.
QString Headline::spanOfRun() const {
    const Setup& setup = run_.trace()->setup();
    const OrderRange counted{setup.warmup(), setup.waves[run_.trace()->waveCount() - 1].end};
    const Timestamp first = setup.orders->time(counted.first).value_or(0);
    if (Format::day(first).isEmpty()) {
        return tr("%1 orders").arg(Format::count(counted.size()));
    }
    const std::int64_t days = daysSpanned(first, setup.orders->time(counted.end - 1).value_or(first));
    return days == 1 ? tr("1 day") : tr("%1 days").arg(Format::count(days));
}

void Headline::showPayback(const Saving& saved) {
    const std::optional<std::size_t> wave = run_.trace()->paybackWave();
    const std::optional<Seconds> longest = run_.trace()->breakEvenMoveTime();
    const QString noLimit = saved.walking > 0 ? tr("with no more moves") : tr("no walking saved");
    const QString limit = longest ? tr("worth %1 a move").arg(Format::seconds(*longest)) : noLimit;
    if (run_.trace()->moves().empty() && run_.trace()->planChange() == 0) {
        payback_->setFigure("–", tr("nothing was moved"));
    } else if (wave) {
        const Setup& setup = run_.trace()->setup();
        const QString day = Format::day(setup.orders->time(setup.waves[*wave - 1].first).value_or(0));
        payback_->setFigure(tr("Wave %1").arg(Format::count(*wave)),
                            day.isEmpty() ? limit : day + " · " + limit);
    } else {
        payback_->setFigure(run_.trace()->isComplete() ? tr("Not in this run") : tr("Not yet"), limit,
                            FigureTile::Tone::Bad);
    }
}

void Headline::showRemarks(const Pair<Work>& work) {
    const Trace& trace = *run_.trace();
    QStringList remarks;
    if (const Labour& labour = trace.labour(); trace.setup().rules.haveSizes()) {
        remarks.append(
            tr("Left floor → right: %1")
                .arg(HourWords::change(labour.timeByTask(work.baseline), labour.timeByTask(work.policy))));
    }
    if (!trace.isComplete() && !run_.isRunning()) {
        remarks.append(tr("Stopped after %1 of %2 waves")
                           .arg(Format::count(trace.waveCount()), Format::count(trace.setup().waveCount())));
    }
    if (work.baseline.shortPicks + work.policy.shortPicks > 0) {
        remarks.append(
            tr("Picks with no slot or too little stock: %1 on the left floor, %2 on the right")
                .arg(Format::count(work.baseline.shortPicks), Format::count(work.policy.shortPicks)));
    }
    toSheet_->setVisible(!hasSpareSlot(trace.setup()) && !trace.setup().scenario.plans.policy);
    if (!toSheet_->isHidden()) {
        remarks.append(
            tr("No slot is free, so pickers can move nothing on their way. The move sheet swaps SKUs."));
    }
    if (trace.planChange() > 0) {
        remarks.append(tr("A crew takes %1 to change from the left plan to the right one. That is taken off "
                          "the hours saved.")
                           .arg(Format::hours(trace.planChange() / oneHour)));
    }
    for (const Figure& figure : trace.figures()) {
        remarks.append(tr("%1: %2\u00A0%3")
                           .arg(translated(figure.label),
                                Format::number(figure.value, figure.unit == "%" ? 1 : 0),
                                translated(figure.unit)));
    }
    remarks_->setText(remarks.join("  ·  "));
    remarks_->setVisible(!remarks.isEmpty());
}

} // namespace reslot::ui
