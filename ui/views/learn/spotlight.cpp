#include "ui/views/learn/spotlight.h"

#include "ui/kit/charts/line_chart.h"
#include "ui/kit/charts/stacked_bars.h"
#include "ui/kit/theme/colours.h"
#include "ui/kit/theme/format.h"
#include "ui/kit/theme/typeface.h"
#include "ui/kit/widgets/banner.h"
#include "ui/kit/widgets/figure_tile.h"
#include "ui/kit/widgets/lead_sentence.h"

#include <QPainter>
#include <QTableView>

namespace reslot::ui {
namespace {

bool showsResults(const QWidget* widget) {
    return widget->objectName().endsWith("Caption") || widget->objectName() == "calendar" ||
           widget->inherits("reslot::ui::SavingsScrubber") || widget->inherits("reslot::ui::RaceBar") ||
           qobject_cast<const LeadSentence*>(widget) != nullptr ||
           dynamic_cast<const FigureTile*>(widget) != nullptr ||
           dynamic_cast<const StackedBars*>(widget) != nullptr ||
           qobject_cast<const LineChart*>(widget) != nullptr ||
           qobject_cast<const QTableView*>(widget) != nullptr ||
           qobject_cast<const Banner*>(widget) != nullptr;
}

} // namespace

Spotlight::Spotlight(QWidget& window) : QWidget(&window) {
    setAttribute(Qt::WA_TransparentForMouseEvents);
    hide();
    watch_.setInterval(40);
    connect(&watch_, &QTimer::timeout, this, &Spotlight::follow);
}

void Spotlight::pointAt(const QString& name, QWidget* veiled) {
    name_ = name;
    veiled_ = veiled;
    setVisible(!name.isEmpty() || veiled != nullptr);
    if (isHidden()) {
        watch_.stop();
    } else {
        watch_.start();
    }
    follow();
}

QWidget* Spotlight::target() const {
    const QList<QWidget*> named =
        name_.isEmpty() ? QList<QWidget*>() : parentWidget()->findChildren<QWidget*>(name_);
    const auto shown =
        std::ranges::find_if(named, [](const QWidget* one) { return !one->visibleRegion().isEmpty(); });
    return shown == named.end() ? nullptr : *shown;
}

QRect Spotlight::frameOf(const QWidget& widget) const {
    return {widget.mapTo(parentWidget(), QPoint()), widget.size()};
}

void Spotlight::follow() {
    setGeometry(parentWidget()->rect());
    raise();
    QList<QRect> veils;
    for (const QWidget* part : veiled_ != nullptr ? veiled_->findChildren<QWidget*>() : QList<QWidget*>()) {
        if (part->isVisible() && showsResults(part)) {
            veils.append(frameOf(*part));
        }
    }
    const QRect ring = target() != nullptr ? frameOf(*target()) : QRect();
    if (ring != ring_ || veils != veils_) {
        ring_ = ring;
        veils_ = veils;
        update();
    }
}

void Spotlight::paintEvent(QPaintEvent* /*event*/) {
    const Colours& colours = Colours::of(palette());
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(styled(font(), TextStyle::Figure));
    for (const QRect& veil : veils_) {
        painter.setPen(colours.grid);
        painter.setBrush(colours.emptySlot);
        painter.drawRoundedRect(QRectF(veil).adjusted(0.5, 0.5, -0.5, -0.5), 5, 5);
        painter.setPen(colours.plainSlot);
        if (veil.height() >= painter.fontMetrics().height()) {
            painter.drawText(veil, Qt::AlignCenter, "?");
        }
    }
    if (ring_.isValid()) {
        painter.setPen(QPen(colours.selection, 3));
        painter.setBrush(Qt::NoBrush);
        painter.drawRoundedRect(ring_.adjusted(-1, -1, 1, 1), 6, 6);
    }
}

} // namespace reslot::ui
