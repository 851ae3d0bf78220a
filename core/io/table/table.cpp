#include "core/io/table/table.h"

#include "core/base/words.h"
#include "core/io/table/basket_rows.h"
#include "core/io/text/numbers.h"

#include <algorithm>

namespace reslot {
namespace {

bool isBlank(std::string_view cell) {
    return cell.empty();
}

/// By the first number among the first rows that can be read in only one way.
std::optional<bool> showsDecimalComma(const TableShape& shape) {
    using enum Field;
    for (const SampleRow& row : shape.sample) {
        for (const Field field : {Quantity, Weight, Volume, X, Y, Z, MaxWeight, MaxVolume}) {
            const std::size_t column = shape.columns.of(field).value_or(row.cells.size());
            if (const std::optional<char> mark = column < row.cells.size() && row.number > shape.headerRow
                                                     ? certainDecimalMarkOf(row.cells[column])
                                                     : std::nullopt) {
                return mark == ',';
            }
        }
    }
    return std::nullopt;
}

std::string adviceFor(Expect expect) {
    switch (expect) {
    case Expect::Slots:
        return say("Slots need a 'sku' and a 'location' column: say which they are with --sku-column and "
                   "--location-column.");
    case Expect::Locations:
        return say("Locations need a 'location' column: say which it is with --location-column.");
    case Expect::Skus:
        return say("Items need a 'sku' column: say which it is with --sku-column.");
    case Expect::Anything:
        break;
    }
    return say("Orders need an 'order' and a 'sku' column: say which they are with --order-column and "
               "--sku-column.");
}

void refuse(const std::string& fileName, const TableShape& shape, Expect expect) {
    std::vector<std::string_view> names(shape.header.begin(), shape.header.end());
    std::erase_if(names, isBlank);
    if (names.empty()) {
        throw InputError(say("%1 is empty, or begins with a row that cannot be read.", fileName));
    }
    if (std::ranges::count(names, "may_stop") > 0) {
        throw InputError(say("%1 is a move sheet, which lists only what moves. For where every SKU "
                             "stands afterwards, save the sheet as a workbook.",
                             fileName));
    }
    throw UnknownColumns(say("%1 has no header that Reslot knows; its columns seem to be %2. %3", fileName,
                             someOf(names, 6), adviceFor(expect)));
}

} // namespace

Table::Table(const QString& path, const Settings& reading, Expect expect)
    : Table(InputFile(path, maxMegabytes), reading, expect) {}

Table::Table(InputFile file, const Settings& reading, Expect expect)
    : file_(std::move(file), reading), shape_(shapeOf(file_, reading, expect)) {
    if (!shape_.isUnderstood) {
        refuse(fileName(), shape_, expect);
    }
    // Files with semicolons come from places that write decimal commas. A workbook's numbers have points.
    prefersDecimalComma_ =
        file_.sheetNames().isEmpty() && showsDecimalComma(shape_).value_or(shape_.way == ';');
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
        throw error(say("the header has no '%1' column.", plainNameOf(field)));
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

std::vector<std::string> Table::notes() const {
    std::vector<std::string> notes;
    if (totalRows_ > 0) {
        notes.push_back(say("Passed over in %1: %2 of totals.", fileName(), counted(totalRows_, "row")));
    }
    if (!guessedEncoding().empty()) {
        notes.push_back(say("%1 is not Unicode, and was read as %2", fileName(), guessedEncoding()) + '.');
    }
    return notes;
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
        throw error(say(
            "there are %1 cells, but the header has %2. A text that holds the separator must be in quotes.",
            cells_.size(), shape_.header.size()));
    }
    return true;
}

} // namespace reslot
