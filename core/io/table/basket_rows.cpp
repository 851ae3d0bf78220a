#include "core/io/table/basket_rows.h"

#include <map>
#include <set>

namespace reslot {

bool BasketRows::next(Cells& cells) {
    for (;; ++nextCell_) {
        while (nextCell_ >= basket_.size()) {
            if (!baskets_->next(basket_)) {
                return false;
            }
            nextCell_ = 0;
            order_ = std::to_string(rowNumber());
        }
        if (!basket_[nextCell_].empty()) {
            cells = {order_, basket_[nextCell_++]};
            return true;
        }
    }
}

bool looksLikeBaskets(std::span<const SampleRow> sample) {
    std::set<std::size_t> lengths;
    std::map<std::string_view, std::set<std::size_t>> columnsOf;
    std::size_t wanderers = 0;
    for (const SampleRow& row : sample) {
        std::size_t length = 0;
        for (std::size_t column = 0; column < row.cells.size(); ++column) {
            if (row.cells[column].empty()) {
                continue;
            }
            if (length++ != column) {
                return false; // A basket has no holes.
            }
            std::set<std::size_t>& columns = columnsOf[row.cells[column]];
            wanderers += columns.insert(column).second && columns.size() == 2 ? 1 : 0;
        }
        lengths.insert(length);
    }
    lengths.erase(0);
    return lengths.size() >= 3 && (wanderers >= 2 || lengths.size() >= 5);
}

} // namespace reslot
