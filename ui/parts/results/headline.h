#pragma once

#include "ui/session/run.h"

#include <QPushButton>
#include <QWidget>

namespace reslot::ui {

/// Whether the floor has room for more SKUs than there are.
bool hasSpareSlot(const Setup& setup);

class ElidedLabel;
class FigureTile;

/// What the whole run is worth, in four figures that grow while it is simulated.
class Headline : public QWidget {
    Q_OBJECT

public:
    explicit Headline(const Run& run, QWidget* parent = nullptr);

Q_SIGNALS:
    void sheetRequested();

private:
    void showTrace();
    QString spanOfRun() const;
    void showPayback(const Saving& saved);
    void showRemarks(const Pair<Work>& work);

    const Run& run_;
    FigureTile* walking_;
    FigureTile* hours_;
    FigureTile* moves_;
    FigureTile* payback_;
    QLabel* remarks_;
    QPushButton* toSheet_;
};

} // namespace reslot::ui
