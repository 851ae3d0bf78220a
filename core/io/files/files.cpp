#include "core/io/files/files.h"

#include "core/base/words.h"
#include "core/io/files/gzip_device.h"

#include <QBuffer>
#include <QCollator>
#include <QDir>
#include <QFile>
#include <QFileInfo>
#include <QSet>

namespace reslot {

std::string fileNameOf(const QString& path) {
    return QFileInfo(path).fileName().toStdString();
}

QString absolutePath(const QString& path) {
    return QFileInfo(path).absoluteFilePath();
}

QString identityOf(const QString& path) {
    const QFileInfo file(path);
    if (QString own = file.canonicalFilePath(); !own.isEmpty()) {
        return own;
    }
    return QFileInfo(file.absolutePath()).canonicalFilePath() + '/' + file.fileName();
}

QStringList filesAt(const QStringList& paths) {
    QStringList files;
    for (const QString& path : paths) {
        if (!QFileInfo(path).isDir()) {
            files.append(QDir::cleanPath(path));
            continue;
        }
        QStringList names = QDir(path).entryList({"*.csv", "*.tsv", "*.txt", "*.dat", "*.xlsx", "*.xlsm",
                                                  "*.xls", "*.ods", "*.csv.gz", "*.tsv.gz", "*.txt.gz"},
                                                 QDir::Files);
        names.removeIf([](const QString& name) { return name.startsWith("~$"); }); // Excel's lock files.
        if (names.isEmpty()) {
            throw InputError(say("The folder %1 holds no .csv, .tsv, .txt or .dat files, and no workbooks.",
                                 path.toStdString()));
        }
        sortNaturally(names);
        for (const QString& name : names) {
            files.append(QDir::cleanPath(QDir(path).filePath(name)));
        }
    }
    QSet<QString> seen;
    files.removeIf([&](const QString& file) {
        const bool isRepeated = seen.contains(identityOf(file));
        seen.insert(identityOf(file));
        return isRepeated;
    });
    return files;
}

bool isNamedAmong(const QString& file, const QStringList& paths) {
    return std::ranges::any_of(paths, [&](const QString& path) { return QDir::cleanPath(path) == file; });
}

void sortNaturally(QStringList& names) {
    QCollator collator(QLocale::English);
    collator.setNumericMode(true);
    std::ranges::sort(names, collator);
}

InputFile::InputFile(const QString& path, int maxMegabytes)
    : device_(std::make_unique<QFile>(path)), name_(fileNameOf(path)), maxMegabytes_(maxMegabytes) {
    if (!QFile::exists(path)) {
        throw InputError(say("%1 does not exist.", path.toStdString()));
    }
    if (!device_->open(QIODevice::ReadOnly)) {
        throw InputError(
            say("%1 cannot be read: %2.", path.toStdString(), device_->errorString().toStdString()));
    }
    checkSize(size());
    unpackIfGzip();
}

InputFile::InputFile(const QByteArray& bytes, std::string name) : name_(std::move(name)) {
    auto buffer = std::make_unique<QBuffer>();
    buffer->setData(bytes);
    buffer->open(QIODevice::ReadOnly);
    device_ = std::move(buffer);
    unpackIfGzip();
}

void InputFile::unpackIfGzip() {
    if (startsLikeGzip(*device_)) {
        device_ = unpacking(std::move(device_));
    }
}

bool InputFile::appendTo(QByteArray& bytes, qsizetype most) {
    const qsizetype before = bytes.size();
    bytes.resize(before + most);
    const qint64 count = device_->read(bytes.data() + before, most);
    if (count < 0) {
        throw InputError(say("%1 cannot be read: %2.", name_, device_->errorString().toStdString()));
    }
    bytes.resize(before + count);
    bytesRead_ += count;
    checkSize(bytesRead_); // A pipe does not know its size beforehand.
    return count > 0;
}

void InputFile::checkSize(qint64 bytes) const {
    if (bytes > qint64{maxMegabytes_} << 20U) {
        throw InputError(say("%1 is larger than the limit of %2 MB.", name_, maxMegabytes_));
    }
}

bool startsLikeAProject(const QString& path) {
    QFile file(path);
    return QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) && file.read(15) == "SQLite format 3";
}

void refuseToOverwrite(const QString& output, const QString& input) {
    if (QFileInfo::exists(input) &&
        QFileInfo(output).canonicalFilePath() == QFileInfo(input).canonicalFilePath()) {
        throw InputError(say("%1 is one of the files being read, and would be lost. Choose another name.",
                             fileNameOf(output)));
    }
}

void refuseMisleadingName(const QString& path, const QStringList& kinds) {
    const QString extension = QFileInfo(path).suffix().toLower();
    if (!kinds.contains(extension) &&
        QStringList{"csv", "xlsx", "xls", "pdf", "png", "svg", "jpg"}.contains(extension)) {
        throw InputError(say("%1: this cannot be written as .%2, only as .%3.", fileNameOf(path),
                             extension.toStdString(), kinds.join(", .").toStdString()));
    }
}

void OutputFile::requireReplaceable(const QString& path, Kind kind) {
    if (const QFileInfo there(path); there.exists() && !there.isFile()) {
        throw InputError(say("%1 cannot be written: it is a folder, a pipe or a device, and not a file.",
                             path.toStdString()));
    }
    if (kind != Kind::Project && startsLikeAProject(path)) {
        throw InputError(say("%1 is a project, and would be lost. Choose another name.", fileNameOf(path)));
    }
}

OutputFile::OutputFile(const QString& path, Kind kind) : file_(path) {
    requireReplaceable(path, kind);
    if (!file_.open(QIODevice::WriteOnly)) {
        throw InputError(
            say("%1 cannot be written: %2.", path.toStdString(), file_.errorString().toStdString()));
    }
}

void OutputFile::copyFrom(const QString& path) {
    InputFile source(path, std::numeric_limits<int>::max());
    for (QByteArray piece; source.appendTo(piece, qsizetype{1} << 20U); piece.clear()) {
        file_.write(piece);
    }
}

void OutputFile::commit() {
    // A write that fails only when the buffer is emptied would otherwise go unnoticed.
    if (!file_.failure && !file_.flush()) {
        file_.failure = qt_error_string();
    }
    if (file_.failure || !file_.commit()) {
        throw std::runtime_error(say("%1 could not be saved: %2.", file_.fileName().toStdString(),
                                     file_.failure.value_or(file_.errorString()).toStdString()));
    }
}

qint64 OutputFile::CheckedFile::writeData(const char* data, qint64 size) {
    const qint64 written = QSaveFile::writeData(data, size);
    if (written != size && !failure) {
        failure = qt_error_string();
    }
    return written;
}

} // namespace reslot
