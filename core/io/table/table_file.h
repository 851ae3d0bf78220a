#pragma once

#include "core/base/settings/settings.h"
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
    /// Empty for a text file.
    QStringList sheetNames() const { return workbook_ ? workbook_->sheetNames() : QStringList(); }
    std::string guessedEncoding() const { return text_ ? text_->guessedEncoding() : std::string(); }

    /// A separator's character or a sheet's number.
    const std::vector<int>& ways() const { return ways_; }
    /// The first rows, empty ones too. It stops quietly where the way makes no sense of the file.
    Sample sample(int way);
    /// All the rows. It can be asked for once.
    std::unique_ptr<Rows> rows(int way);

private:
    void chooseSheets(std::string_view wanted);

    std::optional<InputFile> packed_;
    std::optional<Workbook> workbook_;
    std::optional<TextStream> text_;
    std::string start_;
    std::vector<int> ways_;
};

} // namespace reslot
