#include "app/cli/report.h"

#include <algorithm>
#include <iostream>
#include <span>

namespace reslot::cli {
namespace {

using Row = std::vector<std::string>;

std::size_t widthOf(const std::string& cell) {
    return QString::fromStdString(cell).size();
}

std::string aligned(std::span<const Row> block) {
    std::vector<std::size_t> widths;
    for (const Row& row : block) {
        widths.resize(std::max(widths.size(), row.size()));
        // A row of one cell is a heading, and may run across the columns.
        for (std::size_t column = 0; column < row.size() && row.size() > 1; ++column) {
            widths[column] = std::max(widths[column], widthOf(row[column]));
        }
    }
    std::string text;
    for (const Row& row : block) {
        std::string line;
        for (std::size_t column = 0; column < row.size(); ++column) {
            const std::string padding(std::max(widths[column], widthOf(row[column])) - widthOf(row[column]),
                                      ' ');
            line += column == 0 ? row[column] + padding : "   " + padding + row[column];
        }
        text += line.substr(0, line.find_last_not_of(' ') + 1) + '\n';
    }
    return text;
}

} // namespace

std::string TextTable::text() const {
    std::string text;
    for (auto start = rows_.begin(); start != rows_.end();) {
        const auto end = std::find(start, rows_.end(), Row());
        text += aligned({start, end});
        start = end;
        if (start != rows_.end() && ++start != rows_.end() && !text.empty()) {
            text += '\n';
        }
    }
    return text;
}

void showProgress(std::size_t done, std::size_t total) {
    std::cerr << '\r' << done << " of " << total << (done == total ? "\n" : "") << std::flush;
}

} // namespace reslot::cli
