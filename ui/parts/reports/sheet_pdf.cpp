#include "core/base/words.h"
#include "core/io/documents/scenario_file.h"
#include "core/io/export/move_sheet_file.h"
#include "core/scenario/moves_made.h"
#include "core/scenario/scenario_sizes.h"
#include "core/simulation/plans/issuing.h"
#include "core/simulation/plans/sheet_settings.h"
#include "ui/kit/theme/format.h"
#include "ui/parts/reports/barcode.h"
#include "ui/parts/reports/move_reports.h"
#include "ui/parts/reports/paper.h"

#include <QDate>
#include <QLocale>

namespace reslot::ui {
namespace {

class SheetPrinter {
    Q_DECLARE_TR_FUNCTIONS(SheetPrinter)

public:
    SheetPrinter(const MovePlan& plan, OutputFile& file)
        : plan_(plan), title_(tr("Move sheet: %1").arg(toQt(plan.setup->scenario.name))),
          paper_(file, title_), hasBarcodes_(plan.setup->settings()[setting::barcodes]) {}

    void print(const StopValue& upTo) {
        // Stopping is possible at every rule. Now and then it is spelt out, with what has been gained.
        constexpr std::size_t stepsBetweenCheckpoints = 20;
        sheet_ = crewSheetOf(plan_, upTo);
        const std::vector<SheetLine> lines = linesOf(sheet_, plan_);
        hasFreeMoves_ = std::ranges::any_of(lines, &SheetLine::isFreeWithRefill);

        fitColumnsTo(lines);

        startPage(upTo, true);
        std::size_t number = 0;
        std::size_t checkpoint = 0;
        for (const SheetLine& line : lines) {
            const bool startsPart = line.place.part != part_;
            if (startsPart ||
                y_ + heightOf(cellsOf(number, line)) + remarkHeight + barsHeight() + rowHeight + footHeight >
                    paper_.height()) {
                endPage();
                paper_.newPage();
                part_ = line.place.part;
                startPage(upTo, startsPart);
            }
            printStep(++number, line);
            if (line.place.stop != nullptr && line.place.stop->saved.hours().mean != 0 &&
                (number == lines.size() ||
                 (sheet_.evenings == 0 && number >= checkpoint + stepsBetweenCheckpoints))) {
                printCheckpoint(*line.place.stop);
                checkpoint = number;
            }
        }
        endPage();
        paper_.finish();
    }

private:
    static constexpr double rowHeight = 22;

    static constexpr double stepPoints = 9.5;
    static constexpr double boxWidth = 26;
    static constexpr double gap = 10;
    static constexpr double footHeight = 52;
    static constexpr double remarkHeight = 14;

    enum Column : std::uint8_t {
        StepColumn,
        SkuColumn,
        DescriptionColumn,
        FromColumn,
        ToColumn,
        UnitsColumn
    };
    using Row = std::array<QString, 6>;

    Row headings() const {
        return {tr("Step"), tr("SKU"), hasBarcodes_ ? QString() : tr("Description"),
                tr("From"), tr("To"),  tr("Units")};
    }
    Row cellsOf(std::size_t number, const SheetLine& line) const {
        return {QString::number(number),
                toQt(line.sku),
                hasBarcodes_ ? QString() : toQt(line.description),
                toQt(line.from),
                toQt(line.to) + (line.needsCheck ? " ?" : "") + (line.isFreeWithRefill ? " *" : ""),
                line.unitsInWords().empty() ? QStringLiteral("____") : toQt(line.unitsInWords())};
    }

    /// With the description below the bars.
    double barsHeight() const { return hasBarcodes_ ? 42 : 0; }

    /// Codes get the room that they need, and the description what is left. Only codes too long for the page
    /// are wrapped.
    void fitColumnsTo(const std::vector<SheetLine>& lines) {
        const auto widenFor = [this](const Row& cells) {
            for (const Column column : {StepColumn, SkuColumn, FromColumn, ToColumn, UnitsColumn}) {
                widths_.at(column) = std::max(widths_.at(column), paper_.widthOf(cells.at(column)) + gap + 2);
            }
        };
        paper_.setType(stepPoints, true, Paper::colours().ink);
        widenFor(headings());
        paper_.setType(stepPoints, false, Paper::colours().ink);
        std::ranges::for_each(lines, [&](const SheetLine& line) { widenFor(cellsOf(lines.size(), line)); });
        const double room = paper_.width() - boxWidth - widths_[StepColumn] - widths_[UnitsColumn];
        const double needed = widths_[SkuColumn] + widths_[FromColumn] + widths_[ToColumn];
        for (const Column column : {SkuColumn, FromColumn, ToColumn}) {
            widths_.at(column) = hasBarcodes_ ? room / 3 : widths_.at(column) * std::min(room / needed, 1.0);
        }
        widths_[DescriptionColumn] = hasBarcodes_ ? 0 : std::max(room - needed, 0.0);
    }

