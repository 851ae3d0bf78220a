#include "core/io/documents/scenario_file.h"
#include "ui/kit/charts/legend.h"
#include "ui/kit/theme/format.h"
#include "ui/parts/floor/floor_drawing.h"
#include "ui/parts/floor/plan_paint.h"
#include "ui/parts/reports/move_reports.h"
#include "ui/parts/reports/paper.h"
#include "ui/parts/reports/worth_words.h"

namespace reslot::ui {
namespace {

class CasePrinter {
    Q_DECLARE_TR_FUNCTIONS(CasePrinter)

public:
    CasePrinter(const MovePlan& plan, const Worth& point, OutputFile& file)
        : plan_(plan), point_(point),
          title_(tr("What moving %1 SKUs is worth").arg(Format::count(point.moves))), paper_(file, title_) {}

    void print() {
        paper_.setType(19, true, colours_.ink);
        paper_.cell({0, 0, paper_.width(), 36}, title_);
        paper_.setType(10, false, colours_.faintInk);
        paper_.cell({0, 36, paper_.width(), 20}, toQt(plan_.setup->scenario.name));
        printFigures({0, 70, paper_.width(), 76});
        if (plan_.setup->rules.haveSizes()) {
            paper_.setType(8.5, false, colours_.ink);
            paper_.cell({0, 147, paper_.width(), 16}, WorthWords::remarkOn(plan_, point_));
        }
        printFloors({0, 164, paper_.width(), 380});
        printCurve({0, 566, paper_.width(), 210});
        heading(792, tr("Assumptions"));
        paper_.setType(8.5, false, colours_.ink);
        double y = 816;
        for (const std::string& assumption : plan_.assumptions()) {
            y = paper_.paragraph(y, toQt(assumption)) + 4;
        }
        paper_.finish();
    }

private:
    void heading(double top, const QString& text, double left = 0) {
        paper_.setType(11, true, colours_.ink);
        paper_.cell({left, top, paper_.width() - left, 20}, text);
    }

    void printFigures(const QRectF& area) {
        const double pitch = (area.width() + 8) / 4;
        QRectF box(area.left(), area.top(), pitch - 8, area.height());
        for (const WorthWords::Figure& figure : WorthWords::of(plan_, point_)) {
            paper_.painter().fillRect(box, colours_.emptySlot);
            const QRectF inside = box.adjusted(9, 5, -4, 0);
            paper_.setType(9, false, colours_.ink);
            paper_.cell({inside.left(), inside.top(), inside.width(), 18}, figure.title);
            paper_.setType(15, true, colours_.policy);
            paper_.cell({inside.left(), inside.top() + 18, inside.width(), 30}, figure.figure);
            paper_.setType(7.5, false, colours_.faintInk);
            paper_.cell({inside.left(), inside.top() + 48, inside.width(), 16}, figure.detail);
            box.translate(pitch, 0);
        }
    }

    void printFloors(const QRectF& area) {
        const Setup& setup = *plan_.setup;
        const PlanPaint paint(*setup.floor, countPicks(*setup.orders, plan_.earlierOrders,
                                                       setup.orders->size(), setup.catalog.size()));
        const double half = area.width() / 2;
        for (const auto& [left, name, plan] :
             {std::tuple(0.0, tr("Today"), plan_.today),
              std::tuple(half, tr("After the moves"), plan_.planAt(point_))}) {
            heading(area.top(), name, left);
            paper_.setType(8.5, false, colours_.ink);
            drawFloor(paper_.painter(), {left, area.top() + 22, half - 8, area.height() - 44}, *setup.floor,
                      paint.of(plan, colours_), colours_);
        }
        paper_.setType(8, false, colours_.ink);
        Legend::drawKey(paper_.painter(), {0, area.bottom() - 18, area.width(), 18},
                        paint.key(tr("Picks in the later orders"), colours_), colours_);
    }

    void printCurve(const QRectF& area) {
        heading(area.top(), plan_.setup->rules.haveSizes()
                                ? tr("Hours saved, by the number of SKUs moved")
                                : tr("Walking saved, by the number of SKUs moved"));
        const auto savedAt = [this](const Worth& worth) { return plan_.percentSavedAt(worth); };
        const QRectF plot = area.adjusted(48, 30, -10, -22);
        const auto [low, high] = std::ranges::minmax(plan_.curve, {}, savedAt);
        const double step = roundStepAbove(std::max(savedAt(high) - savedAt(low), 1.0) / 4);
        const double bottom = step * std::floor(savedAt(low) / step + 0.02);
        const double top = std::max(step * std::ceil(savedAt(high) / step), bottom + step);
        const double end = std::max(static_cast<double>(plan_.curve.back().moves), 5.0);
        const auto at = [&](double moves, double percent) {
            return QPointF(plot.left() + plot.width() * moves / end,
                           plot.bottom() - plot.height() * (percent - bottom) / (top - bottom));
        };
        QPainter& painter = paper_.painter();
        paper_.setType(8, false, colours_.faintInk);
        for (int tick = 0; bottom + tick * step <= top + step / 2; ++tick) {
            const double percent = bottom + tick * step;
            painter.fillRect(QRectF(at(0, percent), QSizeF(plot.width(), 0.6)), colours_.grid);
            paper_.cell({0, at(0, percent).y() - 8, 42, 16},
                        tr("%1\u00A0%").arg(Format::number(percent, step < 1 ? 1 : 0)), Qt::AlignRight);
        }
        for (int moves = 0; moves <= end; moves += qRound(roundStepAbove(end / 5))) {
            paper_.cell({at(moves, bottom).x() - 30, plot.bottom() + 3, 60, 16}, Format::count(moves),
                        Qt::AlignHCenter);
        }
        QPolygonF line;
        for (const Worth& worth : plan_.curve) {
            line.append(at(static_cast<double>(worth.moves), savedAt(worth)));
        }
        painter.setPen(QPen(colours_.policy, 1.6));
        painter.drawPolyline(line);
        painter.setPen(QPen(colours_.paper, 1.5));
        painter.setBrush(colours_.move);
        painter.drawEllipse(at(static_cast<double>(point_.moves), savedAt(point_)), 5, 5);
    }

    const MovePlan& plan_;
    const Worth& point_;
    const Colours& colours_ = Paper::colours();
    QString title_;
    Paper paper_;
};

} // namespace

void saveCase(const MovePlan& plan, const Worth& upTo, const QString& path) {
    refuseToOverwriteInput(path, plan.setup->scenario);
    refuseMisleadingName(path, {"pdf"});
    OutputFile file(path);
    CasePrinter(plan, upTo, file).print();
}

} // namespace reslot::ui
