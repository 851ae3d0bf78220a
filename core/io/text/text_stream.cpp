#include "core/io/text/text_stream.h"

#include "core/base/errors.h"
#include "core/base/words.h"
#include "core/io/text/rows.h"

#include <QStringDecoder>

#include <uchardet.h>

#include <bit>
#include <memory>

namespace reslot {
namespace {

constexpr qsizetype sampleSize = 4096;
constexpr qsizetype pieceSize = qsizetype{256} << 10U;

/// UTF-16 or UTF-32, by its mark or by the zero bytes that Latin letters and separators have in UTF-16.
std::optional<QStringConverter::Encoding> wideEncodingOf(const QByteArray& bytes) {
    if (const auto marked = QStringConverter::encodingForData(bytes);
        marked && *marked != QStringConverter::Utf8) {
        return marked;
    }
    const qsizetype length = std::min(bytes.size(), sampleSize);
    std::array<qsizetype, 2> zeros{};
    for (qsizetype at = 0; at < length; ++at) {
        zeros.at(at % 2) += bytes[at] == '\0' ? 1 : 0;
    }
    if (std::max(zeros[0], zeros[1]) <= length / 4 || std::min(zeros[0], zeros[1]) > length / 50) {
        return std::nullopt;
    }
    return zeros[1] > zeros[0] ? QStringConverter::Utf16LE : QStringConverter::Utf16BE;
}

/// Many times faster than validating UTF-8, and most large exports need no more.
bool isAscii(QByteArrayView bytes) {
    unsigned char seen = 0;
    for (const char byte : bytes) {
        seen |= static_cast<unsigned char>(byte);
    }
    return seen < 0x80;
}

/// The words that hold bytes beyond ASCII: all the evidence that there is for a code page.
QByteArray foreignWords(QByteArrayView bytes) {
    constexpr qsizetype enough = 65536;
    constexpr std::string_view breaks = ",;\t\r\n\"";
    QByteArray words;
    qsizetype start = 0;
    bool foreign = false;
    for (qsizetype at = 0; at <= bytes.size() && words.size() < enough; ++at) {
        if (at < bytes.size() && breaks.find(bytes[at]) == std::string_view::npos) {
            foreign = foreign || static_cast<unsigned char>(bytes[at]) > 0x7F;
            continue;
        }
        if (foreign) {
            words.append(bytes.sliced(start, std::min(at - start, enough))).append(' ');
        }
        start = at + 1;
        foreign = false;
    }
    return words;
}

std::string guessEncoding(QByteArrayView bytes) {
    const QByteArray words = foreignWords(bytes);
    const std::unique_ptr<uchardet, decltype(&uchardet_delete)> detector(uchardet_new(), uchardet_delete);
    uchardet_handle_data(detector.get(), words.data(), words.size());
    uchardet_data_end(detector.get());
    const QByteArray guess = QByteArray(uchardet_get_charset(detector.get())).toLower();
    // On a few accented letters the detector picks at random among the Latin pages. Spreadsheets write
    // windows-1252.
    const bool vague = guess.isEmpty() || guess == "utf-8" || guess == "ascii" ||
                       (guess.startsWith("iso-8859-") && guess != "iso-8859-5" && guess != "iso-8859-7");
    return vague || !QStringDecoder(guess.data()).isValid() ? "windows-1252" : guess.toStdString();
}

/// Leaves out a last character that the end of the piece may have cut in two.
qsizetype wholeCharactersIn(const QByteArray& bytes) {
    constexpr qsizetype longestCharacter = 4;
    for (qsizetype length = bytes.size(); length > std::max<qsizetype>(bytes.size() - longestCharacter, 0);
         --length) {
        if (static_cast<unsigned char>(bytes[length - 1]) >= 0xC0) {
            return length - 1;
        }
    }
    return bytes.size();
}

/// Of the UTF-8 character that the bytes begin with; 0 if they begin with none.
qsizetype characterLength(QByteArrayView bytes) {
    const qsizetype length = std::max(std::countl_one(static_cast<unsigned char>(bytes.front())), 1);
    return length <= bytes.size() && bytes.first(length).isValidUtf8() ? length : 0;
}

/// A code page gives valid UTF-8 now and then by chance, but not for most of its letters.
bool isMostlyUtf8(QByteArrayView bytes) {
    qsizetype valid = 0;
    qsizetype stray = 0;
    while (!bytes.isEmpty()) {
        const qsizetype length = characterLength(bytes);
        valid += length > 1 ? 1 : 0;
        stray += length == 0 ? 1 : 0;
        bytes = bytes.sliced(std::max<qsizetype>(length, 1));
    }
    return valid >= 2 * stray;
}

void refuseIfNotText(const QByteArray& bytes, const std::string& fileName) {
    const QByteArray start = bytes.left(sampleSize).toLower();
    const bool isMarkup = start.left(4).contains('<') &&
                          (start.contains("<?xml") || start.contains("<html") || start.contains("<table"));
    if (isMarkup) {
        throw NotATable(say("%1 is a web page or XML, whatever its name says. Open it in a spreadsheet, and "
                            "save it as .xlsx or CSV.",
                            fileName));
    }
    if (bytes.left(sampleSize).contains('\0')) {
        throw NotATable(say("%1 is not a text file.", fileName));
    }
}

} // namespace

TextStream::TextStream(InputFile file, CodePage codePage) : file_(std::move(file)), codePage_(codePage) {
    file_.appendTo(pending_, sampleSize);
    if (const auto wide = wideEncodingOf(pending_)) {
        decoder_ = QStringDecoder(*wide);
        return;
    }
    refuseIfNotText(pending_, file_.name());
    if (pending_.startsWith("\xEF\xBB\xBF")) {
        pending_.remove(0, 3);
        isKnownAsUtf8_ = true;
    }
}

bool TextStream::appendTo(std::string& text) {
    const bool more = file_.appendTo(pending_, pieceSize);
    if (pending_.isEmpty()) {
        return false;
    }
    const QByteArrayView piece(pending_.data(), more ? wholeCharactersIn(pending_) : pending_.size());
    const bool isPlain = !decoder_.isValid() && isAscii(piece);
    const bool isValid = isPlain || (!decoder_.isValid() && piece.isValidUtf8());
    isKnownAsUtf8_ = isKnownAsUtf8_ || (isValid && !isPlain);
    if (!isValid && !decoder_.isValid() && !isKnownAsUtf8_ &&
        (codePage_ != CodePage::FromTheFile || !isMostlyUtf8(piece))) {
        startDecoding(piece);
    }
    if (decoder_.isValid()) {
        text += QString(decoder_.decode(piece)).toStdString();
    } else if (isValid) {
        text.append(piece.data(), piece.size());
    } else {
        appendMended(piece, text);
    }
    pending_.remove(0, piece.size());
    return true;
}

std::string TextStream::readAll() {
    std::string text;
    while (appendTo(text)) {
    }
    return text;
}

/// Stray bytes are mostly letters that were pasted in from a Western code page.
void TextStream::appendMended(QByteArrayView piece, std::string& text) {
    while (!piece.isEmpty()) {
        const qsizetype length = characterLength(piece);
        if (length > 0) {
            text.append(piece.data(), length);
        } else {
            text += QString::fromLatin1(piece.first(1)).toStdString();
            ++strayBytes_;
        }
        piece = piece.sliced(std::max<qsizetype>(length, 1));
    }
}

void TextStream::startDecoding(QByteArrayView evidence) {
    if (codePage_ == CodePage::FromTheFile) {
        guessedEncoding_ = guessEncoding(evidence);
    }
    const std::string encoding(codePage_ == CodePage::FromTheFile ? guessedEncoding_
                                                                  : setting::encoding.keyOf(codePage_));
    decoder_ = QStringDecoder(encoding.c_str());
    if (!decoder_.isValid()) {
        throw InputError(
            say("%1: this system cannot read %2. Save the file as UTF-8.", file_.name(), encoding));
    }
}

} // namespace reslot
