#include "ui/theme/layouts.h"

#include "ui/theme/card.h"

namespace reslot::ui {

QWidget* columnOf(const QList<QWidget*>& widgets, int stretching) {
    auto* holder = new QWidget;
    auto* column = new QVBoxLayout(holder);
    column->setContentsMargins(0, 0, 0, 0);
    for (QWidget* widget : widgets) {
        column->addWidget(widget);
    }
    column->setStretch(stretching, 1);
    return holder;
}

QWidget* cardOf(const QList<QWidget*>& widgets, int stretching) {
    auto* card = new Card;
    auto* column = new QVBoxLayout(card);
    column->setContentsMargins(8, 6, 8, 6);
    column->addWidget(columnOf(widgets, stretching));
    return card;
}

QSplitter* split(Qt::Orientation orientation, QWidget* first, QWidget* second, int secondSize) {
    auto* splitter = new QSplitter(orientation);
    splitter->addWidget(first);
    splitter->addWidget(second);
    splitter->setStretchFactor(0, 1);
    splitter->setStretchFactor(1, 0);
    splitter->setCollapsible(0, false);
    splitter->setHandleWidth(6);
    splitter->setSizes({secondSize, secondSize});
    return splitter;
}

void deleteChildWidgets(QWidget& parent) {
    while (const QWidget* child = parent.findChild<QWidget*>({}, Qt::FindDirectChildrenOnly)) {
        delete child;
    }
}

} // namespace reslot::ui
