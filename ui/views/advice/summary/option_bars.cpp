#include "ui/views/advice/summary/option_bars.h"

#include "ui/kit/theme/colours.h"
#include "ui/kit/theme/format.h"
#include "ui/kit/theme/typeface.h"
#include "ui/kit/widgets/pictures.h"
#include "ui/kit/widgets/table_saving.h"
#include "ui/parts/reports/saving_words.h"

#include <QPainter>

#include <algorithm>
#include <cmath>

namespace reslot::ui {
namespace {

/// Of a row's width: where the bars begin and end.
constexpr double barsFrom = 0.44;
constexpr double barsTo = 0.77;
/// Room is kept for these, so that the rows stay in place while the options come in.
constexpr std::size_t usualOptions = 7;

} // namespace

OptionBars::OptionBars(QWidget* parent) : Card(parent) {
    setAccessibleName(tr("The options"));
    offerPictureExport(*this, [this](QPainter& painter) { render(&painter); });
    offerNumberExport(*this, [this] { return numbers(); });
}

void OptionBars::setAdvice(const Advice& advice, bool isComplete) {
    options_ = advice.options;
    words_ = SavingWords::tableOf(advice);
    best_ = isComplete ? std::optional(advice.recommended().action) : std::nullopt;
    least_ = 0;
    most_ = 0.1;
    QStringList spoken;
    for (const Option& option : options_) {
        least_ = std::min(least_, option.hoursSaved ? option.netHours().low : 0);
        most_ = std::max(most_, option.netHours().high);
        spoken.append(words_[spoken.size() + 1].join(", "));
    }
    setAccessibleDescription(spoken.join(". "));
    update();
}

ExportTable OptionBars::numbers() const {
    ExportTable table{
        {"option", "net_hours_low", "net_hours_likely", "net_hours_high", "crew_hours", "detail"}};
    for (const Option& option : options_) {
        const auto ifJudged = [&](double hours) {
            return option.hoursSaved ? ExportTable::Cell(hours) : std::string();
        };
        const Range net = option.netHours();
        table.rows.push_back({option.label, ifJudged(net.low), ifJudged(net.likely), ifJudged(net.high),
                              ifJudged(option.crewHours), option.detail});
    }
    return table;
}

double OptionBars::xOf(double hours, const QRectF& row) const {
    return row.left() + row.width() * std::lerp(barsFrom, barsTo, (hours - least_) / (most_ - least_));
}

void OptionBars::drawRow(QPainter& painter, const QRectF& row, std::size_t number) const {
    const Colours& colours = Colours::of(palette());
    const Option& option = options_[number];
    const QStringList& words = words_[static_cast<qsizetype>(number) + 1];
    const bool isBest = option.action == best_;
    if (isBest) {
        painter.fillRect(row.adjusted(-6, 0, 6, 0), mixed(colours.paper, colours.policy, 0.1));
    }
    // A low window has room for only one line.
    const bool hasDetails = row.height() >= 1.75 * fontMetrics().height();
    const auto drawPair = [&](QRectF box, const QString& upper, const QString& lower, Qt::Alignment side) {
        box.setBottom(hasDetails ? box.center().y() + 1 : box.bottom());
        painter.setFont(isBest ? styled(font(), TextStyle::Heading) : font());
        painter.setPen(option.hoursSaved ? colours.ink : colours.faintInk);
        painter.drawText(box,
                         static_cast<int>(side | (hasDetails ? Qt::AlignBottom : Qt::AlignVCenter)) |
                             Qt::TextDontClip,
                         upper);
        painter.setFont(styled(font(), TextStyle::Small));
        painter.setPen(colours.faintInk);
        painter.drawText(box.translated(0, box.height()), static_cast<int>(side | Qt::AlignTop),
                         hasDetails
                             ? painter.fontMetrics().elidedText(lower, Qt::ElideRight, qRound(box.width()))
                             : QString());
    };
    drawPair(row.adjusted(0, 0, -(1 - barsFrom) * row.width() - 8, 0), words[0], words[3], Qt::AlignLeft);
    drawPair(row.adjusted(barsTo * row.width(), 0, 0, 0), words[1], option.hoursSaved ? words[2] : QString(),
             Qt::AlignRight);
    painter.fillRect(QRectF(xOf(0, row), row.top(), 1, row.height()), colours.baseline);
    if (!option.hoursSaved || option.action == Action::Nothing) {
        return;
    }
    const Range net = option.netHours();
    const QColor sure = net.low > 0 ? colours.policy : colours.baseline;
    const QColor colour = option.restsOnAGuess ? colours.amber : sure;
    painter.setPen(Qt::NoPen);
    painter.setBrush(withAlpha(colour, 0.45));
    painter.drawRoundedRect(QRectF(QPointF(xOf(net.low, row), row.center().y() - 5),
                                   QPointF(xOf(net.high, row), row.center().y() + 5)),
                            3, 3);
    painter.fillRect(QRectF(xOf(net.likely, row) - 1.5, row.center().y() - 8, 3, 16), colour);
}

void OptionBars::paintEvent(QPaintEvent* event) {
    Card::paintEvent(event);
    if (words_.isEmpty()) {
        return;
    }
    const Colours& colours = Colours::of(palette());
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const QRectF heading(12, 6, width() - 24, 1.4 * fontMetrics().height());
    painter.setFont(styled(font(), TextStyle::Heading));
    painter.setPen(colours.ink);
    painter.drawText(heading, Qt::AlignVCenter, words_.front()[0]);
    painter.drawText(heading, Qt::AlignVCenter | Qt::AlignRight, words_.front()[1]);
    const QRectF foot(heading.left(), height() - heading.height() - 2, heading.width(), heading.height());
    painter.setFont(styled(font(), TextStyle::Small));
    painter.setPen(colours.faintInk);
    painter.drawText(
        foot, Qt::AlignVCenter,
        painter.fontMetrics().elidedText(
            tr("Each bar is a range, and its mark is the most likely figure. A grey option may lose hours, "
               "and an amber one depends on a guess. The options cannot be added up."),
            Qt::ElideRight, qRound(foot.width())));
    const double pitch =
        (foot.top() - heading.bottom()) / static_cast<double>(std::max(usualOptions, options_.size()));
    for (std::size_t option = 0; option < options_.size(); ++option) {
        drawRow(
            painter,
            {heading.left(), heading.bottom() + pitch * static_cast<double>(option), heading.width(), pitch},
            option);
    }
}

} // namespace reslot::ui
