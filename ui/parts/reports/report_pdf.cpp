#include "core/evaluation/planned_stock.h"
#include "core/io/documents/scenario_file.h"
#include "core/simulation/plans/sheet_settings.h"
#include "ui/kit/theme/format.h"
#include "ui/parts/reports/move_reports.h"
#include "ui/parts/reports/paper_figures.h"

namespace reslot::ui {
namespace {

class ReportPrinter {
    Q_DECLARE_TR_FUNCTIONS(ReportPrinter)

public:
    ReportPrinter(const Recommendation& advice, const QString& siteName, OutputFile& file)
        : advice_(advice), today_(*advice.today), siteName_(siteName),
          paper_(file, tr("Slotting report for %1").arg(siteName)) {}

    void print(std::span<const WeighedGuess> guesses) {
        printAnswer();
        printParts();
        printBacktest();
        printSignature();

        startPage();
        printFloors();
        printGuesses(guesses);
        printCalendar();
        printSection(tr("How this was worked out"));
        std::ranges::for_each(advice_.assumptions(),
                              [this](const std::string& one) { printParagraph(toQt(one), 8); });
        paper_.finish();
    }

private:
    QString money(double hours) const {
        const double amount = hours * today_.settings()[setting::hourlyWage];
        return Format::money({amount, amount, amount}, today_.settings()[setting::currency]);
    }

    void startPage() {
        paper_.newPage();
        y_ = paper_.markIfGenerated(0, today_.scenario);
    }

    void makeRoom(double height) {
        if (y_ + height > paper_.height()) {
            startPage();
        }
    }

    void printSection(const QString& heading) {
        makeRoom(80);
        figures_.printHeading(y_ + 12, heading);
        y_ += 36;
    }

    void printParagraph(const QString& text, double points, bool isBold = false) {
        paper_.setType(points, isBold, colours_.ink);
        makeRoom(1.2 * paper_.heightOf(text, paper_.width()) + 16);
        paper_.setType(points, isBold, colours_.ink);
        y_ = paper_.paragraph(y_, text) + 3;
    }

    void printAnswer() {
        y_ = figures_.printTitle(tr("Slotting report on the %1 orders %2")
                                     .arg(Format::count(today_.orders->size()),
                                          toQt(datesOf({0, today_.orders->size()}, *today_.orders))),
                                 today_.scenario);
        printParagraph(siteName_, 18, true);
        printParagraph(toQt(advice_.headline()), 12.5);

        // Without dates there is no year to count by.
        const Range saved = advice_.netHoursAYear.value_or(advice_.netHours());
        const double work = advice_.netHoursAYear ? advice_.todaysHoursAYear : advice_.todaysHours();
        const double wage = today_.settings()[setting::hourlyWage];
        const auto hours = [](double figure) {
            return SavingWords::likeliestHours({figure, figure, figure});
        };
        const std::array<SavingWords::Figure, 4> tiles{
            {{advice_.netHoursAYear ? tr("Today's work, a year") : tr("Today's work"), hours(work),
              tr("It costs %1, at %2.").arg(money(work), toQt(answerTo(Assumption::Wage, today_)))},
             {advice_.netHoursAYear ? tr("Hours saved a year, net") : tr("Hours saved, net"),
              hours(saved.likely), Format::hours(saved)},
             {advice_.netHoursAYear ? tr("Money saved a year") : tr("Money saved"), money(saved.likely),
              Format::money(saved.times(wage), today_.settings()[setting::currency])},
             {tr("The work of moving"), hours(advice_.worth.movingHours),
              tr("in %1; it is taken off already").arg(toQt(advice_.horizon.inWords()))}}};
        y_ = figures_.printTiles(y_ + 8, tiles);

        constexpr double heightOfWaterfall = 190;
        printSection(tr("Hours of work in %1").arg(toQt(advice_.horizon.inWords())));
        printParagraph(SavingWords::todaysWorkOf(advice_), 8.5);
        drawWaterfall(paper_.painter(), {0, y_, paper_.width(), heightOfWaterfall},
                      SavingWords::waterfallOf(advice_), colours_);
        y_ += heightOfWaterfall - 10;
    }

