#include "core/io/workbook/zip_archive.h"

#include <zip.h>

namespace reslot {
namespace {

/// Lets libzip read from a device.
zip_int64_t serveFromDevice(void* user, void* data, zip_uint64_t length, zip_source_cmd_t command) {
    QIODevice& device = *static_cast<QIODevice*>(user);
    switch (command) {
    case ZIP_SOURCE_OPEN:
        return device.seek(0) ? 0 : -1;
    case ZIP_SOURCE_READ:
        return device.read(static_cast<char*>(data), static_cast<qint64>(length));
    case ZIP_SOURCE_SEEK: {
        const zip_int64_t offset =
            zip_source_seek_compute_offset(device.pos(), device.size(), data, length, nullptr);
        return offset >= 0 && device.seek(offset) ? 0 : -1;
    }
    case ZIP_SOURCE_TELL:
        return device.pos();
    case ZIP_SOURCE_STAT: {
        auto* facts = static_cast<zip_stat_t*>(data);
        zip_stat_init(facts);
        facts->size = device.size();
        facts->valid = ZIP_STAT_SIZE;
        return sizeof(zip_stat_t);
    }
    case ZIP_SOURCE_ERROR: {
        zip_error_t error;
        zip_error_init_with_code(&error, ZIP_ER_READ);
        return zip_error_to_data(&error, data, length);
    }
    case ZIP_SOURCE_SUPPORTS:
        return ZIP_SOURCE_SUPPORTS_SEEKABLE;
    case ZIP_SOURCE_CLOSE:
    case ZIP_SOURCE_FREE:
        return 0;
    default:
        return -1;
    }
}

zip_t* openArchiveOn(QIODevice& device) {
    zip_source_t* source =
        device.isSequential() ? nullptr : zip_source_function_create(serveFromDevice, &device, nullptr);
    zip_t* archive = source != nullptr ? zip_open_from_source(source, ZIP_RDONLY, nullptr) : nullptr;
    if (archive == nullptr) {
        zip_source_free(source);
    }
    return archive;
}

} // namespace

ZipArchive::Part::Part(zip_file* file, quint64 claimedSize)
    : file_(file, zip_fclose), claimedSize_(claimedSize) {}

std::optional<QByteArray> ZipArchive::Part::read(qsizetype most) {
    QByteArray piece(most, Qt::Uninitialized);
    const zip_int64_t count = zip_fread(file_.get(), piece.data(), piece.size());
    if (count < 0) {
        return std::nullopt;
    }
    piece.truncate(count);
    return piece;
}

ZipArchive::ZipArchive(QIODevice& device) : archive_(openArchiveOn(device), zip_discard) {}

qint64 ZipArchive::partCount() const {
    return zip_get_num_entries(archive_.get(), 0);
}

std::optional<ZipArchive::Part> ZipArchive::open(const QString& path) {
    zip_stat_t facts;
    if (zip_stat(archive_.get(), path.toUtf8().constData(), ZIP_FL_NOCASE, &facts) != 0) {
        return std::nullopt;
    }
    return Part(zip_fopen_index(archive_.get(), facts.index, 0), facts.size);
}

} // namespace reslot
