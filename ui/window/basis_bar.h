#pragma once

#include <QWidget>

class QToolButton;

namespace reslot::ui {

class Badge;
class Document;
class ElidedLabel;

/// A line under every view that says what its figures rest on: which orders, and which guesses.
class BasisBar : public QWidget {
    Q_OBJECT

public:
    explicit BasisBar(const Document& document, QWidget* parent = nullptr);

Q_SIGNALS:
    void answersRequested();

private:
    void followDocument();

    const Document& document_;
    Badge* badge_;
    ElidedLabel* words_;
    QToolButton* answer_;
};

} // namespace reslot::ui
