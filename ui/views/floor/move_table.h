#pragma once

#include "core/simulation/waves/trace.h"

#include <QAbstractTableModel>

namespace reslot::ui {

/// The moves of a trace, a row each, in the order made.
class MoveTable : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column { WaveColumn, SkuColumn, FromColumn, ToColumn, ColumnCount };

    void setTrace(std::shared_ptr<const Trace> trace, ComparedRun comparedRun);
    ComparedRun comparedRun() const { return comparedRun_; }
    /// Takes in the moves that the trace has gained.
    void catchUp();

    int rowCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : rows_; }
    int columnCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0 : ColumnCount;
    }
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    std::shared_ptr<const Trace> trace_;
    ComparedRun comparedRun_ = ComparedRun::Policy;
    int rows_ = 0;
};

/// Why a move was made.
QString reasonFor(const Move& move, const Setup& setup);

} // namespace reslot::ui
