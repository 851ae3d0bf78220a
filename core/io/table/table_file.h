#pragma once

#include "core/base/settings/settings.h"
#include "core/io/text/delimited_rows.h"
#include "core/io/text/text_stream.h"
#include "core/io/workbook/workbook.h"

namespace reslot {

/// A file of rows, of whichever kind. There are several ways to read it: by each separator, or each sheet.
class TableFile {
public:
    TableFile(InputFile file, const Settings& reading);
    ~TableFile() = default;
    Q_DISABLE_COPY_MOVE(TableFile)

    const InputFile& file() const { return text_ ? text_->file() : *packed_; }
    bool isWorkbook() const { return workbook_ != nullptr; }
    /// Empty for a text file.
    QStringList sheetNames() const;
    /// Null for a workbook.
    const TextStream* text() const { return text_ ? &*text_ : nullptr; }

    /// A separator's character or a sheet's number. A hidden sheet is only among them if it was asked for.
    const std::vector<int>& ways() const { return ways_; }
    /// The first rows, empty ones too. It stops quietly where the way makes no sense of the file.
    Sample sample(int way);
    /// All the rows. Those of a text can be read once, either so or in pieces.
    std::unique_ptr<Rows> rows(int way);
    /// Appends a piece of the text, up to a line end if it has one. That may still lie within quotes.
    DelimitedRows::Ending appendPiece(std::string& text);

private:
    void chooseSheets(std::string_view wanted);

    std::optional<InputFile> packed_;
    std::unique_ptr<Workbook> workbook_;
    std::optional<TextStream> text_;
    /// Read, but not yet handed on.
    std::string waiting_;
    bool hasMore_ = false;
    std::vector<int> ways_;
};

} // namespace reslot
