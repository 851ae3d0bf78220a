#include "core/io/table/table.h"

#include "core/io/table/basket_rows.h"
#include "core/model/text.h"

#include <algorithm>

namespace reslot {
namespace {

bool isBlank(std::string_view cell) {
    return cell.empty();
}

void refuse(const std::string& fileName, const TableShape& shape) {
    std::vector<std::string_view> names(shape.header.begin(), shape.header.end());
    std::erase_if(names, isBlank);
    if (names.empty()) {
        throw InputError(fileName + " is empty, or begins with a row that cannot be read.");
    }
    if (std::ranges::count(names, "may_stop") > 0) {
        throw InputError(fileName + " is a move sheet, which lists only what moves. For where every SKU "
                                    "stands afterwards, save the sheet as a workbook.");
    }
    throw UnknownColumns(message(fileName, " has no header that Reslot knows; its columns seem to be ",
                                 someOf(names, 6),
                                 ". Orders need an 'order' and a 'sku' column: say which they are with "
                                 "--order-column and --sku-column."));
}

} // namespace

Table::Table(const QString& path, const Settings& reading, Expect expect)
    : Table(InputFile(path, maxMegabytes), reading, expect) {}

Table::Table(InputFile file, const Settings& reading, Expect expect)
    : file_(std::move(file), reading), shape_(shapeOf(file_, reading, expect)) {
    if (!shape_.isUnderstood) {
        refuse(fileName(), shape_);
    }
    rows_ = file_.rows(shape_.way);
    while (rowNumber() < shape_.headerRow && rows_->next(cells_)) {
    }
    if (shape_.isBaskets) {
        rows_ = std::make_unique<BasketRows>(std::move(rows_));
    }
    const Field other = has(Field::Location) ? Field::Location : Field::Sku;
    keys_ = {has(Field::Sku) ? Field::Sku : other, has(Field::Order) ? Field::Order : other};
}

void Table::require(Field field) const {
    if (!has(field)) {
        throw error(message("the header has no '", plainNameOf(field), "' column."));
    }
}

bool Table::next() {
    while (rows_->next(cells_)) {
        if (holdsData()) {
            return true;
        }
    }
    return false;
}

bool Table::holdsData() {
    const std::string_view sku = (*this)[keys_[0]];
    const Field partner = keys_[1];
    if (sku.empty() || (*this)[partner].empty()) {
        if (std::ranges::all_of(cells_, isBlank)) {
            return false;
        }
        const bool unlabelledTotal = sku.empty() && (*this)[partner].empty() &&
                                     !(*this)[Field::Quantity].empty() &&
                                     std::ranges::count_if(cells_, std::not_fn(isBlank)) == 1;
        if (unlabelledTotal || std::ranges::any_of(cells_, isTotalLabel)) {
            ++totalRows_;
            return false;
        }
    }
    // A list with one key has no second cell that a row of totals would leave empty. A digit tells a code
    // such as SUM(1) from a label.
    if (partner == keys_[0] && isTotalLabel(sku) &&
        sku.find_first_of("0123456789") == std::string_view::npos) {
        ++totalRows_;
        return false;
    }
    if (sku == headerOf(keys_[0]) && (*this)[partner] == headerOf(partner)) {
        return false;
    }
    if (cells_.size() > shape_.header.size() &&
        !std::all_of(cells_.begin() + static_cast<std::ptrdiff_t>(shape_.header.size()), cells_.end(),
                     isBlank)) {
        throw error(message("there are ", cells_.size(), " cells, but the header has ", shape_.header.size(),
                            ". A text that holds the separator must be in quotes."));
    }
    return true;
}

} // namespace reslot
