#pragma once

#include "core/io/files/files.h"
#include "core/io/workbook/zip_archive.h"

#include <QXmlStreamReader>

namespace reslot {

/// One XML file inside a workbook, unpacked as it is read and never beyond its limit, whatever the archive
/// claims.
class WorkbookPart {
public:
    static constexpr qsizetype longestCell = 32'767;

    struct Content {
        /// Of its <t> elements, pronunciation hints aside.
        QString text;
        QString value;
        bool hasValue = false;
        bool hasFormula = false;
    };

    /// A part that is missing reads as empty.
    WorkbookPart(ZipArchive& zip, const QString& path, int maxMegabytes, std::string fileName);

    /// Goes to the next start tag, end tag or text; false at the end. Throws InputError on damage.
    bool next();
    bool isStartOf(const char* element) const {
        return xml_.isStartElement() && localName() == QLatin1String(element);
    }
    bool isEndOf(const char* element) const {
        return xml_.isEndElement() && localName() == QLatin1String(element);
    }
    /// By its name without any prefix.
    QString attribute(const char* name) const;
    /// Of the element that is open; 1 for the outermost.
    int depth() const { return depth_; }
    /// Empty at a tag.
    QStringView characters() const { return xml_.isCharacters() ? xml_.text() : QStringView(); }
    /// At the start tag of an .xlsx cell or string.
    Content contentUpToEnd();
    /// In place of next(): appends some of the bytes. False at the end.
    bool appendUnparsed(QByteArray& bytes);

private:
    QByteArray unpackSome();
    bool feed();
    void finish();
    QStringView localName() const;

    std::string fileName_;
    int maxMegabytes_;
    /// None once it has been read.
    std::optional<ZipArchive::Part> file_;
    QXmlStreamReader xml_;
    int depth_ = 0;
    qint64 unpacked_ = 0;
    /// Since the reader last gave anything back.
    qint64 undigested_ = 0;
};

} // namespace reslot
