#include "core/io/table/table.h"

#include "core/io/reading_settings.h"
#include "core/io/table/delimited_rows.h"
#include "core/model/text.h"

namespace reslot {
namespace {

constexpr std::size_t rowsAboveHeaderAtMost = 50;

bool isBlank(std::string_view cell) {
    return cell.empty();
}

InputError noHeaderError(const std::string& fileName, std::string_view text) {
    const std::size_t start = text.find_first_not_of(" \t\r\n");
    if (start == std::string_view::npos) {
        return InputError{fileName + " is empty."};
    }
    const std::string_view firstRow = text.substr(start, text.find_first_of("\r\n", start) - start);
    return InputError{
        message(fileName, " has no header that Reslot knows; it begins with ", inQuotes(firstRow),
                ". Orders need the columns 'order' and 'sku', and slots 'sku' and 'location'.")};
}

} // namespace

Table::Table(const QString& path, const Settings& reading, Header header)
    : Table(InputFile(path, maxMegabytes), reading, header) {}

Table::Table(InputFile file, const Settings& reading, Header header)
    : stream_(std::move(file), reading[setting::encoding]), expected_(header) {
    std::string start;
    stream_.appendTo(start);
    const std::string separators =
        start.starts_with("sep=") && start.size() > 4 ? start.substr(4, 1) : ",;\t|";
    for (const char separator : separators) {
        if (findHeader(std::make_unique<DelimitedRows>(start, nullptr, separator, fileName()))) {
            separator_ = separator;
            findHeader(std::make_unique<DelimitedRows>(
                start, [this](std::string& text) { return stream_.appendTo(text); }, separator, fileName()));
            return;
        }
    }
    throw noHeaderError(fileName(), start);
}

bool Table::findHeader(std::unique_ptr<Rows> rows) {
    rows_ = std::move(rows);
    try {
        while (rowNumber() <= rowsAboveHeaderAtMost && rows_->next(cells_)) {
            columns_ = Columns::fromHeader(cells_);
            if (has(Field::Sku) && (has(Field::Order) || has(Field::Location) || has(Field::Volume) ||
                                    expected_ == Header::SkuIsEnough)) {
                header_.assign(cells_.begin(), cells_.end());
                return true;
            }
        }
    } catch (const InputError&) {
        return false; // With the wrong separator, quotes need not make sense.
    }
    return false;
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
    const std::string_view sku = (*this)[Field::Sku];
    const Field other = has(Field::Location) ? Field::Location : Field::Sku;
    const Field partner = has(Field::Order) ? Field::Order : other;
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
    if (sku == headerOf(Field::Sku) && (*this)[partner] == headerOf(partner)) {
        return false;
    }
    if (cells_.size() > header_.size() &&
        !std::all_of(cells_.begin() + static_cast<std::ptrdiff_t>(header_.size()), cells_.end(), isBlank)) {
        throw error(message("there are ", cells_.size(), " cells, but the header has ", header_.size(),
                            ". A text that holds the separator must be in quotes."));
    }
    return true;
}

} // namespace reslot
