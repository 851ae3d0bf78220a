#include "ui/views/stations/stations_page.h"

#include "core/io/files/files.h"
#include "core/model/run_settings.h"
#include "core/simulation/stations/station_settings.h"
#include "ui/kit/charts/legend.h"
#include "ui/kit/theme/format.h"
#include "ui/kit/widgets/banner.h"
#include "ui/kit/widgets/elided_label.h"
#include "ui/kit/widgets/figure_tile.h"
#include "ui/kit/widgets/layouts.h"
#include "ui/kit/widgets/text_grid.h"
#include "ui/session/playback/transport_bar.h"
#include "ui/views/stations/batch_charts.h"
#include "ui/views/stations/cycle_strip.h"

#include <QSplitter>
#include <QTime>

namespace reslot::ui {

StationsPage::StationsPage(Document& document, QWidget* parent)
    : JobPage(document, parent),
      rateTile_(new FigureTile(tr("Most orders an hour"),
                               tr("What fixed and dynamic storage can keep up with, by simulation."))),
      hoursTile_(new FigureTile(
          tr("Worker hours saved"),
          tr("For the same orders. Pickers are taken to do other work while the face is restocked."))),
      repayTile_(new FigureTile(tr("Repaid after"),
                                tr("The machines' price over the worker hours that they save each month."))),
      batchTile_(new FigureTile(tr("Batch"), tr("The orders for which the face is stocked at once."))),
      remarks_(new Banner(Banner::Kind::Note)), captions_{ElidedLabel::faint(), ElidedLabel::faint()},
      scenes_{new StationScene(tr("Fixed storage"), clock_), new StationScene(tr("Dynamic storage"), clock_)},
      legend_(new Legend([this] { return StationScene::key(Colours::of(palette())); })),
      strip_(new CycleStrip(clock_)), figures_(new TextGrid(tr("The stations' figures"))),
      charts_(new BatchCharts) {
    batchTile_->setObjectName("stationBatch");
    repayTile_->setObjectName("stationRepaid");
    scenes_.policy->setObjectName("dynamicScene");
    clock_.setSpeed(10);
    QWidget* scenes = columnOf(
        {titledCard(new ElidedLabel(tr("Dynamic storage")), captions_.policy, {scenes_.policy}),
         titledCard(new ElidedLabel(tr("Fixed storage")), captions_.baseline, {scenes_.baseline}), legend_},
        0);
    QWidget* top =
        split(Qt::Horizontal, scenes, cardOf({figures_}, 0), fontMetrics().horizontalAdvance(u'0') * 44);
    QLabel* about = paragraphLabel("stationsAbout");
    about->setText(
        tr("Pickers at a station walk along a face of bins. Fixed storage keeps every product there. Dynamic "
           "storage keeps only what the next orders need, which a machine fetches from a bulk rack."));
    about->setForegroundRole(QPalette::PlaceholderText);
    fill(*this,
         {rowOf({rateTile_, hoursTile_, repayTile_, batchTile_}), about, remarks_,
          split(Qt::Vertical, columnOf({top, strip_, makeTransportBar(clock_)}, 0), charts_,
                fontMetrics().height() * 11)},
         3);
    connect(&clock_, &Player::stepChanged, this, &StationsPage::showTime);
    connect(charts_, &BatchCharts::batchChosen, this,
            [&document](int batch) { document.change(setting::batch, batch); });
}

StationsPage::~StationsPage() {
    deleteChildWidgets(*this);
}

JobPage::Work StationsPage::workFor(const Scenario& scenario) {
    return [this, scenario](const BackgroundJob::Context& context) {
        const auto study = std::make_shared<const StationStudy>(scenario, context.stop());
        context.post([this, model = BatchCharts::Modelled(*study)] { charts_->showModel(model); });
        const StationDesign design = study->chooseDesign(context.stop());
        const StationVerdict verdict = study->judge(design, context.stop());
        // A dozen batches, and the very same orders for fixed storage.
        const Seconds span = std::clamp(12 * design.batch * verdict.dynamic.interval, oneHour, 4 * oneDay);
        const auto runOf = [&](const StationDesign& one) {
            return std::make_shared<const ShownStations>(
                ShownStations{one, study->traceOf(one, verdict.dynamic.interval, span)});
        };
        context.post(
            [this, study, verdict, span,
             runs = Pair<std::shared_ptr<const ShownStations>>{runOf(verdict.fixed.design), runOf(design)}] {
                showVerdict(*study, verdict);
                showRuns(runs, span);
            });
        context.post([this, verdict, carried = study->carriedByBatch(design, context.stop())] {
            charts_->showSimulated(carried, verdict);
        });
        reportProgress(context, tr("Trying improvements"), 0, 0);
        context.post([this, gains = study->gainsOfImprovements(context.stop())] { showGains(gains); });
    };
}

void StationsPage::showVerdict(const StationStudy& study, const StationVerdict& verdict) {
    verdict_ = verdict;
    const auto& [fixed, dynamic, hoursSaved, months] = verdict;
    const double more = 100 * (fixed.leastInterval / dynamic.leastInterval - 1);
    rateTile_->setFigure(Format::number(oneHour / fixed.leastInterval) + " → " +
                             Format::number(oneHour / dynamic.leastInterval),
                         (more >= 0 ? tr("%1 more than fixed") : tr("%1 fewer than fixed"))
                             .arg(Format::percent(std::abs(more))),
                         FigureTile::toneOf(more));
    const double share =
        1 - dynamic[StationFigure::WorkerTime].mean / std::max(fixed[StationFigure::WorkerTime].mean, 1e-9);
    hoursTile_->setFigure(verdict.hasFigures() ? Format::percent(100 * share) : "–",
                          tr("%1 a month").arg(Format::hours(hoursSaved)), FigureTile::toneOf(share));
    repayTile_->setFigure(
        months ? tr("%1 months").arg(Format::number(*months, *months < 100 ? 1 : 0)) : tr("Never"),
        tr("a price of %1")
            .arg(Format::money(study.settings()[setting::machinePrice] * dynamic.design.stations,
                               study.settings()[setting::currency])),
        months ? FigureTile::Tone::Plain : FigureTile::Tone::Bad);
    batchTile_->setFigure(dynamic.isStable() ? tr("%1 orders").arg(Format::count(dynamic.design.batch))
                                             : tr("Unstable"),
                          (dynamic.isStable() ? tr("stable at one every %1") : tr("at one order every %1"))
                              .arg(Format::seconds(dynamic.interval)),
                          dynamic.isStable() ? FigureTile::Tone::Plain : FigureTile::Tone::Bad);
    std::vector<std::string> remarks = study.remarksOn(verdict);
    const bool ignoresOrders =
        document().scenario().orders && study.settings()[setting::stationOrders] == StationOrders::Generated;
    remarks.insert(remarks.begin(), (ignoresOrders ? tr("This is not the open warehouse: these are pick "
                                                        "stations, and the orders are generated, not yours.")
                                                   : tr("This is not the open warehouse's floor: these are "
                                                        "pick stations, as in the published study."))
                                        .toStdString());
    remarks_->sayAll(remarks);
    if (ignoresOrders) {
        remarks_->offer(tr("Use my orders"),
                        [this] { document().change(setting::stationOrders, StationOrders::Own); });
    }
    showFigures(study, verdict);
}

void StationsPage::showFigures(const StationStudy& study, const StationVerdict& verdict) {
    const StationFigures model = study.modelled(verdict.dynamic);
    rows_ = {{{}, tr("Model"), tr("Simulated"), tr("Fixed")}};
    for (const StationFigureName& name : stationFigureNames) {
        const auto [mean, margin] = verdict.dynamic[name.figure];
        const bool inMinutes = name.unit == "s" && mean >= 300;
        const double scale = inMinutes ? 60 : 1;
        const auto words = [scale](double value) {
            return value == 0 ? QString() : Format::number(value / scale, value < 100 * scale ? 1 : 0);
        };
        const double spread = mean > 0 ? 100 * margin / mean : 0;
        rows_.append({inMinutes ? tr("%1, min").arg(translated(name.label)) : titleOf(name.label, name.unit),
                      words(model[name.figure]),
                      spread >= 1 ? tr("%1 ± %2 %").arg(words(mean), Format::number(spread)) : words(mean),
                      words(verdict.fixed[name.figure].mean)});
        if (name.figure == StationFigure::Response && spread >= 20) {
            rows_.append({"   " + tr("(unsteady)"), {}});
        }
    }
    figures_->setRows(rows_);
}

void StationsPage::showGains(const std::vector<std::pair<std::string_view, double>>& gains) {
    QList<QStringList> rows = rows_;
    rows.append({tr("Most orders an hour, at the best batch")});
    for (const auto& [key, rate] : gains) {
        const Setting* improvement =
            findSetting({stationImprovements.begin(), stationImprovements.end()}, key);
        const QString name = improvement != nullptr ? translated(improvement->label)
                                                    : (key == "all" ? tr("All four") : tr("As published"));
        const double gain = std::round(100 * (rate / gains.front().second - 1));
        rows.append(
            {name,
             {},
             gain == 0
                 ? Format::number(rate)
                 : tr("%1 (%2 %)").arg(Format::number(rate), (gain > 0 ? "+" : "") + Format::number(gain))});
    }
    figures_->setRows(rows);
}

void StationsPage::showRuns(const Pair<std::shared_ptr<const ShownStations>>& runs, Seconds span) {
    const bool isFirst = !std::exchange(runs_, runs).policy;
    for (const ComparedRun comparedRun : bothRuns) {
        scenes_[comparedRun]->setRun(runs[comparedRun]);
    }
    scenes_.baseline->setFixedHeight(fontMetrics().height() * (runs.baseline->design.stations > 1 ? 4 : 3));
    strip_->setRun(runs.policy, span);
    unveil();
    clock_.setSpan(0, span, 10, [](Seconds time) {
        return tr("%1 h %2").arg(Format::number(std::floor(time / oneHour)),
                                 QTime(0, 0).addSecs(qRound(time.value())).toString("mm:ss"));
    });
    // The face is empty until the first batch has formed.
    if (const std::vector<StationCycle>& cycles = runs.policy->trace.stations.front().cycles;
        cycles.size() > 1 && (isFirst || clock_.time() < cycles[0].reshuffleStart)) {
        clock_.seek(interpolate(cycles[1].reshuffleStart, cycles[1].reshuffleEnd, 0.7));
    }
    if (isFirst) {
        clock_.setPlaying(isVisible());
    }
}

void StationsPage::showTime() {
    for (const ComparedRun comparedRun : bothRuns) {
        const Metres face =
            runs_[comparedRun]->design.faceLength(static_cast<double>(scenes_[comparedRun]->faceNow()));
        captions_[comparedRun]->setText(
            tr("a face of %1 m · %2 in the queue")
                .arg(Format::number(face.value(), 1),
                     Format::count(runs_[comparedRun]->waitingAt(clock_.time()))));
    }
}

} // namespace reslot::ui
