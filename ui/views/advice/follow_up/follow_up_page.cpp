#include "ui/views/advice/follow_up/follow_up_page.h"

#include "core/io/files/files.h"
#include "core/scenario/guesses.h"
#include "core/simulation/plans/move_planning.h"
#include "ui/kit/charts/line_chart.h"
#include "ui/kit/theme/format.h"
#include "ui/kit/theme/typeface.h"
#include "ui/kit/widgets/layouts.h"
#include "ui/kit/widgets/list_table.h"
#include "ui/parts/reports/issue_button.h"

#include <QComboBox>
#include <QFileDialog>
#include <QLabel>
#include <QPushButton>
#include <QSplitter>
#include <QTableView>

namespace reslot::ui {
namespace {

QPushButton* followUpButton(const QString& text, const QString& name, const std::function<void()>& command) {
    auto* button = new QPushButton(text);
    button->setObjectName(name);
    QObject::connect(button, &QPushButton::clicked, button, command);
    return button;
}

QString wordsOnTopUp(const MovePlan& plan) {
    const StopValue& point = plan.suggested();
    QStringList words{toQt(plan.verdictOn(point))};
    if (const std::size_t newSkus = plan.firstSlotsAt(point).size(); newSkus > 0) {
        words << FollowUpPage::tr("SKUs that get their first slot: %1.").arg(Format::count(newSkus));
    }
    if (const std::optional<std::string> replaced = plan.noteOnReplacedMoves(); replaced && point.moves > 0) {
        words << toQt(*replaced);
    }
    return words.join(u' ');
}

} // namespace

FollowUpPage::FollowUpPage(Document& document, QWidget* parent)
    : JobPage(document, parent), sheets_(new QComboBox),
      verdict_(paragraphLabel("followUpVerdict", TextStyle::Heading)),
      chart_(new LineChart(tr("Achieved and promised"), {}, tr("Hours saved so far"))),
      topUpWords_(paragraphLabel("topUpVerdict")), issue_(new IssueButton(tr("Save the top-up…"), document)) {
    invitation_ = makeInvitation();
    content_ = columnOf({makeHeading(), rowOf({makeMovesCard(), split(Qt::Vertical, chart_, makeTopUpCard(),
                                                                      15 * fontMetrics().height())})},
                        1);
    fill(*this, {invitation_, content_}, 1);
    content_->hide();
}

FollowUpPage::~FollowUpPage() {
    deleteChildWidgets(*this);
}

QWidget* FollowUpPage::makeInvitation() {
    QLabel* title = paragraphLabel({}, TextStyle::Lead);
    title->setText(tr("No sheet has been issued yet"));
    QLabel* words = paragraphLabel({});
    words->setText(tr("Save a move sheet for orders of your own, and the project keeps it here. Then tick "
                      "its moves off, or add next month's export. "
                      "You will see which moves were made, what they saved against the promise, and when a "
                      "small top-up is due."));
    QPushButton* toSheet = followUpButton(tr("Open the move sheet"), "followUpToSheet",
                                          [this] { Q_EMIT viewRequested("moves", {}); });
    return cardOf({title, words, barOf({toSheet, new QWidget}, 1), new QWidget}, 3);
}

QWidget* FollowUpPage::makeHeading() {
    sheets_->setObjectName("issuedSheets");
    sheets_->setAccessibleName(tr("Sheet"));
    connect(sheets_, &QComboBox::activated, this, &FollowUpPage::startAgain);
    QPushButton* add = followUpButton(tr("Add the next export…"), "addExport", [this] {
        const QStringList paths = QFileDialog::getOpenFileNames(
            this, tr("Add the next export"), {},
            tr("Tables (*.csv *.tsv *.txt *.dat *.xlsx *.xlsm *.xls *.ods);;All files (*)"));
        if (!paths.isEmpty()) {
            document().addOrders(paths);
        }
    });
    add->setToolTip(plainToolTip(
        tr("Orders that are here already count once. You can also drop the file on the window.")));
    QPushButton* forget = followUpButton(tr("Forget this sheet"), "forgetSheet", [this] {
        if (Scenario scenario = document().scenario();
            static_cast<std::size_t>(sheets_->currentIndex()) < scenario.sheets.size()) {
            scenario.sheets.erase(scenario.sheets.begin() + sheets_->currentIndex());
            document().adopt(scenario, tr("Forget a sheet"));
        }
    });
    nextMonth_ =
        followUpButton(tr("Make up the next month"), "nextMonth", [this] { document().addNextMonth(); });
    nextMonth_->setToolTip(plainToolTip(tr("The crew of the sample site makes nine in ten of the moves, and "
                                           "picks for four more weeks. Its log is added as an export.")));
    programme_ = paragraphLabel("programmeVerdict");
    adopt_ = followUpButton(tr("The changes are made"), "adoptWay", [this] {
        if (followed_ && followed_->programme) {
            document().change(followed_->programme->promised.after.asSettings(),
                              tr("Work as the programme does"));
        }
    });
    adopt_->setToolTip(plainToolTip(tr("Your system now batches and routes as the programme says. Reslot "
                                       "then counts all orders since the sheet in that way.")));
    return cardOf({barOf({sheets_, forget, add, nextMonth_}, 0), verdict_, barOf({programme_, adopt_}, 0)},
                  1);
}

QWidget* FollowUpPage::makeMovesCard() {
    QTableView* table = listTable(progress_, ProgressTable::StateColumn,
                                  {{ProgressTable::SkuColumn, "0000000000"},
                                   {ProgressTable::FromColumn, "A00-00-R0"},
                                   {ProgressTable::ToColumn, "A00-00-R0"}});
    table->setObjectName("progressList");
    table->setAccessibleName(tr("The moves of the sheet"));
    table->setToolTip(plainToolTip(tr("Linked moves only work together, so they are ticked off together.")));
    connect(&progress_, &ProgressTable::ticked, this,
            [this](int move, bool isTicked) { tick(followed_->sheet().moves[move].stage, isTicked); });
    return cardOf(
        {table, followUpButton(tr("Mark all as done"), "tickAll", [this] { tick(std::nullopt, true); })}, 0);
}

QWidget* FollowUpPage::makeTopUpCard() {
    QLabel* title = paragraphLabel({}, TextStyle::Heading);
    title->setText(tr("A top-up"));
    issue_->setObjectName("saveTopUp");
    QTableView* table = listOf(steps_);
    table->setAccessibleName(title->text());

    return cardOf({barOf({title, issue_}, 0), topUpWords_, table}, 2);
}

void FollowUpPage::tick(std::optional<std::size_t> stage, bool areTicked) {
    const Scenario& scenario = document().scenario();
    if (!followed_ || followed_->number >= scenario.sheets.size()) {
        return;
    }
    const std::vector<IssuedMove>& all = scenario.sheets[followed_->number]->moves;
    std::vector<std::size_t> moves;
    for (std::size_t move = 0; move < all.size(); ++move) {
        if (!stage || all[move].stage == stage) {
            moves.push_back(move);
        }
    }
    document().adopt(withTicks(scenario, followed_->number, moves, areTicked), tr("Tick moves off"));
}

bool FollowUpPage::haveSameResults(const Scenario& before, const Scenario& now) const {
    return before.sheets == now.sheets;
}

void FollowUpPage::listSheets(const Scenario& scenario) {
    const int chosen = sheets_->count() == std::ssize(scenario.sheets)
                           ? sheets_->currentIndex()
                           : static_cast<int>(scenario.sheets.size()) - 1;
    sheets_->clear();
    for (const std::shared_ptr<const IssuedSheet>& sheet : scenario.sheets) {
        sheets_->addItem(tr("Sheet %1, issued %2: %3 moves")
                             .arg(Format::count(sheets_->count() + 1), Format::day(sheet->issuedOn),
                                  Format::count(sheet->moves.size())));
    }
    sheets_->setCurrentIndex(chosen);
}

JobPage::Work FollowUpPage::workFor(const Scenario& scenario) {
    const bool hasSheets = scenario.orders && !scenario.sheets.empty();
    invitation_->setVisible(!hasSheets);
    content_->setVisible(hasSheets);
    nextMonth_->setVisible(isSampleSite(scenario));
    listSheets(scenario);
    showTopUp(nullptr, tr("Working it out…"));
    if (!hasSheets) {
        progress_.show(followed_ = nullptr);
        unveil();
        return [](const BackgroundJob::Context&) {};
    }
    return [this, today = scenario, number = static_cast<std::size_t>(sheets_->currentIndex())](
               const BackgroundJob::Context& context) {
        const auto followed = std::make_shared<const FollowUp>(
            followUp(prepare(today, context.stop()), number, context.stop()));
        context.post([this, followed] { showFollowUp(followed); });
        if (followed->periods.empty() || number + 1 < today.sheets.size()) {
            return context.post([this] {
                showTopUp(nullptr, tr("One is offered for the latest sheet, once further orders have come."));
            });
        }
        const auto plan = std::make_shared<const MovePlan>(planTopUp(followed->setup, context.stop()));
        context.post([this, plan] { showTopUp(plan, wordsOnTopUp(*plan)); });
    };
}

void FollowUpPage::showFollowUp(const std::shared_ptr<const FollowUp>& followed) {
    followed_ = followed;
    progress_.show(followed);
    QStringList sentences{toQt(followed->verdict())};
    std::ranges::transform(followed->warnings(), std::back_inserter(sentences), toQt);
    verdict_->setText(sentences.join(u' '));
    programme_->parentWidget()->setVisible(followed->programme.has_value());
    programme_->setText(followed->programme ? toQt(followed->programme->verdict()) : QString());
    adopt_->setVisible(followed->programme && !followed->programme->isWayChanged);
    const Orders& orders = followed->setup->scenario.orders->orders;
    const std::size_t first = followed->orders.first;
    const Timestamp start = followed->periods.empty() ? 0 : orders.time(first).value_or(0);
    // Orders with only a date would all fall on the same few points.
    const bool isByDays =
        hasRealDate(start) && daysSpanned(start, orders.time(followed->orders.end - 1).value_or(0)) >=
                                  std::ssize(followed->periods);
    const bool isWalking = followed->isHeldToWalking();
    LineChart::Line achieved{tr("Achieved"), &Colours::policy, {{0, 0}}};
    LineChart::Line low{tr("Promised"), &Colours::move, {{0, 0}}, true};
    LineChart::Line high{{}, &Colours::move, {{0, 0}}, true};
    for (std::size_t count = 1; count <= followed->periods.size(); ++count) {
        const std::span<const FollowUp::Period> soFar = std::span(followed->periods).first(count);
        const std::size_t last = soFar.back().orders.end;
        const double x = isByDays
                             ? static_cast<double>(orders.time(last - 1).value_or(0) - start) / secondsPerDay
                             : static_cast<double>(last - first);
        const Saving saved = followed->savingIn(soFar);
        const Range promise = followed->promiseFor(soFar).value_or(Range()).times(
            isWalking ? saved.walkingBefore / oneKilometre / 100 : 1);
        achieved.points.append({x, isWalking ? saved.walking / oneKilometre : saved.hours().mean});
        low.points.append({x, promise.low});
        high.points.append({x, promise.high});
    }
    const double end = std::max(achieved.points.back().x(), 4.0);
    std::vector lines{achieved};
    if (followed->promiseFor(followed->periods)) {
        lines.insert(lines.end(), {low, high});
    }
    if (const double crew = followed->crewHours().value_or(0); crew > 0) {
        lines.push_back({tr("The crew's work"), &Colours::baseline, {{0, crew}, {end, crew}}, true});
    }
    chart_->setAxisTitles(isByDays ? tr("Days since the sheet") : tr("Orders since the sheet"),
                          isWalking ? tr("Kilometres saved so far") : tr("Hours saved so far"));
    chart_->setLines(lines, end);
    unveil();
}

void FollowUpPage::showTopUp(std::shared_ptr<const MovePlan> plan, const QString& words) {
    const StopValue point = plan ? plan->suggested() : StopValue();
    steps_.show(point.moves > 0 ? plan.get() : nullptr, point);
    topUp_ = std::move(plan);
    issue_->offer(topUp_, point);
    topUpWords_->setText(words);
}

} // namespace reslot::ui
