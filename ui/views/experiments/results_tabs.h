#pragma once

#include "ui/views/experiments/effect_chart.h"

#include <QStandardItemModel>
#include <QTabWidget>

class QCheckBox;
class QComboBox;

namespace reslot::ui {

class TextGrid;

/// An experiment's results so far, as effects, interactions, a heat map, an analysis of variance and its
/// runs.
class ResultsTabs : public QTabWidget {
    Q_OBJECT

public:
    explicit ResultsTabs(QWidget* parent = nullptr);

    /// It must stay as long as it is shown. Call refresh() when it has more runs.
    void setExperiment(const Experiment* experiment);
    void refresh();

Q_SIGNALS:
    void runChosen(std::size_t run);
    /// Empty while there is none.
    void verdictChanged(const QString& verdict);

private:
    EffectChart* addChart(EffectChart::Form form) const;
    EffectChart::Data dataFor(std::span<const std::size_t> factors, bool withMargins) const;
    void showEffects();
    void showPair();
    void showAnova();
    void listNewRuns();

    const Experiment* experiment_ = nullptr;
    QComboBox* measure_;
    /// The two factors of the interaction and the heat map.
    QComboBox* pair_;
    QCheckBox* differences_;
    std::vector<EffectChart*> effects_;
    EffectChart* interaction_;
    EffectChart* heat_;
    TextGrid* anova_;
    QStandardItemModel runs_;
    std::vector<bool> isListed_;
};

} // namespace reslot::ui
