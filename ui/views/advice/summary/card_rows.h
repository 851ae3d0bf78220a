#pragma once

#include "ui/kit/theme/format.h"
#include "ui/kit/theme/spacing.h"
#include "ui/kit/widgets/layouts.h"

#include <QLabel>
#include <QVBoxLayout>

namespace reslot::ui {

/// A title over a few faint words, both of which wrap.
inline QWidget* titleOver(QLabel* title, QLabel* words) {
    words->setForegroundRole(QPalette::PlaceholderText);
    QWidget* both = columnOf({title, words}, 1);
    both->layout()->setSpacing(0);
    return both;
}

/// A heading with something at its end, over rows.
inline void fillWithRows(QWidget& card, const QString& heading, QWidget* atItsEnd,
                         const QList<QWidget*>& rows) {
    QLabel* title = paragraphLabel({}, TextStyle::Heading);
    title->setText(heading);
    auto* column = new QVBoxLayout(&card);
    column->setContentsMargins(spacing::roomy, spacing::usual, spacing::roomy, spacing::usual);
    column->addWidget(barOf({title, atItsEnd}, 0));
    std::ranges::for_each(rows, [column](QWidget* row) { column->addWidget(row); });
    column->addStretch(1);
}

} // namespace reslot::ui
