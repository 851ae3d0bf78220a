#pragma once

#include "core/io/text/rows.h"

#include <memory>
#include <span>

namespace reslot {

/// A file with one order a row and a SKU in each cell, seen as rows of order and SKU. An order is called by
/// its row.
class BasketRows final : public Rows {
public:
    explicit BasketRows(std::unique_ptr<Rows> baskets) : baskets_(std::move(baskets)) {}

    bool next(Cells& cells) override;
    std::size_t rowNumber() const override { return baskets_->rowNumber(); }

private:
    std::unique_ptr<Rows> baskets_;
    Cells basket_;
    std::size_t nextCell_ = 0;
    std::string order_;
};

/// In a table each column has values of its own. In baskets the rows differ in length, and the same values
/// turn up in any column.
bool looksLikeBaskets(std::span<const SampleRow> sample);

} // namespace reslot
