#include "ui/views/experiments/experiments_page.h"

#include "core/base/errors.h"
#include "core/base/jobs/parallel.h"
#include "core/io/documents/scenario_file.h"
#include "core/io/export/experiment_export.h"
#include "core/io/files/files.h"
#include "core/methods/slotting/search/plan_search.h"
#include "core/simulation/seasons/seasons.h"
#include "ui/kit/theme/format.h"
#include "ui/kit/theme/icons.h"
#include "ui/kit/widgets/banner.h"
#include "ui/kit/widgets/elided_label.h"
#include "ui/kit/widgets/file_dialogs.h"
#include "ui/kit/widgets/layouts.h"
#include "ui/views/experiments/design_form.h"
#include "ui/views/experiments/results_tabs.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>

namespace reslot::ui {

ExperimentsPage::ExperimentsPage(Document& document, QWidget* parent)
    : Page(parent), document_(document), form_(new DesignForm(document)), run_(new QPushButton),
      resume_(new QPushButton(tr("Resume"))), tune_(new QPushButton(tr("Tune for me"))),
      export_(new QPushButton(tr("Export…"))), progress_(new QProgressBar), status_(ElidedLabel::faint()),
      kept_(new QComboBox), tuned_(new Banner(Banner::Kind::Note)), results_(new ResultsTabs),
      invitation_(plainLabel(tr("Choose settings and their levels, and press Run.\nEvery combination is "
                                "simulated, and any run can then be played."))) {
    tuned_->setObjectName("tuned");
    invitation_->setAlignment(Qt::AlignCenter);
    invitation_->setForegroundRole(QPalette::PlaceholderText);
    QLabel* verdict = paragraphLabel("experimentVerdict");
    verdict->hide();
    connect(results_, &ResultsTabs::verdictChanged, verdict, [verdict](const QString& words) {
        verdict->setText(words);
        verdict->setVisible(!words.isEmpty());
    });
    fill(*this, {cardOf({form_, makeControls()}, 0), tuned_, verdict, columnOf({results_, invitation_}, -1)},
         3);
    results_->hide();
    refresh_.setInterval(250);
    connect(&refresh_, &QTimer::timeout, this, &ExperimentsPage::keepProgress);
    connect(form_, &DesignForm::kindChanged, this, &Page::editsChanged);
    connect(form_, &DesignForm::edited, this, &ExperimentsPage::showState);
    connect(&document, &Document::switched, this, &ExperimentsPage::followProject);
    connect(&document, &Document::changed, this, &ExperimentsPage::showState);
    connect(results_, &ResultsTabs::runChosen, this, [this](std::size_t run) {
        document_.adopt(experiment_.value().scenarioOf(run), tr("Watch a run"));
        Q_EMIT viewRequested(toQt(experiment_.value().kind->view()),
                             tr("The scenario now has the settings and the seed of run %1: %2.")
                                 .arg(Format::count(run + 1), toQt(experiment_.value().describe(run))));
    });
}

ExperimentsPage::~ExperimentsPage() {
    deleteChildWidgets(*this);
}

QWidget* ExperimentsPage::makeControls() {
    run_->setObjectName("runExperiment");
    resume_->setObjectName("resumeExperiment");
    tune_->setObjectName("tune");
    tune_->setToolTip(plainToolTip(tr("Try these levels for the most net hours on the earlier orders, and "
                                      "confirm the winner on the later ones.")));
    status_->setObjectName("experimentStatus");
    status_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    progress_->setFixedSize(90, 10);
    progress_->setTextVisible(false);
    progress_->setAccessibleName(tr("Progress"));
    kept_->setAccessibleName(tr("The project's experiments"));
    kept_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    kept_->setMinimumContentsLength(14);
    auto* controls = new QWidget;
    auto* row = new QHBoxLayout(controls);
    row->setContentsMargins(0, 2, 0, 0);
    for (QWidget* widget :
         std::initializer_list<QWidget*>{run_, resume_, tune_, progress_, status_, kept_, export_}) {
        row->addWidget(widget, widget == status_ ? 1 : 0);
    }
    connect(run_, &QPushButton::clicked, this, [this] {
        if (isRunning_) {
            stop();
        } else {
            start();
        }
    });
    connect(resume_, &QPushButton::clicked, this, &ExperimentsPage::runShown);
    connect(tune_, &QPushButton::clicked, this, &ExperimentsPage::startTuning);
    connect(export_, &QPushButton::clicked, this, &ExperimentsPage::exportRuns);

    connect(kept_, &QComboBox::activated, this,
            [this](int index) { showExperiment(document_.project().experiments.at(index)); });
    return controls;
}

Use ExperimentsPage::use() const {
    const bool onSlots = form_->kind().uses.size() > 1 && !isOnRails(document_.scenario());
    return onSlots ? form_->kind().uses.back() : form_->kind().uses.front();
}

void ExperimentsPage::showEvent(QShowEvent* /*event*/) {
    if (!std::exchange(hasDesign_, true)) {
        form_->suggest();
    }
}

void ExperimentsPage::followProject() {
    const std::vector<Experiment>& kept = document_.project().experiments;
    // Another scenario of the same project leaves an experiment alone.
    if (experiment_ && std::ranges::any_of(kept, [this](const Experiment& one) {
            return one.hasDesignOf(experiment_.value());
        })) {
        return;
    }
    experiment_.reset();
    stop();
    showExperiment(kept.empty() ? std::nullopt : std::optional(kept.back()));
}

void ExperimentsPage::showExperiment(std::optional<Experiment> experiment) {
    results_->setExperiment(nullptr);
    isChecked_ = isChecked_ && experiment && experiment_ && experiment->hasDesignOf(*experiment_);
    experiment_ = std::move(experiment);
    invitation_->setVisible(!experiment_);
    if (experiment_) {
        results_->setExperiment(&*experiment_);
        form_->showDesign(*experiment_);
        hasDesign_ = true;
    }
    showState();
}

void ExperimentsPage::start() try {
    const Experiment wanted = form_->experiment();
    const std::vector<Experiment>& kept = document_.project().experiments;
    const auto same =
        std::ranges::find_if(kept, [&](const Experiment& one) { return one.hasDesignOf(wanted); });
    showExperiment(same != kept.end() ? *same : wanted);
    runShown();
} catch (const InputError& error) {
    Q_EMIT failed(toQt(error.what()));
}

void ExperimentsPage::runShown() {
    doneAtStart_ = experiment_.value().results.size();
    tuned_->say({});
    begin([this, experiment = experiment_.value(),
           isChecked = isChecked_](const BackgroundJob::Context& context) {
        const KeptRunsCheck check =
            isChecked ? KeptRunsCheck() : checkKeptRuns(experiment, threadCount(0), context.stop());
        context.post([this, check] { showCheck(check); });
        if (check.areOutdated) {
            return;
        }
        runExperiment(
            experiment, {}, threadCount(0),
            [&](std::size_t run, const std::vector<double>& values) {
                context.post([this, run, values] { experiment_.value().results[run] = values; });
            },
            context.stop());
    });
    refresh_.start();
    keepProgress();
}

void ExperimentsPage::showCheck(const KeptRunsCheck& check) {
    isChecked_ = !check.areOutdated;
    tuned_->say(toQt(check.remark));
    if (!check.remark.empty()) {
        tuned_->offer(tr("Make all runs again"), [this] {
            stop();
            if (std::optional<Experiment> afresh = experiment_) {
                afresh->results.clear();
                showExperiment(afresh);
                runShown();
            }
        });
    }
}

void ExperimentsPage::startTuning() try {
    const Experiment wanted = form_->experiment();
    begin([this, wanted](const BackgroundJob::Context& context) {
        const auto onProgress = [&](std::size_t tried) {
            context.post(
                [this, tried] { status_->setText(tr("Tuning: %1 tried").arg(Format::count(tried))); });
        };
        context.post([this, wanted,
                      tuning = tune(wanted.base, wanted.factors, threadCount(0), onProgress,
                                    context.stop())] { showTuning(tuning, wanted.factors); });
    });
} catch (const InputError& error) {
    Q_EMIT failed(toQt(error.what()));
}

void ExperimentsPage::begin(const std::function<void(const BackgroundJob::Context&)>& work) {
    Q_EMIT failed({});
    isRunning_ = true;
    sinceStart_.start();
    job_.start(
        [this, work](const BackgroundJob::Context& context) {
            work(context);
            context.post([this] { stop(); });
        },
        [this](const std::exception& error) {
            stop();
            Q_EMIT failed(toQt(error.what()));
        });
    showState();
}

void ExperimentsPage::stop() {
    job_.cancel();
    isRunning_ = false;
    if (refresh_.isActive()) {
        refresh_.stop();
        keepProgress();
    }
    showState();
}

void ExperimentsPage::keepProgress() {
    if (experiment_) {
        document_.keepExperiment(*experiment_);
        results_->refresh();
    }
    showState();
}

void ExperimentsPage::showTuning(const Tuning& tuning, const std::vector<Factor>& factors) {
    QStringList winner;
    for (const Factor& factor : factors) {
        winner.append(
            translated(factor.setting->label) + ": " +
            toQt(Factor{factor.setting, {toText(tuning.winner.value(*factor.setting))}}.labelOf(0)));
    }
    const QString found = tr("Of the levels above, the best on the first %1 orders are %2.")
                              .arg(Format::count(tuning.earlierOrders), winner.join(", "));
    const QString later = Format::count(tuning.laterOrders);
    tuned_->say(found + ' ' +
                (tuning.isConfirmed
                     ? tr("On the next %1 they save %2 more than your settings.")
                           .arg(later, Format::hours(tuning.later.withWinner - tuning.later.withOwn))
                     : tr("On the next %1 they are not clearly better than yours, so keep your settings.")
                           .arg(later)));
    if (tuning.isConfirmed) {
        tuned_->offer(tr("Use these"), [this, settings = tuning.winner] {
            document_.change(settings, tr("Tuned settings"));
            tuned_->say({});
        });
    }
}

void ExperimentsPage::showState() {
    const bool isExperimenting = refresh_.isActive();
    const std::size_t done = experiment_ ? experiment_->results.size() : 0;
    const std::size_t total = experiment_ ? experiment_->runCount() : 0;
    run_->setText(isRunning_ ? tr("Stop") : tr("Run"));
    run_->setIcon(iconNamed(isRunning_ ? "pause-fill" : "play-fill"));
    resume_->setVisible(!isRunning_ && done < total);
    tune_->setEnabled(!isRunning_ && form_->kind().uses.front() == Use::Runs);
    export_->setEnabled(done > 0);
    form_->setEnabled(!isRunning_);
    progress_->setVisible(isRunning_);
    progress_->setRange(0, isExperimenting ? static_cast<int>(total) : 0);
    progress_->setValue(static_cast<int>(done));
    QString status =
        total > 0 ? tr("%1 of %2 runs").arg(Format::count(done), Format::count(total)) : QString();
    if (experiment_ && !experiment_->base.hasDataOf(document_.scenario())) {
        status = tr("%1 on other data: %2").arg(status, toQt(experiment_->base.name));
    }
    if (isExperimenting && done > doneAtStart_) {
        const Seconds left = static_cast<double>(sinceStart_.elapsed()) / 1000 *
                             static_cast<double>(total - done) / static_cast<double>(done - doneAtStart_);
        status = tr("%1, %2 left").arg(status, left < 90 ? Format::seconds(left) : Format::duration(left));
    }
    status_->setText(!isRunning_ && done > 0 && done < total
                         ? tr("%1, so the effects are incomplete").arg(status)
                         : status);
    kept_->clear();
    for (const Experiment& one : document_.project().experiments) {
        QStringList labels;
        std::ranges::transform(one.factors, std::back_inserter(labels),
                               [](const Factor& factor) { return translated(factor.setting->label); });
        kept_->addItem(tr("%1. %2").arg(Format::count(kept_->count() + 1), labels.join(" × ")));
        kept_->setCurrentIndex(experiment_ && one.hasDesignOf(*experiment_) ? kept_->count() - 1
                                                                            : kept_->currentIndex());
    }
    kept_->setVisible(kept_->count() > 1 && !isRunning_);
}

void ExperimentsPage::exportRuns() {
    askAndSave(*this, tr("Export the runs"), tr("experiment.xlsx"),
               {tr("Workbook, with the analysis (*.xlsx)"), tr("Table (*.csv)")},
               [this](const QString& path) {
                   refuseToOverwriteInput(path, experiment_.value().base);
                   exportExperiment(experiment_.value(), path);
               });
}

} // namespace reslot::ui
