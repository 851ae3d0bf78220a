#include "core/io/documents/scenario_file.h"
#include "ui/kit/charts/legend.h"
#include "ui/kit/theme/format.h"
#include "ui/parts/floor/floor_drawing.h"
#include "ui/parts/floor/plan_paint.h"
#include "ui/parts/reports/move_reports.h"
#include "ui/parts/reports/paper.h"
#include "ui/parts/reports/saving_words.h"

#include <QDate>
#include <QLocale>

namespace reslot::ui {
namespace {

class CasePrinter {
    Q_DECLARE_TR_FUNCTIONS(CasePrinter)

public:
    CasePrinter(const MovePlan& plan, const StopValue& point, OutputFile& file)
        : plan_(plan), point_(point), title_(tr("The case for %1").arg(toQt(plan.setup->scenario.name))),
          paper_(file, title_) {}

    /// The advice may be null.
    void print(const Advice* advice) {
        paper_.setType(10, false, colours_.faintInk);
        paper_.cell({0, 0, paper_.width(), 20}, title_);
        paper_.cell({0, 0, paper_.width(), 20}, QLocale().toString(QDate::currentDate(), tr("d MMM yyyy")),
                    Qt::AlignRight);
        double y = paper_.markIfGenerated(24, plan_.setup->scenario);
        paper_.setType(15, true, colours_.ink);
        y = 16 +
            paper_.paragraph(y, toQt(advice != nullptr ? advice->recommendation() : plan_.verdictOn(point_)));
        if (advice != nullptr) {
            y = 16 + printOptions(y, *advice);
            heading(y, tr("The best moves"));
            y += 24;
        }
        printFigures({0, y, paper_.width(), 72});
        y += 76;
        if (plan_.setup->rules.haveSizes()) {
            paper_.setType(8.5, false, colours_.ink);
            y = paper_.paragraph(y, SavingWords::remarkOn(plan_, point_));
        }
        heading(y + 10, tr("What these figures assume"));
        paper_.setType(8.5, false, colours_.ink);
        y += 34;
        for (const std::string& assumption : plan_.assumptions()) {
            y = paper_.paragraph(y, toQt(assumption)) + 4;
        }
        if (const double room = paper_.height() - y - 10; room > leastHeightOfCurve) {
            printCurve({0, y + 10, paper_.width(), std::min(room, 2 * leastHeightOfCurve)});
        }
        paper_.newPage();
        const double top = paper_.markIfGenerated(0, plan_.setup->scenario);
        printFloors({0, top, paper_.width(), paper_.height() - top});
        paper_.finish();
    }

private:
    static constexpr double leastHeightOfCurve = 130;

    double printOptions(double top, const Advice& advice) {
        constexpr double pitch = 22;
        constexpr std::array<double, 5> edges{0, 0.21, 0.365, 0.635, 1};
        const QList<QStringList> rows = SavingWords::tableOf(advice);
        for (int row = 0; row < rows.size(); ++row, top += pitch) {
            const bool isBest = row > 0 && &advice.options[row - 1] == &advice.recommended();
            paper_.painter().fillRect(QRectF(0, top, paper_.width(), pitch),
                                      isBest ? colours_.emptySlot : colours_.paper);
            paper_.painter().fillRect(QRectF(0, top + pitch - 0.6, paper_.width(), 0.6), colours_.grid);
            for (int column = 0; column < rows[row].size(); ++column) {
                const bool isRemark = column == rows[row].size() - 1;
                paper_.setType(isRemark || row == 0 ? 7 : 8.5, isBest && !isRemark,
                               row == 0 || isRemark ? colours_.faintInk : colours_.ink);
                paper_.wrappedWords({paper_.width() * edges.at(column) + 4, top,
                                     paper_.width() * (edges.at(column + 1) - edges.at(column)) - 6, pitch},
                                    rows[row][column]);
            }
        }
        return top;
    }

    void heading(double top, const QString& text, double left = 0) {
        paper_.setType(11, true, colours_.ink);
        paper_.cell({left, top, paper_.width() - left, 20}, text);
    }

    void printFigures(const QRectF& area) {
        const double pitch = (area.width() + 8) / 4;
        QRectF box(area.left(), area.top(), pitch - 8, area.height());
        for (const SavingWords::Figure& figure : SavingWords::of(plan_, point_)) {
            paper_.painter().fillRect(box, colours_.emptySlot);
            const QRectF inside = box.adjusted(9, 5, -4, 0);
            paper_.setType(9, false, colours_.ink);
            paper_.cell({inside.left(), inside.top(), inside.width(), 18}, figure.title);
            paper_.setType(12.5, true, colours_.policy);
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
        // Side by side or one above the other, whichever draws them larger.
        const QSizeF floor = FloorShapes(*setup.floor).bounds().size();
        const QSizeF narrow(area.width() / 2, area.height() - 24);
        const QSizeF low(area.width(), (area.height() - 24) / 2);
        const bool areStacked = floor.scaled(low, Qt::KeepAspectRatio).width() >
                                floor.scaled(narrow, Qt::KeepAspectRatio).width();
        QRectF box(area.topLeft(), areStacked ? low : narrow);
        for (const auto& [name, plan] :
             {std::pair(tr("Today"), plan_.today), std::pair(tr("After the moves"), plan_.stockAt(point_))}) {
            heading(box.top(), name, box.left());
            paper_.setType(8.5, false, colours_.ink);
            drawFloor(paper_.painter(), box.adjusted(0, 22, -8, -8), *setup.floor, paint.of(plan, colours_),
                      colours_);
            box.translate(areStacked ? QPointF(0, low.height()) : QPointF(narrow.width(), 0));
        }
        paper_.setType(8, false, colours_.ink);
        Legend::drawKey(paper_.painter(), {0, area.bottom() - 18, area.width(), 18},
                        paint.key(tr("Picks in the later orders"), colours_), colours_);
    }

    void printCurve(const QRectF& area) {
        heading(area.top(), plan_.setup->rules.haveSizes()
                                ? tr("Hours saved on past orders, by the number of SKUs moved")
                                : tr("Walking saved on past orders, by the number of SKUs moved"));
        const auto savedAt = [this](const StopValue& point) { return plan_.percentSavedAt(point); };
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
        for (const StopValue& point : plan_.curve) {
            line.append(at(static_cast<double>(point.moves), savedAt(point)));
        }
        painter.setPen(QPen(colours_.policy, 1.6));
        painter.drawPolyline(line);
        painter.setPen(QPen(colours_.paper, 1.5));
        painter.setBrush(colours_.move);
        painter.drawEllipse(at(static_cast<double>(point_.moves), savedAt(point_)), 5, 5);
    }

    const MovePlan& plan_;
    const StopValue& point_;
    const Colours& colours_ = Paper::colours();
    QString title_;
    Paper paper_;
};

void printCase(const MovePlan& plan, const StopValue& upTo, const Advice* advice, const QString& path) {
    refuseToOverwriteInput(path, plan.setup->scenario);
    refuseMisleadingName(path, {"pdf"});
    OutputFile file(path);
    CasePrinter(plan, upTo, file).print(advice);
}

} // namespace

void saveCase(const MovePlan& plan, const StopValue& upTo, const QString& path) {
    printCase(plan, upTo, nullptr, path);
}

void saveCase(const Advice& advice, const QString& path) {
    printCase(*advice.plan, advice.point(), &advice, path);
}

} // namespace reslot::ui
