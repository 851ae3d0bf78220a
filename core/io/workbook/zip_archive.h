#pragma once

#include <QIODevice>

#include <memory>
#include <optional>

struct zip;
struct zip_file;

namespace reslot {

/// The parts of a ZIP file, unpacked a piece at a time.
///
/// This is libzip, since libraries that bring a minizip of their own export the same names as the one that
/// libxlsxwriter needs, and crash beside it.
class ZipArchive {
public:
    class Part {
    public:
        /// What the archive says that it unpacks to, which may be untrue.
        quint64 claimedSize() const { return claimedSize_; }
        /// False if it is encrypted, or packed in an unknown way.
        bool isReadable() const { return file_ != nullptr; }
        /// Empty at the end. None if the part is damaged, which its checksum only shows at the end.
        std::optional<QByteArray> read(qsizetype most);

    private:
        friend class ZipArchive;
        Part(zip_file* file, quint64 claimedSize);

        std::unique_ptr<zip_file, int (*)(zip_file*)> file_;
        quint64 claimedSize_;
    };

    /// The device must outlive it.
    explicit ZipArchive(QIODevice& device);

    bool isOpen() const { return archive_ != nullptr; }
    qint64 partCount() const;
    /// None if there is no such part, in any letter case. It must not outlive the archive.
    std::optional<Part> open(const QString& path);

private:
    std::unique_ptr<zip, void (*)(zip*)> archive_;
};

} // namespace reslot