    void printParts() {
        if (advice_.partsThatAreOn().empty()) {
            return;
        }
        printSection(tr("What to do"));
        int number = 0;
        for (const ProgrammePart& part : advice_.partsThatAreOn()) {
            printParagraph(tr("%1. %2").arg(Format::count(++number), toQt(part.title)), 9.5, true);
            y_ -= 3;
            printParagraph(toQt(part.detail), 8.5);
        }
    }

    void printBacktest() {
        constexpr double leastHeight = 110;
        if (!advice_.backtest) {
            return;
        }
        makeRoom(leastHeight + 60);
        printSection(toQt(advice_.backtestInWords()));
        const double height =
            std::clamp(paper_.height() - y_ - heightOfSignature - 16, leastHeight, 2 * leastHeight);
        figures_.printLines(
            {0, y_, paper_.width(), height}, SavingWords::backtestOf(advice_),
            [](double hours, int decimals) { return tr("%1\u00A0h").arg(Format::number(hours, decimals)); });
        paper_.setType(8, false, colours_.faintInk);
        paper_.cell({0, y_ + height - 4, paper_.width(), 16}, SavingWords::axisOfBacktest(advice_),
                    Qt::AlignHCenter);
        y_ += height + 14;
    }

    void printSignature() {
        makeRoom(heightOfSignature);
        const double line = paper_.height() - 18;
        const double pitch = (paper_.width() + 24) / 3;
        double left = 0;
        for (const QString& label : {tr("Approved by"), tr("Date"), tr("Signature")}) {
            paper_.painter().fillRect(QRectF(left, line, pitch - 24, 0.8), colours_.outline);
            paper_.setType(8, false, colours_.faintInk);
            paper_.cell({left, line + 2, pitch - 24, 16}, label);
            left += pitch;
        }
    }

    void printFloors() {
        constexpr double height = 430;
        std::vector floors{std::pair(tr("Today"), uncountedStockOf(today_))};
        if (advice_.schedule.firstMoves > 0) {
            floors.emplace_back(tr("After the first moves"), advice_.plan->stockAt(advice_.point()));
        } else if (advice_.schedule.goesOn() && advice_.backtest) {
            floors.emplace_back(tr("At the end of the backtest"), advice_.backtest->played->stockAtTheEnd);
        }
        figures_.printFloors({0, y_, paper_.width(), height}, floors, today_,
                             {firstHeldBack(today_), today_.orders->size()});
        y_ += height;
    }

    void printGuesses(std::span<const WeighedGuess> guesses) {
        printSection(tr("Open assumptions"));
        if (guesses.empty()) {
            printParagraph(tr("No guess is left that this saving rests on."), 8.5);
        }
        for (const WeighedGuess& guess : guesses) {
            printParagraph(SavingWords::titleOf(guess, today_) + ". " + toQt(guess.consequence()), 8.5);
        }
        if (const std::optional<std::string> hint = advice_.hint()) {
            printParagraph(toQt(*hint), 8.5);
        }
    }

    void printCalendar() {
        QStringList days;
        for (const MovingDay& day : calendarOf(advice_)) {
            if (day.isTopUp) {
                days.append(day.date.empty() ? tr("day %1").arg(Format::count(day.day + 1)) : toQt(day.date));
            }
        }
        if (!days.isEmpty()) {
            printSection(tr("Calendar of top-ups"));
            printParagraph(days.join(", "), 8.5);
        }
    }

    static constexpr double heightOfSignature = 50;

    const Recommendation& advice_;
    const Setup& today_;
    const Colours& colours_ = Paper::colours();
    QString siteName_;
    Paper paper_;
    PaperFigures figures_{paper_};
    double y_ = 0;
};

} // namespace

QString siteNameIn(const Scenario& scenario) {
    const std::string_view given = scenario.settings[setting::siteName];
    return toQt(given.empty() ? scenario.name : given);
}

void saveReport(const Recommendation& advice, std::span<const WeighedGuess> guesses, const QString& siteName,
                const QString& path) {
    refuseToOverwriteInput(path, advice.today->scenario);
    refuseMisleadingName(path, {"pdf"});
    OutputFile file(path);
    ReportPrinter(advice, siteName, file).print(guesses);
}

} // namespace reslot::ui
