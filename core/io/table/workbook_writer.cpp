#include "core/io/table/workbook_writer.h"

#include <xlsxwriter.h>

#include <utility>

namespace reslot {
namespace {

void require(lxw_error error) {
    if (error != LXW_NO_ERROR) {
        throw std::runtime_error(std::string("The workbook could not be written: ") + lxw_strerror(error));
    }
}

} // namespace

WorkbookWriter::WorkbookWriter()
    : book_(folder_.isValid() ? workbook_new(QFile::encodeName(folder_.filePath("book.xlsx")).data())
                              : nullptr) {
    require(book_ == nullptr ? LXW_ERROR_CREATING_TMPFILE : LXW_NO_ERROR);
}

WorkbookWriter::~WorkbookWriter() {
    lxw_workbook_free(book_);
}

void WorkbookWriter::addSheet(const char* name, std::span<const std::string_view> header,
                              const std::vector<double>& widths) {
    sheet_ = workbook_add_worksheet(book_, name);
    require(sheet_ == nullptr ? LXW_ERROR_PARAMETER_VALIDATION : LXW_NO_ERROR);
    lxw_format* bold = workbook_add_format(book_);
    format_set_bold(bold);
    for (std::size_t index = 0; index < header.size(); ++index) {
        const auto column = static_cast<lxw_col_t>(index);
        require(worksheet_set_column(sheet_, column, column, widths.at(index), nullptr));
        require(worksheet_write_string(sheet_, 0, column, std::string(header[index]).c_str(), bold));
    }
    worksheet_freeze_panes(sheet_, 1, 0);
    row_ = 0;
}

void WorkbookWriter::addRow(const std::vector<Cell>& cells) {
    ++row_;
    lxw_col_t column = 0;
    for (const Cell& cell : cells) {
        const double* number = std::get_if<double>(&cell);
        require(number != nullptr ? worksheet_write_number(sheet_, row_, column, *number, nullptr)
                                  : worksheet_write_string(sheet_, row_, column,
                                                           std::get<std::string>(cell).c_str(), nullptr));
        ++column;
    }
}

void WorkbookWriter::saveTo(OutputFile& file) {
    require(workbook_close(std::exchange(book_, nullptr)));
    file.copyFrom(folder_.filePath("book.xlsx"));
    file.commit();
}

} // namespace reslot
