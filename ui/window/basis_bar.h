#pragma once

#include <QWidget>

class QToolButton;

namespace reslot::ui {

class Badge;
class Document;
class ElidedLabel;

/// Says above every view what its figures rest on: which orders, and how many guesses.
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
    QToolButton* answer_;
    ElidedLabel* words_;
};

} // namespace reslot::ui
