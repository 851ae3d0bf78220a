#include "ui/views/floor/figures_page.h"

#include "core/io/files/files.h"
#include "ui/kit/theme/format.h"
#include "ui/kit/theme/spacing.h"
#include "ui/kit/widgets/figure_tile.h"
#include "ui/kit/widgets/layouts.h"
#include "ui/parts/results/hour_words.h"
#include "ui/views/floor/run_words.h"

namespace reslot::ui {

FiguresPage::FiguresPage(const Run& run, QWidget* parent)
    : QScrollArea(parent), run_(run),
      walking_(new FigureTile(
          tr("Walking saved"),
          tr("The same orders, walked on the right floor instead of the left one, over the whole run."))),
      hours_(
          new FigureTile(tr("Hours saved, net"), tr("The time saved, less the time that the moves take."))),
      moves_(new FigureTile(
          tr("Moves"), tr("SKUs that pickers carried to another slot on their way, without a step more."))),
      payback_(new FigureTile(tr("Paid back"),
                              tr("From this wave on, the time saved stays ahead of the time spent on moves. "
                                 "The moves would still pay if each took as long as is shown here."))),
      remarks_(paragraphLabel("remarks", TextStyle::Small)) {
    hours_->setObjectName("hoursSaved");
    walking_->setObjectName("walkingSaved");
    moves_->setObjectName("moves");
    remarks_->setForegroundRole(QPalette::PlaceholderText);
    remarks_->setAlignment(Qt::AlignTop);
    QWidget* column = columnOf({hours_, walking_, moves_, payback_, remarks_}, 4);
    column->layout()->setContentsMargins(spacing::usual, spacing::usual, spacing::usual, spacing::usual);
    column->layout()->setSpacing(spacing::tight);
    setWidget(column);
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
    setBackgroundRole(QPalette::Base);
    setAccessibleName(tr("Figures"));

    connect(&run, &Run::grew, this, &FiguresPage::showTrace);
    connect(&run, &Run::runningChanged, this, &FiguresPage::showTrace);
}

void FiguresPage::showTrace() {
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
                               Format::hours(saved.timeBefore.total() / oneHour), RunWords::spanOf(trace)),
                      FigureTile::toneOf(saved.time.total()));
    const QString handling = work.baseline.moves > 0
                                 ? tr("%1 on the left").arg(Format::count(work.baseline.moves))
                                 : tr("%1 of handling").arg(Format::hours(work.policy.moving / oneHour));
    moves_->setFigure(Format::count(work.policy.moves), handling);
    showPayback(saved);
    showRemarks(work);
}

void FiguresPage::showPayback(const Saving& saved) {
    const std::optional<std::size_t> wave = run_.trace()->paybackWave();
    const std::optional<Seconds> longest = run_.trace()->breakEvenMoveTime();
    const QString noLimit = saved.walking > 0 ? tr("with no more moves") : tr("no walking saved");
    const QString limit = longest ? tr("pays with up to %1 a move").arg(Format::seconds(*longest)) : noLimit;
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

void FiguresPage::showRemarks(const Pair<Work>& work) {
    const Trace& trace = *run_.trace();
    QStringList remarks{tr("Each range covers chance alone: other orders like these would fall within it "
                           "about 19 times in 20. It does not cover wrong settings, or a change in demand.")};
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
    remarks_->setText(remarks.join("\n\n"));
}

} // namespace reslot::ui
