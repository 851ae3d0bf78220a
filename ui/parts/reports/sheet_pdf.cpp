#include "core/base/words.h"
#include "core/io/documents/scenario_file.h"
#include "core/io/export/move_sheet_file.h"
#include "core/scenario/scenario_sizes.h"
#include "ui/kit/theme/format.h"
#include "ui/parts/reports/move_reports.h"
#include "ui/parts/reports/paper.h"

namespace reslot::ui {
namespace {

class SheetPrinter {
    Q_DECLARE_TR_FUNCTIONS(SheetPrinter)

public:
    SheetPrinter(const MovePlan& plan, OutputFile& file)
        : plan_(plan), title_(tr("Move sheet: %1").arg(toQt(plan.setup->scenario.name))),
          paper_(file, title_) {}

    void print(const Worth& upTo) {
        // Stopping is possible at every rule. Now and then it is spelt out, with what has been gained.
        constexpr std::size_t stepsBetweenCheckpoints = 20;
        const std::vector<SheetLine> lines = linesOf(plan_, upTo);
        hasUnits_ = std::ranges::any_of(lines, [](const SheetLine& line) { return line.units.has_value(); });
        hasFreeMoves_ = std::ranges::any_of(lines, &SheetLine::isFreeWithRefill);
        fitColumnsTo(lines);
        startPage(upTo);
        std::size_t number = 0;
        std::size_t checkpoint = 0;
        for (const SheetLine& line : lines) {
            if (y_ + heightOf(cellsOf(number, line)) + 2 * rowHeight > paper_.height()) {
                paper_.newPage();
                startPage(upTo);
            }
            printStep(++number, line);
            if (line.stop != nullptr &&
                (number >= checkpoint + stepsBetweenCheckpoints || number == upTo.steps)) {
                printCheckpoint(*line.stop);
                checkpoint = number;
            }
        }
        paper_.finish();
    }

private:
    static constexpr double rowHeight = 22;

    static constexpr double stepPoints = 9.5;
    static constexpr double boxWidth = 26;
    static constexpr double gap = 10;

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
        return {tr("Step"), tr("SKU"), tr("Description"),
                tr("From"), tr("To"),  hasUnits_ ? tr("Units") : QString()};
    }
    static Row cellsOf(std::size_t number, const SheetLine& line) {
        return {QString::number(number),
                toQt(line.sku),
                toQt(line.description),
                toQt(line.from),
                toQt(line.to) + (line.needsCheck ? " ?" : "") + (line.isFreeWithRefill ? " *" : ""),
                line.units ? Format::count(*line.units) : QString()};
    }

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
            widths_.at(column) *= std::min(room / needed, 1.0);
        }
        widths_[DescriptionColumn] = std::max(room - needed, 0.0);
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

    void startPage(const Worth& upTo) {
        const Colours& colours = Paper::colours();
        paper_.setType(8, false, colours.faintInk);
        paper_.cell({0, 0, paper_.width(), 26}, tr("Page %1").arg(++page_), Qt::AlignRight);
        paper_.setType(14, true, colours.ink);
        paper_.cell({0, 0, paper_.width() - 60, 26}, title_);
        y_ = 32;
        if (page_ == 1) {
            paper_.setType(9, false, colours.ink);
            y_ = 8 +
                 paper_.paragraph(y_, tr("%1 steps, about %2 of work. Take them in order, and every target "
                                         "is free when you reach it. STAGING is a trolley "
                                         "that goes with you. You may stop at any line across the page: "
                                         "every SKU then has its place.")
                                          .arg(Format::count(upTo.steps), Format::hours(upTo.labourHours)));
            if (!plan_.setup->rules.haveSizes()) {
                y_ = 8 + paper_.paragraph(y_, toQt(warningOfUncheckedFit()));
            }
            if (hasFreeMoves_) {
                y_ = 8 + paper_.paragraph(y_, tr("A * marks a move that is free if it can wait: let the old "
                                                 "slot run empty, and send the next refill to the new one. A "
                                                 "later step into the old slot must wait too."));
            }
            if (plan_.noteOnUnknownTargets(upTo)) {
                y_ = 8 + paper_.paragraph(
                             y_, tr("A ? marks a location that the orders show no stock in. It may hold some "
                                    "all the same: see that each is empty before you start."));
            }
        }
        paper_.setType(9, true, colours.faintInk);
        printRow(headings());
    }

    void printStep(std::size_t number, const SheetLine& line) {
        paper_.setType(stepPoints, false, Paper::colours().ink);
        paper_.painter().drawRect(QRectF(4, y_ + 5, 12, 12));
        printRow(cellsOf(number, line));
        if (line.stop != nullptr) {
            paper_.painter().fillRect(QRectF(0, y_, paper_.width(), 0.6), Paper::colours().baseline);
        }
    }

    void printCheckpoint(const Worth& worth) {
        paper_.painter().fillRect(QRectF(0, y_, paper_.width(), rowHeight), Paper::colours().grid);
        paper_.setType(9, true, Paper::colours().ink);
        paper_.cell({0, y_, paper_.width(), rowHeight},
                    (plan_.setup->rules.haveSizes()
                         ? tr("A good place to stop: %1 SKUs moved, %2 of hours saved")
                         : tr("A good place to stop: %1 SKUs moved, %2 of walking saved"))
                        .arg(Format::count(worth.moves), Format::percent(plan_.percentSavedAt(worth))),
                    Qt::AlignHCenter);
        y_ += rowHeight;
    }

    const MovePlan& plan_;
    QString title_;
    Paper paper_;
    std::array<double, 6> widths_{};
    bool hasUnits_ = false;
    bool hasFreeMoves_ = false;
    int page_ = 0;
    double y_ = 0;
};

} // namespace

void checkSheetName(const QString& path) {
    if (!QStringList{"pdf", "xlsx", "csv"}.contains(path.section(u'.', -1), Qt::CaseInsensitive)) {
        throw InputError(say("%1: a move sheet's name must end in .csv, .xlsx or .pdf.", fileNameOf(path)));
    }
}

void saveSheet(const MovePlan& plan, const Worth& upTo, const QString& path) {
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
