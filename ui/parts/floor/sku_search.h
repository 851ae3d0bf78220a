#pragma once

#include "core/model/stock/catalog.h"

#include <QLineEdit>
#include <QStringListModel>

namespace reslot::ui {

/// A box that finds a SKU by any part of its code or description.
class SkuSearch : public QLineEdit {
    Q_OBJECT

public:
    explicit SkuSearch(QWidget* parent = nullptr);

    /// Gives the bar an action that puts the cursor here.
    void addShortcutTo(QWidget& bar);
    /// It must live until it is replaced.
    void setCatalog(const Catalog* catalog);

Q_SIGNALS:
    /// noSku when the box has been cleared.
    void found(reslot::SkuId sku);

private:
    /// The best first.
    std::vector<SkuId> matches();
    void suggest();
    void acceptFirstMatch();

    const Catalog* catalog_ = nullptr;
    /// Code and description of each SKU, made on the first search.
    QStringList entries_;
    QStringListModel suggestions_;
};

} // namespace reslot::ui
