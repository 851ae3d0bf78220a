#pragma once

#include "ui/session/run.h"

#include <QScrollArea>

class QLabel;

namespace reslot::ui {

class FigureTile;

/// What the whole run is worth, in four figures that grow while it is simulated.
class FiguresPage : public QScrollArea {
    Q_OBJECT

public:
    explicit FiguresPage(const Run& run, QWidget* parent = nullptr);

private:
    void showTrace();
    void showPayback(const Saving& saved);
    void showRemarks(const Pair<Work>& work);

    const Run& run_;
    FigureTile* walking_;
    FigureTile* hours_;
    FigureTile* moves_;
    FigureTile* payback_;
    QLabel* remarks_;
};

} // namespace reslot::ui