    double heightOf(const Row& cells) const {
        double height = rowHeight;
        for (const Column column : {SkuColumn, FromColumn, ToColumn}) {
            height = std::max(height, paper_.heightOf(cells.at(column), widths_.at(column) - gap) + 6);
        }
        return height;
    }

    void printRow(const Row& cells) {
        const double height = heightOf(cells);
        double x = boxWidth;
        for (std::size_t column = 0; column < cells.size(); x += widths_.at(column++)) {
            const QRectF box(x, y_, std::max(widths_.at(column) - gap, 0.0), height);
            if (column == DescriptionColumn) {
                paper_.cell(box, cells.at(column));
            } else {
                paper_.wrappedCell(box, cells.at(column));
            }
        }
        y_ += height;
    }

    QStringList explanations(const StopValue& upTo) const {
        QString work = tr("%1 steps, about %2 of work.")
                           .arg(Format::count(sheet_.steps.size()), Format::hours(upTo.crewHours));
        if (!nameOfPart(part_, sheet_).empty()) {
            const CrewSheet::Part& part = sheet_.parts[part_];
            work = tr("This part has %1 steps, about %2 of work, in %3. The whole sheet has %4")
                       .arg(Format::count(part.steps), Format::hours(part.time / oneHour), toQt(part.area),
                            work);
        }
        QStringList all{
            work + ' ' +
            tr("Take them in order, and every target is free when you reach it. STAGING is a trolley that "
               "goes with you. You may stop at any line across the page: every SKU then has its place.")};
        if (sheet_.parts.size() > 1) {
            all << tr("The parts can be done side by side, or in any order.");
        }
        for (const std::optional<std::string>& note :
             {plan_.noteOnReplacedMoves(), plan_.noteOnMissingAddresses(upTo)}) {
            if (note) {
                all << toQt(*note);
            }
        }
        if (!plan_.setup->rules.haveSizes()) {
            all << toQt(warningOfUncheckedFit());
        }
        if (hasFreeMoves_) {
            all << tr("A * marks a move that is free if it can wait: let the old slot run empty, and send "
                      "the next refill to the new one. A later step into the old slot must wait too.");
        }
        if (plan_.noteOnUnknownTargets(upTo)) {
            all << tr("A ? marks a location that your files show no stock in. It may hold some all the same: "
                      "see that each is empty before you start.");
        }
        return all;
    }

    void startPage(const StopValue& upTo, bool explains) {
        const Colours& colours = Paper::colours();
        const QString part =
            nameOfPart(part_, sheet_).empty() ? QString() : toQt(nameOfPart(part_, sheet_)) + "  ·  ";
        const QString corner = part + QLocale().toString(QDate::currentDate(), tr("d MMM yyyy")) + "  ·  " +
                               tr("Page %1").arg(++page_);
        paper_.setType(8, false, colours.faintInk);
        const double cornerWidth = paper_.widthOf(corner) + 2 * gap;
        paper_.cell({0, 0, paper_.width(), 26}, corner, Qt::AlignRight);
        paper_.setType(14, true, colours.ink);
        paper_.cell({0, 0, paper_.width() - cornerWidth, 26}, title_);
        y_ = paper_.markIfGenerated(32, plan_.setup->scenario);
        onPage_ = {};
        if (explains) {
            paper_.setType(9, false, colours.ink);
            for (const QString& paragraph : explanations(upTo)) {
                y_ = 8 + paper_.paragraph(y_, paragraph);
            }
        }
        paper_.setType(9, true, colours.faintInk);
        printRow(headings());
    }

    void printStep(std::size_t number, const SheetLine& line) {
        paper_.setType(stepPoints, false, Paper::colours().ink);
        paper_.painter().drawRect(QRectF(4, y_ + 5, 12, 12));
        printRow(cellsOf(number, line));
        printRemark(line);
        if (hasBarcodes_) {
            printBarcodes(line);
        }
        ++onPage_.steps;
        onPage_.units += std::llround(line.step().units.value_or(0));
        onPage_.moves += line.step().completesMove() ? 1 : 0;
        if (line.place.stop != nullptr) {
            paper_.painter().fillRect(QRectF(0, y_, paper_.width(), 0.6), Paper::colours().baseline);
        }
    }

