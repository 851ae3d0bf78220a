#include "ui/kit/widgets/layouts.h"

#include "ui/kit/theme/format.h"
#include "ui/kit/theme/spacing.h"
#include "ui/kit/theme/typeface.h"
#include "ui/kit/widgets/card.h"

#include <QEvent>

#include <algorithm>

namespace reslot::ui {

namespace {

/// A pane at the side holds text, and widens with the type.
class TypeSplitter final : public QSplitter {
public:
    TypeSplitter(Qt::Orientation orientation, int secondSize)
        : QSplitter(orientation), sizePerPoint_(secondSize / font().pointSizeF()) {}

protected:
    void changeEvent(QEvent* event) override {
        QSplitter::changeEvent(event);
        if (event->type() == QEvent::FontChange && orientation() == Qt::Horizontal) {
            const int size = qRound(sizePerPoint_ * font().pointSizeF());
            setSizes({isVisible() ? std::max(width() - size, size) : size, size});
        }
    }

private:
    double sizePerPoint_;
};

} // namespace

void fill(QWidget& holder, const QList<QWidget*>& widgets, int stretching) {
    auto* column = new QVBoxLayout(&holder);
    column->setContentsMargins(0, 0, 0, 0);
    for (QWidget* widget : widgets) {
        column->addWidget(widget);
    }
    column->setStretch(stretching, 1);
}

QWidget* columnOf(const QList<QWidget*>& widgets, int stretching) {
    auto* holder = new QWidget;
    fill(*holder, widgets, stretching);
    return holder;
}

QWidget* rowOf(const QList<QWidget*>& widgets) {
    auto* holder = new QWidget;
    auto* row = new QHBoxLayout(holder);
    row->setContentsMargins(0, 0, 0, 0);
    for (QWidget* widget : widgets) {
        widget->setSizePolicy(QSizePolicy::Ignored, widget->sizePolicy().verticalPolicy());
        row->addWidget(widget, 1);
    }
    return holder;
}

QWidget* barOf(const QList<QWidget*>& widgets, int stretching) {
    auto* holder = new QWidget;
    auto* row = new QHBoxLayout(holder);
    row->setContentsMargins(0, 0, 0, 0);
    std::ranges::for_each(widgets, [row](QWidget* widget) { row->addWidget(widget); });
    row->setStretch(stretching, 1);
    return holder;
}

QLabel* paragraphLabel(const QString& name, TextStyle style) {
    QLabel* label = plainLabel();
    label->setObjectName(name);
    label->setWordWrap(true);
    if (style != TextStyle::Body) {
        label->setFont(styled(label->font(), style));
    }
    return label;
}

QWidget* titledCard(QLabel* title, QLabel* caption, const QList<QWidget*>& widgets) {
    title->setFont(styled(title->font(), TextStyle::Heading));
    title->setBuddy(widgets.front());
    caption->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    caption->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto* card = new Card;
    // Floors must be equally large to be compared, whatever their titles.
    card->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Expanding);
    auto* heading = new QHBoxLayout;
    heading->setContentsMargins(spacing::usual, spacing::tight, spacing::usual, 0);
    heading->addWidget(title);
    heading->addWidget(caption, 1);
    auto* column = new QVBoxLayout(card);
    column->setContentsMargins(4, 4, 4, 4);
    column->setSpacing(2);
    column->addLayout(heading);
    for (QWidget* widget : widgets) {
        column->addWidget(widget, widget == widgets.front() ? 1 : 0);
    }
    return card;
}

QWidget* cardOf(const QList<QWidget*>& widgets, int stretching) {
    auto* card = new Card;
    auto* column = new QVBoxLayout(card);
    column->setContentsMargins(spacing::roomy, spacing::usual, spacing::roomy, spacing::usual);
    column->addWidget(columnOf(widgets, stretching));
    return card;
}

QSplitter* split(Qt::Orientation orientation, QWidget* first, QWidget* second, int secondSize) {
    auto* splitter = new TypeSplitter(orientation, secondSize);
    splitter->addWidget(first);
    splitter->addWidget(second);
    splitter->setStretchFactor(0, 1);
    splitter->setStretchFactor(1, 0);
    splitter->setCollapsible(0, false);
    splitter->setHandleWidth(spacing::usual);
    splitter->setSizes({secondSize, secondSize});
    return splitter;
}

void deleteChildWidgets(QWidget& parent) {
    while (const QWidget* child = parent.findChild<QWidget*>({}, Qt::FindDirectChildrenOnly)) {
        delete child;
    }
}

} // namespace reslot::ui
