#include "core/io/text/csv_cell.h"

#include "core/base/text.h"

#include <algorithm>
#include <vector>

namespace reslot {
namespace {

/// Also true behind apostrophes, so that a text which begins with its own comes back with them.
bool looksLikeFormula(std::string_view text) {
    const std::size_t first = text.find_first_not_of('\'');
    return first != std::string_view::npos &&
           std::string_view("=+-@\t\r").find(text[first]) != std::string_view::npos;
}

} // namespace

std::string csvCell(std::string_view text) {
    std::string cell = looksLikeFormula(text) ? "'" : "";
    for (const char byte : text) {
        cell.append(byte == '"' ? 2 : 1, byte);
    }
    return cell.find_first_of(",;\t|\"\r\n") == std::string::npos ? cell : '"' + cell + '"';
}

std::string csvRow(std::span<const std::variant<double, std::string>> cells, char separator) {
    std::string row;
    for (const auto& cell : cells) {
        row += (std::holds_alternative<double>(cell) ? shortest(std::get<double>(cell))
                                                     : csvCell(std::get<std::string>(cell))) +
               separator;
    }
    return row.substr(0, row.size() - 1) + '\n';
}

std::string csvHeader(std::span<const std::string_view> names) {
    std::vector<std::variant<double, std::string>> cells;
    std::ranges::for_each(names, [&](std::string_view name) { cells.emplace_back(std::string(name)); });
    return csvRow(cells);
}

std::string markedIfNotAscii(const std::string& csv) {
    return std::ranges::all_of(csv, [](unsigned char byte) { return byte < 0x80; }) ? csv : "\uFEFF" + csv;
}

std::string_view withoutFormulaGuard(std::string_view cell) {
    return cell.starts_with('\'') && looksLikeFormula(cell) ? cell.substr(1) : cell;
}

} // namespace reslot
