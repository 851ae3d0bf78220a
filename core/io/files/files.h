#pragma once

#include "core/base/errors.h"

#include <QByteArray>
#include <QSaveFile>
#include <QStringList>

#include <memory>
#include <optional>

namespace reslot {

inline QString toQt(std::string_view text) {
    return QString::fromUtf8(text.data(), static_cast<qsizetype>(text.size()));
}

/// A path's last part, by which messages name the file.
std::string fileNameOf(const QString& path);
QString absolutePath(const QString& path);
/// The same for every path to one file, whether that exists yet or not.
QString identityOf(const QString& path);

/// The files at these paths, each once. A folder stands for the tables in it, in natural order of their
/// names.
QStringList filesAt(const QStringList& paths);
/// Whether a file that filesAt() gave was named itself, and not only its folder.
bool isNamedAmong(const QString& file, const QStringList& paths);
/// "day 2" before "day 10".
void sortNaturally(QStringList& names);

/// A file, a pipe, or bytes in memory, with a limit on how much is read. One that gzip has packed is
/// unpacked.
class InputFile {
public:
    /// Throws InputError if the file cannot be read, or is larger than the limit.
    InputFile(const QString& path, int maxMegabytes);
    InputFile(const QByteArray& bytes, std::string name);

    const std::string& name() const { return name_; }
    /// 0 for a pipe.
    qint64 size() const { return device_->size(); }
    QIODevice& device() { return *device_; }
    /// Appends up to so many bytes. False at the end.
    bool appendTo(QByteArray& bytes, qsizetype most);

private:
    void unpackIfGzip();
    void checkSize(qint64 bytes) const;

    std::unique_ptr<QIODevice> device_;
    std::string name_;
    int maxMegabytes_ = std::numeric_limits<int>::max();
    qint64 bytesRead_ = 0;
};

/// Whether it is a file that begins as a project does.
bool startsLikeAProject(const QString& path);

/// Throws InputError if the two paths lead to the same file.
void refuseToOverwrite(const QString& output, const QString& input);

/// Throws InputError if the name ends as a kind of file that will not be in it. `kinds` are extensions.
void refuseMisleadingName(const QString& path, const QStringList& kinds);

/// A file that appears whole or not at all: one that it replaces stays as it was until commit().
class OutputFile {
public:
    enum class Kind : std::uint8_t { Project, Other };

    /// Throws InputError if it would replace a pipe, a device or, with anything else, a project.
    static void requireReplaceable(const QString& path, Kind kind);

    /// Throws InputError if nothing can be written there, or what is there must not be replaced.
    explicit OutputFile(const QString& path, Kind kind = Kind::Other);

    void write(std::string_view text) { file_.write(text.data(), static_cast<qint64>(text.size())); }
    QIODevice& device() { return file_; }
    void copyFrom(const QString& path);
    void commit();

private:
    /// On a disk that fills up a write stops short, and QSaveFile alone would commit what there is.
    class CheckedFile final : public QSaveFile {
    public:
        using QSaveFile::QSaveFile;

        /// Why the first write failed, if any did.
        std::optional<QString> failure;

    protected:
        qint64 writeData(const char* data, qint64 size) override;
    };

    CheckedFile file_;
};

} // namespace reslot
