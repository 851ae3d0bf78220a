#include "core/io/table/table_rows.h"

#include "core/base/codes.h"
#include "core/base/ids.h"
#include "core/io/table/cell_values.h"
#include "core/io/table/column_values.h"
#include "core/io/text/numbers.h"

namespace reslot {
namespace {

bool isBlank(std::string_view cell) {
    return cell.empty();
}

bool isRuleOrBlank(std::string_view cell) {
    return cell.find_first_not_of("-=_+| ") == std::string_view::npos;
}

/// By the first number that can be read in only one way.
std::optional<char> certainDecimalMarkIn(const TableShape& shape) {
    using enum Field;
    for (const SampleRow& row : shape.rowsBelowHeader()) {
        for (const Field field : {Quantity, Weight, Volume, X, Y, Z, MaxWeight, MaxVolume}) {
            const std::size_t column = shape.judged.columns.of(field).value_or(row.cells.size());
            if (const std::optional<char> mark =
                    column < row.cells.size() ? certainDecimalMarkOf(row.cells[column]) : std::nullopt) {
                return mark;
            }
        }
    }
    return std::nullopt;
}

} // namespace

Spelling::Spelling(const TableShape& shape, bool isWorkbook) {
    if (shape.form == RowForm::Basket) {
        return;
    }
    const auto valuesOf = [&](Field field) {
        return ColumnValues(shape.rowsBelowHeader(),
                            shape.judged.columns.of(field).value_or(Rows::maxColumns));
    };
    // A workbook's numbers have points, and only what is stored as text may not.
    const std::optional<char> certain = isWorkbook ? std::nullopt : certainDecimalMarkIn(shape);
    const std::optional<char> padded =
        certain ? std::nullopt : valuesOf(Field::Quantity).markOfThreeDecimals();
    // Files with semicolons come from places that write decimal commas.
    const char usual = !isWorkbook && shape.way == ';' ? ',' : '.';
    hasDecimalComma = certain.value_or(padded.value_or(usual)) == ',';
    hasThreeDecimals = padded && padded != usual;
    hasSkusInBrackets = valuesOf(Field::Sku).haveCodesInBrackets();
    namesOrdersOnce = !valuesOf(Field::Order).repeatsDownwards();
    timeDigits = valuesOf(Field::Time).timeDigits();
}

TableRows::TableRows(Rows& rows, const TableShape& shape, const Spelling& spelling, std::size_t skipped)
    : rows_(&rows), shape_(shape), spelling_(spelling), skipped_(skipped), width_(shape.header.size()) {
    for (std::size_t field = 0; field < fieldCount; ++field) {
        columns_.at(field) = shape.judged.columns.of(static_cast<Field>(field)).value_or(noColumn);
    }
    const Columns& own = shape.judged.columns;
    const std::size_t location = shape.locationParts.empty() ? own.of(Field::Location).value_or(noColumn)
                                                             : shape.locationParts.front();
    const std::size_t other = location != noColumn ? location : own.of(Field::Sku).value_or(0);
    keys_ = {own.of(Field::Sku).value_or(other), own.of(Field::Order).value_or(other)};
    if (!shape.locationParts.empty()) {
        makeColumn(Field::Location);
    }
    if (shape.form == RowForm::SlotMap) {
        makeColumn(Field::Sku);
    }
    if (spelling.hasSkusInBrackets && !has(Field::Description)) {
        makeColumn(Field::Description);
    }
}

void TableRows::makeColumn(Field field) {
    columns_.at(indexOf(field)) = width_++;
}

std::string_view TableRows::headerOf(Field field) const {
    const std::size_t column = columns_.at(indexOf(field));
    return column < shape_.header.size() ? shape_.header[column] : plainNameOf(field);
}

bool TableRows::next() {
    if (shape_.form != RowForm::SlotMap) {
        return nextRow();
    }
    if (skusLeft_ == 0) {
        if (!nextRow()) {
            return false;
        }
        skusLeft_ = shape_.skuColumns.size();
    }
    // Behind a semicolon stands something about the SKU, such as its size.
    const std::string_view sku = cell(shape_.skuColumns[shape_.skuColumns.size() - skusLeft_--]);
    cells_[columns_[indexOf(Field::Sku)]] = trimmed(sku.substr(0, sku.find(';')));
    return true;
}

bool TableRows::nextRow() {
    while (rows_->next(cells_)) {
        if ((skipped_ > 0 && rows_->rowNumber() <= skipped_) || !holdsData()) {
            continue;
        }
        skipped_ = 0;
        const std::size_t own = shape_.header.size();
        const bool hasSurplus =
            cells_.size() > own &&
            !std::all_of(cells_.begin() + static_cast<std::ptrdiff_t>(own), cells_.end(), isBlank);
        surplusCells_ = hasSurplus ? cells_.size() - own : 0;
        if (width_ > own || spelling_.hasSkusInBrackets || !shape_.judged.variants.empty()) {
            addMadeCells();
        }
        return true;
    }
    isAtEnd_ = true;
    return false;
}

bool TableRows::holdsData() {
    const std::string_view sku = cell(keys_[0]);
    const std::string_view partner = cell(keys_[1]);
    if ((sku.empty() || sku.front() == '-' || sku.front() == '=' || sku.front() == '_') &&
        std::ranges::all_of(cells_, isRuleOrBlank)) {
        return false;
    }
    if (sku.empty() || partner.empty()) {
        const bool isUnlabelledTotal = sku.empty() && partner.empty() && !(*this)[Field::Quantity].empty() &&
                                       std::ranges::count_if(cells_, std::not_fn(isBlank)) == 1;
        if (isUnlabelledTotal || std::ranges::any_of(cells_, isTotalLabel)) {
            ++totals_;
            return false;
        }
    }
    // A list with one key has no second cell that a row of totals would leave empty. A digit tells a code
    // such as SUM(1) from a label.
    if (keys_[0] == keys_[1] && sku.find_first_of("0123456789") == std::string_view::npos &&
        isTotalLabel(sku)) {
        ++totals_;
        return false;
    }
    return !areSameCode(sku, shape_.header[keys_[0]]) || partner != shape_.header[keys_[1]];
}

void TableRows::addMadeCells() {
    cells_.resize(shape_.header.size());
    cells_.resize(width_);
    if (!shape_.locationParts.empty()) {
        joinedLocation_.clear();
        for (const std::size_t part : shape_.locationParts) {
            joinedLocation_.append(joinedLocation_.empty() || cells_[part].empty() ? "" : "-")
                .append(cells_[part]);
        }
        cells_[columns_[indexOf(Field::Location)]] = joinedLocation_;
    }
    const std::string_view sku = (*this)[Field::Sku];
    if (const std::size_t end = sku.find("] ");
        spelling_.hasSkusInBrackets && sku.starts_with('[') && end != std::string_view::npos) {
        cells_[columns_[indexOf(Field::Sku)]] = sku.substr(1, end - 1);
        if ((*this)[Field::Description].empty()) {
            cells_[columns_[indexOf(Field::Description)]] = sku.substr(end + 2);
        }
    }
    if (!shape_.judged.variants.empty() && !isMissing((*this)[Field::Sku])) {
        joinedSku_ = (*this)[Field::Sku];
        for (const std::size_t part : shape_.judged.variants) {
            joinedSku_.append(isMissing(cells_[part]) ? "" : message("-", cells_[part]));
        }
        cells_[columns_[indexOf(Field::Sku)]] = joinedSku_;
    }
}

void TableRows::refuseSurplus() const {
    throw BadRow(
        say("there are %1 cells, but the header has %2. A text that holds the separator must be in quotes.",
            shape_.header.size() + surplusCells_, shape_.header.size()));
}

} // namespace reslot
