#include "ui/views/advice/summary/summary_page.h"

#include "core/io/export/calendar_file.h"
#include "core/io/files/files.h"
#include "core/simulation/advice/programme/recommending.h"
#include "ui/kit/theme/flat_style.h"
#include "ui/kit/theme/format.h"
#include "ui/kit/widgets/file_dialogs.h"
#include "ui/kit/widgets/layouts.h"
#include "ui/kit/widgets/lead_sentence.h"
#include "ui/parts/reports/move_reports.h"
#include "ui/parts/reports/saving_words.h"
#include "ui/views/advice/summary/guesses_card.h"
#include "ui/views/advice/summary/look_ahead_menu.h"
#include "ui/views/advice/summary/parts_card.h"

#include <QDialog>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QScrollArea>
#include <QSplitter>
#include <QVBoxLayout>

namespace reslot::ui {

SummaryPage::SummaryPage(Document& document, QWidget* parent)
    : JobPage(document, parent), headline_(new LeadSentence("recommendation")), siteName_(new QLineEdit),
      method_(new QPushButton(tr("How this was worked out"))),
      saveReport_(new QPushButton(tr("Save the report…"))), waterfall_(new Waterfall),
      backtest_(new LineChart(tr("The backtest"), {}, tr("Hours saved, net"))), parts_(new PartsCard),
      guessesCard_(new GuessesCard) {
    auto* scrolling = new QScrollArea;
    scrolling->setAccessibleName(tr("What to do, and what to confirm"));
    scrolling->setWidget(columnOf({parts_, guessesCard_}, 1));
    scrolling->setWidgetResizable(true);
    scrolling->setFrameShape(QFrame::NoFrame);
    scrolling->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    QSplitter* charts = split(Qt::Vertical, waterfall_, backtest_, 14 * fontMetrics().height());
    charts->setStretchFactor(1, 1);
    fill(*this,
         {headline_, split(Qt::Horizontal, columnOf({charts, makeButtons()}, 0), scrolling,
                           64 * fontMetrics().horizontalAdvance(u'0'))},
         1);
    connectCards();
}

QWidget* SummaryPage::makeButtons() {
    auto* lookAhead = new QPushButton(tr("Forecasts"));
    lookAhead->setObjectName("lookAhead");
    lookAhead->setToolTip(plainToolTip(tr("Make the moves for a forecast, for promotions or for a season.")));
    lookAhead->setMenu(new LookAheadMenu(document(), this));
    method_->setObjectName("showMethod");
    connect(method_, &QPushButton::clicked, this, &SummaryPage::showMethod);

    siteName_->setObjectName("siteName");
    siteName_->setAccessibleName(translated(setting::siteName.label));
    siteName_->setPlaceholderText(tr("Your site's name"));
    connect(siteName_, &QLineEdit::editingFinished, this, [this] {
        if (siteName_->isModified()) {
            siteName_->setModified(false);
            document().change(setting::siteName, siteName_->text().trimmed().toStdString());
        }
    });
    saveReport_->setObjectName("saveSummary");
    saveReport_->setToolTip(
        plainToolTip(tr("For whoever signs: this programme, its saving a year, the backtest, the floor "
                        "before and after, and the open assumptions.")));
    setPrimary(*saveReport_, true);
    connect(saveReport_, &QPushButton::clicked, this, [this] {
        // The dialog lets other work arrive, which must not change what is saved.
        askAndSave(*this, tr("Save the report"), tr("report.pdf"), {tr("For printing (*.pdf)")},
                   [advice = advice_.value(), guesses = guesses_, name = siteNameIn(document().scenario())](
                       const QString& path) { saveReport(advice, guesses, name, path); });
    });
    return barOf({lookAhead, method_, siteName_, saveReport_}, 2);
}

void SummaryPage::connectCards() {
    connect(parts_, &PartsCard::switched, this, [this](Action action, bool isOn) {
        document().change(settingFor(action), isOn ? Wanted::Yes : Wanted::No);
    });
    connect(parts_, &PartsCard::choicesWithdrawn, this, [this] {
        Settings changes;
        std::ranges::for_each(
            allActions, [&changes](Action action) { changes.set(settingFor(action), Wanted::IfItPays); });
        document().change(changes, tr("Let Reslot choose"));
    });
    connect(parts_, &PartsCard::watchRequested, this, [this](Action action) {
        if (advice_) {
            const QString note =
                tr("The right floor shows this part: %1.").arg(toQt(advice_->find(action)->title));
            document().adopt(scenarioToWatch(action, *advice_, document().scenario()),
                             tr("Watch a part of the programme"));
            Q_EMIT viewRequested("floor", note);
        }
    });
    connect(parts_, &PartsCard::sheetRequested, this, [this] { Q_EMIT viewRequested("moves", {}); });
    connect(parts_, &PartsCard::calendarRequested, this, [this] {
        if (advice_) {
            askAndSave(*this, tr("Save the calendar"), tr("top-ups.ics"),
                       {tr("For a calendar program (*.ics)"), tr("Workbook (*.xlsx)"), tr("Table (*.csv)")},
                       [advice = *advice_](const QString& path) { saveCalendar(advice, path); });
        }
    });
    connect(guessesCard_, &GuessesCard::changeRequested, this,
            [this] { Q_EMIT viewRequested("operation", {}); });
    connect(guessesCard_, &GuessesCard::confirmed, this, [this](Assumption assumption) {
        document().change(confirming(std::array{assumption}, document().scenario().settings),
                          toQt(kindOf(assumption).topic));
    });
}

bool SummaryPage::haveSameResults(const Scenario& before, const Scenario& now) const {
    return before.name == now.name;
}

void SummaryPage::followWithoutWork() {
    if (!siteName_->isModified()) {
        siteName_->setText(toQt(document().scenario().settings[setting::siteName]));
    }
}

JobPage::Work SummaryPage::workFor(const Scenario& scenario) {
    advice_.reset();
    followWithoutWork();
    saveReport_->setEnabled(false);
    method_->setEnabled(false);
    headline_->say(activity() + u'…');
    // They are only read once the report is saved.
    scenario.settings.countAsRead({&setting::hourlyWage, &setting::currency});
    return [this, scenario, searching = tr("Working out the moves"),
            playing =
                tr("Playing the programme through your history")](const BackgroundJob::Context& context) {
        const auto onSheet = [&](const MovePlan& soFar, std::size_t most) {
            const bool isLast = soFar.sheets.size() >= most;
            reportProgress(context, isLast ? playing : searching, soFar.sheets.size(), isLast ? 0 : most);
        };
        const auto onGrowing = [&](const Recommendation& soFar) {
            context.post([this, soFar] { showAdvice(soFar, false); });
        };
        AdviceMemory& memory = document().adviceMemory();
        const Recommendation advice = recommend(prepare(scenario, context.stop()), memory, context.stop(),
                                                {.onSheet = onSheet, .onGrowing = onGrowing});
        context.post([this, advice] { showAdvice(advice, true); });
        context.post([this, setup = advice.today, guesses = guessesBehind(advice, memory, context.stop())] {
            guesses_ = guesses;
            guessesCard_->showGuesses(guesses, *setup);
            saveReport_->setEnabled(true);
        });
    };
}

void SummaryPage::showAdvice(const Recommendation& advice, bool isComplete) {
    const QString caution =
        isComplete ? QString() : tr("Still searching, so these figures will change.") + ' ';
    headline_->say(caution + toQt(advice.headline()), toQt(advice.netHoursInWords()));
    waterfall_->setBars(tr("Hours of work in %1").arg(toQt(advice.horizon.inWords())),
                        SavingWords::todaysWorkOf(advice), SavingWords::waterfallOf(advice));
    parts_->showAdvice(advice, isComplete);

    const std::vector<LineChart::Line> lines = SavingWords::backtestOf(advice);
    backtest_->setTitle(advice.backtest ? toQt(advice.backtestInWords()) : tr("The backtest"));
    backtest_->setAxisTitles(SavingWords::axisOfBacktest(advice), tr("Hours saved, net"));
    backtest_->setLines(lines, lines.empty() ? 4 : std::max(lines.front().points.back().x(), 4.0));
    if (isComplete) {
        advice_ = advice;
        method_->setEnabled(true);
    } else {
        guessesCard_->showWaiting();
    }
    unveil();
}

void SummaryPage::showMethod() {
    QStringList paragraphs;
    std::ranges::transform(advice_ ? advice_->assumptions() : std::vector<std::string>(),
                           std::back_inserter(paragraphs), toQt);
    auto* text = new QPlainTextEdit(paragraphs.join("\n\n"));
    text->setReadOnly(true);
    text->setAccessibleName(method_->text());
    auto* dialog = new QDialog(this);
    dialog->setObjectName("method");
    dialog->setWindowTitle(method_->text());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    (new QVBoxLayout(dialog))->addWidget(text);
    dialog->resize(90 * fontMetrics().horizontalAdvance(u'0'), 32 * fontMetrics().height());
    dialog->open();
}

} // namespace reslot::ui
