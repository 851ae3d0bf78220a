#include "core/io/workbook/workbook_part.h"

#include "core/base/words.h"
#include "core/io/workbook/workbook.h"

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
        throw damagedWorkbook(fileName_, say("a part cannot be unpacked"));
    }
}

QByteArray WorkbookPart::unpackSome() {
    constexpr qint64 bytesAtATime = 65'536;
    const std::optional<QByteArray> piece = file_.value().read(bytesAtATime);
    if (!piece) {
        throw damagedWorkbook(fileName_, say("a part fails its checksum"));
    }
    unpacked_ += piece->size();
    if (unpacked_ > qint64{maxMegabytes_} << 20U) {
        throw unpacksTooFar(fileName_, maxMegabytes_);
    }
    return *piece;
}

bool WorkbookPart::appendUnparsed(QByteArray& bytes) {
    const QByteArray piece = file_ ? unpackSome() : QByteArray();
    bytes += piece;
    return !piece.isEmpty();
}

bool WorkbookPart::feed() {
    constexpr qint64 longestToken = qint64{4} << 20U;
    const QByteArray piece = unpackSome();
    undigested_ += piece.size();
    if (undigested_ > longestToken) {
        throw damagedWorkbook(fileName_, say("a cell or a tag is absurdly long"));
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
            throw damagedWorkbook(fileName_, say("its XML is broken"));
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

WorkbookPart::Content WorkbookPart::contentUpToEnd() {
    Content content;
    QString* target = nullptr;
    bool isHint = false;
    for (const int depth = depth_; next() && depth_ >= depth;) {
        if (xml_.isCharacters()) {
            if (target != nullptr) {
                target->append(xml_.text().left(longestCell - target->size()));
            }
            continue;
        }
        isHint = isStartOf("rPh") || (isHint && !isEndOf("rPh"));
        target = nullptr;
        if (isStartOf("v")) {
            target = &content.value;
            content.hasValue = true;
        } else if (isStartOf("t") && !isHint) {
            target = &content.text;
        } else if (isStartOf("f")) {
            content.hasFormula = true;
        }
    }
    content.text = withoutEscapes(std::move(content.text));
    content.value = withoutEscapes(std::move(content.value));
    return content;
}

} // namespace reslot
