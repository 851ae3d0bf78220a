#include "core/io/workbook/workbook_part.h"

#include "core/base/words.h"

namespace reslot {
namespace {

InputError unpacksTooFar(const std::string& fileName, int maxMegabytes) {
    return InputError{
        say("%1 unpacks to more than the limit of %2 MB. Save it as CSV.", fileName, maxMegabytes)};
}

/// A workbook writes what XML cannot hold as _x000D_, and an underscore that could be taken for it as
/// _x005F_.
QString withoutEscapes(QString text) {
    constexpr qsizetype length = 7;
    for (qsizetype at = text.indexOf(u"_x"); at >= 0 && at + length <= text.size();
         at = text.indexOf(u"_x", at + 1)) {
        bool isNumber = false;
        const ushort code = QStringView(text).sliced(at + 2, 4).toUShort(&isNumber, 16);
        if (isNumber && text[at + length - 1] == u'_') {
            text.replace(at, length, QChar(code));
        }
    }
    return text;
}

} // namespace

WorkbookPart::WorkbookPart(ZipArchive& zip, const QString& path, int maxMegabytes, std::string fileName)
    : fileName_(std::move(fileName)), maxMegabytes_(maxMegabytes), file_(zip.open(path)) {
    xml_.setNamespaceProcessing(false);
    if (!file_) {
        return;
    }
    if (file_->claimedSize() > quint64{static_cast<unsigned>(maxMegabytes)} << 20U) {
        throw unpacksTooFar(fileName_, maxMegabytes_);
    }
    if (!file_->isReadable()) {
        throw damaged(say("a part cannot be unpacked"));
    }
}

bool WorkbookPart::feed() {
    constexpr qint64 bytesAtATime = 65'536;
    constexpr qint64 longestToken = qint64{4} << 20U;
    const std::optional<QByteArray> read = file_.value().read(bytesAtATime);
    if (!read) {
        throw damaged(say("a part fails its checksum"));
    }
    const QByteArray& piece = *read;
    unpacked_ += piece.size();
    undigested_ += piece.size();
    if (unpacked_ > qint64{maxMegabytes_} << 20U) {
        throw unpacksTooFar(fileName_, maxMegabytes_);
    }
    if (undigested_ > longestToken) {
        throw damaged(say("a cell or a tag is absurdly long"));
    }
    xml_.addData(piece);
    return !piece.isEmpty();
}

bool WorkbookPart::next() {
    constexpr int deepest = 100;
    while (file_) {
        const QXmlStreamReader::TokenType token = xml_.readNext();
        if (xml_.error() == QXmlStreamReader::PrematureEndOfDocumentError && feed()) {
            continue;
        }
        // A document type could define entities that swell without end, and no spreadsheet writes one.
        if (xml_.hasError() || token == QXmlStreamReader::DTD ||
            (token == QXmlStreamReader::StartElement && ++depth_ > deepest)) {
            throw damaged(say("its XML is broken"));
        }
        undigested_ = 0;
        if (token == QXmlStreamReader::EndElement && --depth_ == 0) {
            finish();
        }
        if (token == QXmlStreamReader::StartElement || token == QXmlStreamReader::EndElement ||
            token == QXmlStreamReader::Characters) {
            return true;
        }
    }
    return false;
}

/// The archive's checksum is only compared once everything has been read.
void WorkbookPart::finish() {
    while (feed()) {
    }
    file_.reset();
}

QStringView WorkbookPart::localName() const {
    const QStringView name = xml_.qualifiedName();
    return name.sliced(name.lastIndexOf(u':') + 1);
}

QString WorkbookPart::attribute(const char* name) const {
    for (const QXmlStreamAttribute& attribute : xml_.attributes()) {
        const QStringView full = attribute.qualifiedName();
        if (full.sliced(full.lastIndexOf(u':') + 1) == QLatin1String(name)) {
            return attribute.value().toString();
        }
    }
    return {};
}

QString WorkbookPart::textUpToEnd() {
    constexpr qsizetype longestCell = 32'767;
    QString text;
    bool isWanted = false;
    bool isHint = false;
    for (const int depth = depth_; next() && depth_ >= depth;) {
        if (xml_.isCharacters()) {
            text.append(isWanted ? xml_.text().first(std::clamp<qsizetype>(longestCell - text.size(), 0,
                                                                           xml_.text().size()))
                                 : QStringView());
        } else {
            isHint = isStartOf("rPh") || (isHint && !isEndOf("rPh"));
            isWanted = !isHint && (isStartOf("t") || isStartOf("v"));
        }
    }
    return withoutEscapes(std::move(text));
}

InputError WorkbookPart::damaged(const std::string& how) const {
    return InputError{say("%1 is a damaged workbook: %2.", fileName_, how)};
}

} // namespace reslot