    void printRemark(const SheetLine& line) {
        QStringList words{line.step().needsForklift ? tr("FORKLIFT") : QString(), toQt(line.casesInWords()),
                          toQt(line.instruction)};
        words.removeAll(QString());
        if (!words.isEmpty()) {
            const double left = boxWidth + widths_[StepColumn];
            paper_.setType(8, true, Paper::colours().ink);
            paper_.cell({left, y_ - 3, paper_.width() - left, remarkHeight}, words.join("  ·  "));
            y_ += remarkHeight;
        }
    }

    void printBarcodes(const SheetLine& line) {
        constexpr double barHeight = 27;
        const double left = boxWidth + widths_[StepColumn];
        QRectF box(left, y_, widths_[SkuColumn], barHeight);
        paper_.setType(7.5, false, Paper::colours().faintInk);
        for (const auto& [code, isScanned] : {std::pair(line.sku, true),
                                              {line.from, line.step().from.isLocation()},
                                              {line.to, line.step().to.isLocation()}}) {
            if (isScanned && !drawBarcode(paper_.painter(), box, code)) {
                paper_.cell(box, tr("Too long to scan. Type it in."));
            }
            box.translate(box.width(), 0);
        }
        paper_.cell({left, y_ + barHeight + 2, paper_.width() - left, barsHeight() - barHeight - 2},
                    toQt(line.description));
        y_ += barsHeight();
    }

    void endPage() {
        const double top = paper_.height() - footHeight + 6;
        QString totals = tr("On this page: %1 steps, which put %2 SKUs in their places.")
                             .arg(Format::count(onPage_.steps), Format::count(onPage_.moves));
        totals +=
            onPage_.units > 0 ? ' ' + tr("Units carried: %1.").arg(Format::count(onPage_.units)) : QString();
        paper_.setType(8.5, false, Paper::colours().ink);
        paper_.cell({0, top, paper_.width(), 16}, totals);
        QRectF box(0, paper_.height() - 16, paper_.width() / 3, 16);
        for (const QString& label : {tr("Done by"), tr("Date"), tr("Checked by")}) {
            paper_.cell(box, label);
            paper_.painter().fillRect(box.adjusted(paper_.widthOf(label) + 6, 14, -gap, -1.4),
                                      Paper::colours().ink);
            box.translate(box.width(), 0);
        }
    }

    void printCheckpoint(const StopValue& point) {
        paper_.painter().fillRect(QRectF(0, y_, paper_.width(), rowHeight), Paper::colours().grid);
        paper_.setType(9, true, Paper::colours().ink);
        paper_.cell({0, y_, paper_.width(), rowHeight},
                    (plan_.setup->rules.haveSizes()
                         ? tr("A good place to stop: at least %1 moves are made, to save %2 of hours")
                         : tr("A good place to stop: at least %1 moves are made, to save %2 of walking"))
                        .arg(Format::count(point.moves), Format::percent(plan_.promiseAt(point).percent)),
                    Qt::AlignHCenter);
        y_ += rowHeight;
    }

    const MovePlan& plan_;
    QString title_;
    Paper paper_;
    bool hasBarcodes_;
    std::array<double, 6> widths_{};
    struct PageTotals {
        int steps = 0;
        int moves = 0;
        std::int64_t units = 0;
    } onPage_;
    std::size_t part_ = 0;
    CrewSheet sheet_;
    bool hasFreeMoves_ = false;
    int page_ = 0;
    double y_ = 0;
};

} // namespace

Scenario withSheetIssuedToday(Scenario scenario, const MovePlan& plan, const StopValue& upTo,
                              const PromisedProgramme* programme) {
    const Timestamp today = QDate(1970, 1, 1).daysTo(QDate::currentDate()) * secondsPerDay;
    return scenario.orders && upTo.moves > 0
               ? withSheetIssuedOn(today, std::move(scenario), plan, upTo, programme)
               : scenario;
}

void checkSheetName(const QString& path) {
    if (!QStringList{"pdf", "xlsx", "csv"}.contains(path.section(u'.', -1), Qt::CaseInsensitive)) {
        throw InputError(say("%1: a move sheet's name must end in .csv, .xlsx or .pdf.", fileNameOf(path)));
    }
}

void saveSheet(const MovePlan& plan, const StopValue& upTo, const QString& path) {
    refuseToOverwriteInput(path, plan.setup->scenario);
    checkSheetName(path);
    const QString extension = path.section(u'.', -1).toLower();
    OutputFile file(path);
    if (extension == "pdf") {
        SheetPrinter(plan, file).print(upTo);
    } else {
        if (extension == "xlsx") {
            writeSheetAsWorkbook(plan, upTo, file);
        } else {
            writeSheetAsCsv(plan, upTo, file);
        }
    }
}

} // namespace reslot::ui
