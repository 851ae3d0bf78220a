#include "core/io/workbook/workbook_writer.h"

#include "core/base/errors.h"

#include <QRegularExpression>
#include <QTemporaryDir>

#include <xlsxwriter.h>

#include <clocale>

namespace reslot {
namespace {

/// libxlsxwriter prints numbers by the C locale, and a decimal comma would make the workbook unreadable.
class DecimalPointsOnThisThread {
public:
    Q_DISABLE_COPY_MOVE(DecimalPointsOnThisThread)
#ifdef Q_OS_WIN
    DecimalPointsOnThisThread()
        : mode_(_configthreadlocale(_ENABLE_PER_THREAD_LOCALE)),
          before_(std::setlocale(LC_NUMERIC, nullptr)) {
        std::setlocale(LC_NUMERIC, "C");
    }
    ~DecimalPointsOnThisThread() {
        std::setlocale(LC_NUMERIC, before_.c_str());
        _configthreadlocale(mode_);
    }

private:
    int mode_;
    std::string before_;
#else
    DecimalPointsOnThisThread() : before_(uselocale(newlocale(LC_ALL_MASK, "C", nullptr))) {}
    ~DecimalPointsOnThisThread() {
        freelocale(uselocale(before_));
    }

private:
    locale_t before_;
#endif
};

/// What XML cannot hold is written as _x000D_, and an underscore that could be taken for that as _x005F_.
/// libxlsxwriter does only a part of this.
QByteArray withCellEscapes(std::string_view plain) {
    static const QRegularExpression escape(QStringLiteral("_(?=x[0-9A-Fa-f]{4})"));
    QString text;
    const QString guarded = toQt(plain).replace(escape, QStringLiteral("_x005F_"));
    for (const QChar letter : guarded) {
        const bool isLegal = letter == u'\n' || (letter >= u' ' && letter.unicode() < 0xFFFE);
        text += isLegal ? QString(letter) : QString::asprintf("_x%04X_", letter.unicode());
    }
    return text.toUtf8();
}

void requireWritten(lxw_error error) {
    if (error != LXW_NO_ERROR) {
        throw std::runtime_error(say("The workbook could not be written: %1", lxw_strerror(error)));
    }
}

/// In digits. A text is cut off where the next cell begins, so the column grows with its longest.
double widthOf(const WorkbookWriter::Sheet& sheet, std::size_t column) {
    constexpr double digitsPerCapital = 1.25;
    constexpr double widest = 160;
    constexpr char16_t firstWideCharacter = 0x1100;
    double width = sheet.widths[column];
    for (const std::vector<WorkbookWriter::Cell>& row : std::span(sheet.rows).subspan(1)) {
        if (const auto* text = column < row.size() ? std::get_if<std::string>(&row[column]) : nullptr) {
            const QString letters = toQt(*text);
            const auto wide = std::ranges::count_if(
                letters, [](QChar letter) { return letter.unicode() >= firstWideCharacter; });
            width = std::max(width, digitsPerCapital * static_cast<double>(letters.size() + wide) + 1);
        }
    }
    return std::min(width, widest);
}

lxw_error writeSheet(const WorkbookWriter::Sheet& sheet, lxw_workbook* book, lxw_format* headerFormat) {
    lxw_worksheet* written = workbook_add_worksheet(book, sheet.name.c_str());
    worksheet_freeze_panes(written, 1, 0);
    worksheet_fit_to_pages(written, 1, 0);
    if (sheet.widths.size() > 2) {
        worksheet_set_landscape(written);
    }
    worksheet_repeat_rows(written, 0, 0);
    for (std::size_t index = 0; index < sheet.widths.size(); ++index) {
        const auto column = static_cast<lxw_col_t>(index);
        worksheet_set_column(written, column, column, widthOf(sheet, index), nullptr);
    }
    for (lxw_row_t row = 0; row < sheet.rows.size(); ++row) {
        lxw_format* format = row == 0 ? headerFormat : nullptr;
        lxw_col_t column = 0;
        for (const WorkbookWriter::Cell& cell : sheet.rows[row]) {
            const lxw_error error =
                std::holds_alternative<double>(cell)
                    ? worksheet_write_number(written, row, column, std::get<double>(cell), format)
                    : worksheet_write_string(written, row, column,
                                             withCellEscapes(std::get<std::string>(cell)).constData(),
                                             format);
            if (error != LXW_NO_ERROR) {
                return error;
            }
            ++column;
        }
    }
    return LXW_NO_ERROR;
}

} // namespace

void WorkbookWriter::addSheet(const char* name, std::span<const std::string_view> header,
                              const std::vector<double>& widths) {
    sheets_.push_back({name, widths, {}});
    std::vector<Cell> titles(header.size());
    std::ranges::transform(header, titles.begin(), [](std::string_view title) { return std::string(title); });
    addRow(titles);
}

void WorkbookWriter::addRow(const std::vector<Cell>& cells) {
    if (sheets_.back().rows.size() == LXW_ROW_MAX) {
        throw InputError(say("There are more rows than a workbook can hold. Save them as CSV."));
    }
    sheets_.back().rows.push_back(cells);
}

void WorkbookWriter::saveTo(OutputFile& file) const {
    // The library writes only to a path, and the user's file must appear whole or not at all.
    const QTemporaryDir folder;
    requireWritten(folder.isValid() ? LXW_NO_ERROR : LXW_ERROR_CREATING_TMPFILE);
    const QString draft = folder.filePath("book.xlsx");
    const DecimalPointsOnThisThread decimalPoints;
    QByteArray folderName = QFile::encodeName(folder.path());
    lxw_workbook_options options{};
    options.tmpdir = folderName.data();
    lxw_workbook* book = workbook_new_opt(QFile::encodeName(draft).constData(), &options);
    lxw_format* bold = workbook_add_format(book);
    format_set_bold(bold);
    lxw_error error = LXW_NO_ERROR;
    for (auto sheet = sheets_.begin(); sheet != sheets_.end() && error == LXW_NO_ERROR; ++sheet) {
        error = writeSheet(*sheet, book, bold);
    }
    requireWritten(workbook_close(book));
    requireWritten(error);
    file.copyFrom(draft);
    file.commit();
}

} // namespace reslot
