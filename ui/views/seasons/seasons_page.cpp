#include "ui/views/seasons/seasons_page.h"

#include "core/io/files/files.h"
#include "core/simulation/seasons/common/season_settings.h"
#include "ui/kit/charts/legend.h"
#include "ui/kit/charts/line_chart.h"
#include "ui/kit/charts/stacked_bars.h"
#include "ui/kit/theme/format.h"
#include "ui/kit/widgets/banner.h"
#include "ui/kit/widgets/elided_label.h"
#include "ui/kit/widgets/figure_tile.h"
#include "ui/kit/widgets/layouts.h"
#include "ui/parts/floor/floor_tools.h"
#include "ui/parts/results/hour_words.h"
#include "ui/session/playback/transport_bar.h"
#include "ui/views/seasons/calendar_strip.h"
#include "ui/views/seasons/rails_view.h"
#include "ui/views/seasons/slot_season_view.h"

#include <QDate>
#include <QSplitter>

namespace reslot::ui {

SeasonsPage::SeasonsPage(Document& document, QWidget* parent)
    : JobPage(document, parent), savedTile_(new FigureTile(tr("Walking saved, net"), {})),
      periodTile_(new FigureTile(
          tr("Best period"), tr("Of those tried, the time between reshuffles with the least work in all."))),
      reshufflesTile_(
          new FigureTile(tr("Reshuffles"), tr("On the right. The optimiser skips one that would not pay."))),
      knowledgeTile_(new FigureTile(tr("Future demand"), tr("What the policy on the right knows."))),
      remarks_(new Banner(Banner::Kind::Note)), legend_(new Legend([this] {
          return shown_ && shown_->seasons->rails() == nullptr
                     ? floors_.policy->key(tr("Picks in four weeks"))
                     : rails_.policy->key();
      })),
      calendar_(new CalendarStrip(clock_)), bars_(new StackedBars(tr("All the walking"))),
      periods_(new LineChart(tr("How often?"), tr("Days between reshuffles"), tr("km in all"))) {
    savedTile_->setObjectName("seasonSaved");
    periods_->setObjectName("periods");
    remarks_->setObjectName("seasonRemarks");
    clock_.setSpeed(10'000);
    auto* transport = makeTransportBar(clock_);
    transport->addJump("box-seam", tr("Next reshuffle"), [this] { seekNextReshuffle(); });
    fill(*this,
         {rowOf({savedTile_, periodTile_, reshufflesTile_, knowledgeTile_}), remarks_,
          split(Qt::Vertical,
                columnOf({rowOf({makeCard(ComparedRun::Baseline), makeCard(ComparedRun::Policy)}), legend_,
                          calendar_, transport},
                         0),
                rowOf({bars_, periods_}), fontMetrics().height() * 12)},
         2);
    addZoomActions(*this, viewport_);
    connect(&clock_, &Player::timeChanged, this, &SeasonsPage::showDay);
    connect(periods_, &LineChart::clicked, this, [&document](double days) {
        document.change(setting::periodDays, std::max(qRound(days / 7) * 7, 1));
    });
}

SeasonsPage::~SeasonsPage() {
    deleteChildWidgets(*this);
}

QWidget* SeasonsPage::makeCard(ComparedRun comparedRun) {
    titles_[comparedRun] = new ElidedLabel(tr("Simulating…"));
    captions_[comparedRun] = ElidedLabel::faint();
    captions_[comparedRun]->setObjectName("seasonCaption");
    rails_[comparedRun] = new RailsView(comparedRun, clock_);
    floors_[comparedRun] = new SlotSeasonView(comparedRun, clock_, viewport_);
    floors_[comparedRun]->hide();
    return titledCard(titles_[comparedRun], captions_[comparedRun],
                      {columnOf({rails_[comparedRun], floors_[comparedRun]}, -1)});
}

JobPage::Work SeasonsPage::workFor(const Scenario& scenario) {
    periodTile_->setFigure("…", tr("simulating"));
    return [this, scenario](const BackgroundJob::Context& context) {
        ShownSeasons pair{std::make_shared<const Seasons>(scenario, context.stop()), {}};
        std::vector<Seasons::Trial> trials = pair.seasons->comparison();
        std::ranges::copy(pair.seasons->sweep(), std::back_inserter(trials));
        pair.seasons->runAll(
            std::span(trials).first(2), SeasonDetail::Evenings,
            [&](std::size_t trial, SeasonRun run) { pair.runs[bothRuns.at(trial)] = std::move(run); },
            context.stop());
        context.post([this, shown = std::make_shared<const ShownSeasons>(pair)] { showPair(shown); });
        std::size_t done = 2;
        pair.seasons->runAll(
            std::span(trials).subspan(2), SeasonDetail::Totals,
            [&](std::size_t, const SeasonRun& run) {
                reportProgress(context, tr("Trying periods"), ++done, trials.size());
                context.post([this, run] { addRun(run); });
            },
            context.stop());
    };
}

void SeasonsPage::showPair(const std::shared_ptr<const ShownSeasons>& shown) {
    const bool isFirst = !std::exchange(shown_, shown);
    const bool onRails = shown->seasons->rails() != nullptr;
    if (!onRails) {
        viewport_.setFloorBounds(FloorShapes(*shown->seasons->slots()->setup().floor).bounds());
    }
    runs_.clear();
    for (const ComparedRun comparedRun : bothRuns) {
        titles_[comparedRun]->setText(toQt(shown->seasons->labelOf(shown->runs[comparedRun].policy)));
        rails_[comparedRun]->setSeasons(onRails ? shown : nullptr);
        rails_[comparedRun]->setVisible(onRails);
        floors_[comparedRun]->setSeasons(onRails ? nullptr : shown);
        floors_[comparedRun]->setVisible(!onRails);
        addRun(shown->runs[comparedRun]);
    }
    calendar_->setSeasons(shown);
    unveil();
    const auto& [left, right] = shown->runs;
    showSaving(left, right);
    knowledgeTile_->setFigure(right.knowsFuture ? tr("Known") : tr("Not known"),
                              right.knowsFuture ? tr("as in the thesis, which overstates the saving")
                                                : tr("forecast from the past"),
                              right.knowsFuture ? FigureTile::Tone::Bad : FigureTile::Tone::Plain);
    clock_.setSpan(
        0, static_cast<double>(shown->dayCount()) * secondsPerDay, secondsPerDay, [shown](Seconds time) {
            const int day = shown->dayAt(time).first;
            return tr("Day %1 · %2")
                .arg(Format::count(day + 1),
                     QLocale().toString(QDate(1970, 1, 1).addDays(shown->dateOf(day) / secondsPerDay),
                                        tr("d MMM")));
        });
    if (isFirst) { // The rails start empty.
        clock_.seekStep(shown->dayCount() / 3);
        clock_.setPlaying(isVisible());
    }
}

void SeasonsPage::showSaving(const SeasonRun& left, const SeasonRun& right) {
    const QString percent = Format::percent(right.percentSavedAgainst(left));
    const FigureTile::Tone tone = FigureTile::toneOf(left.cost() - right.cost());
    if (right.countsHours()) {
        savedTile_->setTitle(
            tr("Hours saved, net"),
            tr("On the right against the left, less the work of moving. The range covers chance."));
        savedTile_->setFigure(Format::hours(savingBetween(left.measured, right.measured).hours().range()),
                              tr("%1 of %2").arg(percent, Format::hours(left.cost())), tone);
    } else {
        savedTile_->setTitle(tr("Walking saved, net"),
                             tr("On the right against the left, with put-away and reshuffles counted."));
        savedTile_->setFigure(percent,
                              tr("%1 of %2")
                                  .arg(Format::distance(left.total().total() - right.total().total()),
                                       Format::distance(left.total().total())),
                              tone);
    }
    reshufflesTile_->setFigure(Format::count(right.reshuffles.size()),
                               tr("%1 moves, %2")
                                   .arg(Format::count(right.total().moves),
                                        right.countsHours()
                                            ? Format::hours(right.measured.total().moving / oneHour)
                                            : Format::distance(right.total().reshuffling)));
}

void SeasonsPage::showBars() {
    const Seasons& seasons = *shown_->seasons;
    std::vector<std::pair<QString, TimeByTask>> times;
    std::vector<StackedBars::Bar> walks;
    for (const Seasons::Trial& trial : seasons.comparison()) {
        const auto found = std::ranges::find_if(runs_, [&](const SeasonRun& one) {
            return one.policy == trial.policy && one.period == trial.period;
        });
        if (found != runs_.end()) {
            const QString name = toQt(seasons.labelOf(trial.policy));
            const Walked& walked = found->total();
            times.emplace_back(name, found->measured.labour.timeByTask(found->measured.total()));
            walks.push_back({name,
                             {walked.picking.value(), walked.putAway.value(), walked.reshuffling.value()},
                             Format::distance(walked.total())});
        }
    }
    bars_->setTitle(seasons.rails() != nullptr ? tr("All the walking") : tr("All the work"));
    if (seasons.rails() != nullptr) {
        bars_->setBars({{tr("Picking"), &Colours::policy},
                        {tr("Put-away"), &Colours::selection},
                        {tr("Reshuffling"), &Colours::move}},
                       walks);
    } else {
        HourWords::showAsBars(times, *bars_);
    }
}

void SeasonsPage::addRun(const SeasonRun& run) {
    runs_.push_back(run);
    runs_.back().evenings.clear();
    const Seasons& seasons = *shown_->seasons;
    showBars();
    std::vector<std::string> remarks = seasons.remarksOn(runs_);
    const bool standsIn =
        seasons.rails() != nullptr && seasons.settings()[setting::seasonData] == SeasonData::Automatic;
    if (standsIn) {
        remarks.insert(remarks.begin(),
                       tr("This is not the open warehouse. Generated orders have no seasons, so this view "
                          "shows a year of garments on rails, as in the published study.")
                           .toStdString());
    } else if (seasons.rails() != nullptr) {
        remarks.insert(
            remarks.begin(),
            tr("This is not the open warehouse, but the published study's year of garments on rails.")
                .toStdString());
    }
    remarks_->sayAll(remarks);
    if (seasons.rails() != nullptr) {
        remarks_->offer(tr("Use the open warehouse"),
                        [this] { document().change(setting::seasonData, SeasonData::Own); });
    }
    showPeriods();
}

void SeasonsPage::showPeriods() {
    constexpr std::array colours{&Colours::baseline, &Colours::policy, &Colours::amber, &Colours::selection};
    const Seasons& seasons = *shown_->seasons;
    const std::vector<Seasons::Trial> swept = seasons.sweep();
    const double longest = 1.05 * std::max(84, seasons.settings()[setting::periodDays]);
    std::vector<LineChart::Line> lines;
    const SeasonRun* best = nullptr;
    for (const Seasons::Trial& trial : seasons.comparison()) {
        const bool varies = std::ranges::count(swept, trial.policy, &Seasons::Trial::policy) > 0;
        LineChart::Line line{toQt(seasons.labelOf(trial.policy)),
                             colours.at(lines.size() % colours.size()),
                             {},
                             !varies,
                             varies};
        for (const SeasonRun& run : runs_) {

            if (run.policy == trial.policy) {
                line.points += varies ? QList{QPointF(run.period, run.cost())}
                                      : QList{QPointF(0, run.cost()), QPointF(longest, run.cost())};
                if (varies && (best == nullptr || run.cost() < best->cost())) {
                    best = &run;
                }
            }
        }
        std::ranges::sort(line.points, {}, &QPointF::x);
        lines.push_back(line);
    }
    periods_->setAxisTitles(tr("Days between reshuffles"),
                            seasons.rails() != nullptr ? tr("km in all") : tr("hours in all"));
    periods_->setLines(lines, {.xEnd = longest, .includesZero = false});
    showBest(best);
}

void SeasonsPage::showBest(const SeasonRun* best) {
    const Seasons& seasons = *shown_->seasons;
    const bool isFinal = runs_.size() == seasons.comparison().size() + seasons.sweep().size();

    if (best == nullptr || best->reshuffles.empty() || seasons.isTooShort() ||
        (seasons.slots() != nullptr && best->cost() >= runs_.front().cost())) {
        periods_->setMark(std::nullopt);
        if (!isFinal) {
            periodTile_->setFigure("…", tr("simulating"));
        } else if (seasons.isTooShort()) {
            periodTile_->setFigure(tr("Cannot tell"), tr("too few days"));
        } else {
            periodTile_->setFigure(tr("Never"), best == nullptr ? tr("neither policy reshuffles")
                                                                : tr("no reshuffle pays"));
        }
        return;
    }

    periods_->setMark(LineChart::Mark{QPointF(best->period, best->cost()), tr("Best")});
    periodTile_->setFigure(tr("%1 days").arg(Format::count(best->period)),
                           (isFinal ? tr("saves %1") : tr("so far: saves %1"))
                               .arg(Format::percent(best->percentSavedAgainst(runs_.front()))));
}

void SeasonsPage::showDay() {
    if (!shown_) {
        return;
    }
    const int day = shown_->dayAt(clock_.time()).first;
    for (const ComparedRun comparedRun : bothRuns) {
        const QString soFar =
            tr("%1 walked so far").arg(Format::distance(shown_->runs[comparedRun].walked[day].total()));
        captions_[comparedRun]->setText(
            rails_[comparedRun]->doing().isEmpty() ? soFar : rails_[comparedRun]->doing() + " · " + soFar);
    }
    legend_->update();
}

void SeasonsPage::seekNextReshuffle() {
    for (int day = shown_ ? shown_->dayAt(clock_.time() + (1 - beforeReshuffle) * secondsPerDay + 1).first
                          : 0;
         shown_ && day < shown_->dayCount(); ++day) {
        if (shown_->reshufflesOn(day)) {
            clock_.seek((day + beforeReshuffle) * secondsPerDay);
            clock_.setSpeed(3000);
            return;
        }
    }
}

} // namespace reslot::ui
