#pragma once

#include "core/simulation/advice/follow_up.h"

#include <QAbstractTableModel>

namespace reslot::ui {

/// The moves of an issued sheet, each with a box to tick and what is known of it.
class ProgressTable : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column { SkuColumn, FromColumn, ToColumn, StateColumn, ColumnCount };

    /// Null for no rows.
    void show(std::shared_ptr<const FollowUp> followed);

    int rowCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() || !followed_ ? 0 : static_cast<int>(followed_->moves.size());
    }
    int columnCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0 : ColumnCount;
    }
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

Q_SIGNALS:
    /// The table itself only changes with the next show().
    void ticked(int move, bool isTicked);

private:
    QString stateOf(std::size_t move) const;

    std::shared_ptr<const FollowUp> followed_;
};

} // namespace reslot::ui
