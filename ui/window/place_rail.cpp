#include "ui/window/place_rail.h"

#include "ui/kit/theme/control_shapes.h"
#include "ui/kit/theme/icons.h"
#include "ui/kit/theme/spacing.h"
#include "ui/kit/theme/typeface.h"

#include <QAbstractButton>
#include <QBoxLayout>
#include <QMenu>

namespace reslot::ui {
namespace {

class RailButton final : public QAbstractButton {
public:
    RailButton(const QString& label, QString icon) : icon_(std::move(icon)) {
        setText(label);
        setFont(styled(font(), TextStyle::Small));
        setAttribute(Qt::WA_Hover);
        setFocusPolicy(Qt::TabFocus);
        setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    }

    QSize sizeHint() const override {
        return {fontMetrics().horizontalAdvance(text()) + spacing::usual, 4 * fontMetrics().height()};
    }

private:
    void paintEvent(QPaintEvent* /*event*/) override {
        const QColor rail = Colours::of(palette()).rail;
        const QColor ink = mixed(rail, Qt::white, isChecked() || underMouse() ? 1 : 0.68);
        const bool isRinged = hasFocus() && window()->testAttribute(Qt::WA_KeyboardFocusChange);
        QPainter painter(this);
        if (isChecked() || underMouse() || isRinged) {
            drawRounded(painter, rect(), spacing::cardCorner,
                        mixed(rail, Qt::white, isChecked() ? 0.13 : 0.06), isRinged ? ink : Qt::transparent);
        }
        const int line = fontMetrics().height();
        const int side = 3 * line / 2;
        iconNamed(icon_, ink).paint(&painter, QRect((width() - side) / 2, 2 * line / 3, side, side));
        painter.setPen(ink);
        painter.drawText(rect().adjusted(0, 0, 0, -line / 2), Qt::AlignHCenter | Qt::AlignBottom, text());
    }

    QString icon_;
};

} // namespace

PlaceRail::PlaceRail(QMenu& menu, QWidget* parent) : QWidget(parent) {
    setObjectName("places");
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Preferred);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(spacing::tight, spacing::usual, spacing::tight, spacing::usual);
    for (const PlaceKind& place : placeKinds()) {
        auto* button = new RailButton(place.label, place.icon);
        button->setObjectName(QStringLiteral("place%1").arg(static_cast<int>(place.id)));
        button->setToolTip(place.question);
        button->setCheckable(true);
        places_.addButton(button, static_cast<int>(place.id));
        column->addWidget(button);
    }
    connect(&places_, &QButtonGroup::idClicked, this,
            [this](int id) { Q_EMIT placeChosen(static_cast<Place>(id)); });

    auto* opener = new RailButton(tr("Menu"), "list");
    opener->setObjectName("menuButton");
    opener->setToolTip(tr("Files, the view, playback and help"));
    connect(opener, &QAbstractButton::clicked, &menu, [opener, &menu] {
        menu.popup(opener->mapToGlobal(opener->rect().bottomRight()) - QPoint(0, menu.sizeHint().height()));
    });
    column->addStretch();
    column->addWidget(opener);
}

void PlaceRail::showPlace(Place place) {
    places_.button(static_cast<int>(place))->setChecked(true);
}

void PlaceRail::paintEvent(QPaintEvent* /*event*/) {
    QPainter(this).fillRect(rect(), Colours::of(palette()).rail);
}

} // namespace reslot::ui
