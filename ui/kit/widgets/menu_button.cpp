#include "ui/kit/widgets/menu_button.h"

#include "ui/kit/theme/control_shapes.h"
#include "ui/kit/theme/format.h"
#include "ui/kit/theme/spacing.h"
#include "ui/kit/theme/typeface.h"

#include <QActionGroup>

namespace reslot::ui {

MenuButton::MenuButton(const std::function<void(QMenu&)>& fill, QWidget* parent) : QToolButton(parent) {
    setFont(styled(font(), TextStyle::Heading));
    setAutoRaise(true);
    setPopupMode(QToolButton::InstantPopup);
    setSizePolicy(QSizePolicy::Maximum, QSizePolicy::Fixed);
    setMenu(new QMenu(this));
    menu()->setToolTipsVisible(true);
    connect(menu(), &QMenu::aboutToShow, this, [this, fill] {
        menu()->clear();
        qDeleteAll(menu()->findChildren<QMenu*>(Qt::FindDirectChildrenOnly));
        fill(*menu());
    });
}

void MenuButton::setHeading(const QString& heading) {
    heading_ = heading;
    setText(withoutMnemonics(heading));
    updateGeometry();
}

QSize MenuButton::sizeHint() const {
    const int line = fontMetrics().height();
    return {fontMetrics().horizontalAdvance(heading_) + line + 2 * spacing::usual + 2, line + 10};
}

void MenuButton::paintEvent(QPaintEvent* /*event*/) {
    const Colours& colours = Colours::of(palette());
    QPainter painter(this);
    QStyleOptionToolButton option;
    initStyleOption(&option);
    if (underMouse() || isDown()) {
        drawButton(painter, option, false);
    }
    if (option.state.testFlags(QStyle::State_HasFocus | QStyle::State_KeyboardFocusChange)) {
        drawRounded(painter, rect(), spacing::controlCorner, Qt::transparent, colours.policy);
    }
    const int line = fontMetrics().height();
    const QRect words = rect().adjusted(spacing::usual, 0, -line - spacing::usual, 0);
    painter.setPen(colours.ink);
    painter.drawText(words, Qt::AlignVCenter,
                     fontMetrics().elidedText(heading_, Qt::ElideRight, words.width()));
    drawChevron(painter, {words.right() + 0.6 * line, height() / 2.0 + 1}, line / 4.6, 0, colours.faintInk);
}

QAction* addChoice(QMenu& menu, const QString& text, bool isChosen, const std::function<void()>& choose) {
    QAction* action = menu.addAction(withoutMnemonics(text), &menu, choose);
    action->setCheckable(true);
    action->setChecked(isChosen);
    (new QActionGroup(action))
        ->addAction(action); // It then has a dot, and no box that invites several ticks.
    return action;
}

} // namespace reslot::ui
