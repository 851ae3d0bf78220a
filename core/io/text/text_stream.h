#pragma once

#include "core/io/files/files.h"
#include "core/io/text/reading_settings.h"

#include <QStringDecoder>

namespace reslot {

/// A text file as UTF-8 with no byte-order mark, a piece at a time, so that a large file never sits in
/// memory.
class TextStream {
public:
    /// The code page is used if the file is not Unicode.
    /// Throws InputError if the file is not text.
    TextStream(InputFile file, CodePage codePage);

    /// Appends the next piece, which may end in the middle of a line. False at the end.
    bool appendTo(std::string& text);
    std::string readAll();

    const InputFile& file() const { return file_; }
    /// The code page that was guessed; empty if nothing has had to be so far.
    const std::string& guessedEncoding() const { return guessedEncoding_; }

    /// Those that were not UTF-8 in a file that otherwise is.
    std::size_t strayBytes() const { return strayBytes_; }

private:
    void appendMended(QByteArrayView piece, std::string& text);
    void startDecoding(QByteArrayView evidence);

    InputFile file_;
    CodePage codePage_;
    std::string guessedEncoding_;
    bool isKnownAsUtf8_ = false;
    std::size_t strayBytes_ = 0;
    /// Read, but not yet handed on.
    QByteArray pending_;
    /// Invalid for as long as the bytes are UTF-8 already.
    QStringDecoder decoder_;
};

} // namespace reslot
