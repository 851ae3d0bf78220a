#include "core/io/documents/scenario_file.h"
#include "ui/kit/theme/format.h"
#include "ui/parts/reports/move_reports.h"
#include "ui/parts/reports/paper_figures.h"

namespace reslot::ui {
namespace {

class CasePrinter {
    Q_DECLARE_TR_FUNCTIONS(CasePrinter)

public:
    CasePrinter(const MovePlan& plan, const StopValue& point, OutputFile& file)
        : plan_(plan), point_(point),
          title_(tr("The case for moves at %1").arg(siteNameIn(plan.setup->scenario))), paper_(file, title_) {
    }

    void print() {
        constexpr double leastHeightOfCurve = 130;
        const Setup& setup = *plan_.setup;
        double y = figures_.printTitle(title_, setup.scenario);
        paper_.setType(15, true, colours_.ink);
        y = 16 + paper_.paragraph(y, toQt(plan_.verdictOn(point_)));
        y = 4 + figures_.printTiles(y, SavingWords::of(plan_, point_));
        if (setup.rules.haveSizes()) {
            paper_.setType(8.5, false, colours_.ink);
            y = paper_.paragraph(y, SavingWords::remarkOn(plan_, point_));
        }

        figures_.printHeading(y + 10, tr("What these figures assume"));
        paper_.setType(8.5, false, colours_.ink);
        y += 34;
        for (const std::string& assumption : plan_.assumptions()) {
            y = paper_.paragraph(y, toQt(assumption)) + 4;
        }
        if (const double room = paper_.height() - y - 10; room > leastHeightOfCurve) {
            printCurve({0, y + 10, paper_.width(), std::min(room, 2 * leastHeightOfCurve)});
        }

        paper_.newPage();
        const double top = paper_.markIfGenerated(0, setup.scenario);
        figures_.printFloors({0, top, paper_.width(), paper_.height() - top},
                             std::array{std::pair(tr("Today"), plan_.today),
                                        std::pair(tr("After the moves"), plan_.stockAt(point_))},
                             setup, {plan_.earlierOrders, setup.orders->size()});
        paper_.finish();
    }

private:
    void printCurve(const QRectF& area) {
        figures_.printHeading(area.top(),
                              plan_.setup->rules.haveSizes()
                                  ? tr("Hours saved on past orders, by the number of SKUs moved")
                                  : tr("Walking saved on past orders, by the number of SKUs moved"));
        const auto pointOf = [this](const StopValue& stop) {
            return QPointF(static_cast<double>(stop.moves), plan_.percentSavedAt(stop));
        };
        LineChart::Line curve;
        std::ranges::transform(plan_.curve, std::back_inserter(curve.points), pointOf);
        const auto onPage =
            figures_.printLines(area.adjusted(0, 22, 0, 0), {&curve, 1}, [](double percent, int decimals) {
                return tr("%1\u00A0%").arg(Format::number(percent, decimals));
            });
        paper_.painter().setPen(QPen(colours_.paper, 1.5));
        paper_.painter().setBrush(colours_.move);
        paper_.painter().drawEllipse(onPage(pointOf(point_)), 5, 5);
    }

    const MovePlan& plan_;
    const StopValue& point_;
    const Colours& colours_ = Paper::colours();
    QString title_;
    Paper paper_;
    PaperFigures figures_{paper_};
};

} // namespace

void saveCase(const MovePlan& plan, const StopValue& upTo, const QString& path) {
    refuseToOverwriteInput(path, plan.setup->scenario);
    refuseMisleadingName(path, {"pdf"});
    OutputFile file(path);
    CasePrinter(plan, upTo, file).print();
}

} // namespace reslot::ui
