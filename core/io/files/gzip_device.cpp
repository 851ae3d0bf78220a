#include "core/io/files/gzip_device.h"

#include "core/base/words.h"

#include <zlib.h>

#include <algorithm>

namespace reslot {
namespace {

class GzipDevice final : public QIODevice {
public:
    explicit GzipDevice(std::unique_ptr<QIODevice> packed) : packed_(std::move(packed)) {
        constexpr int withGzipHeader = 16;
        if (inflateInit2(&stream_, MAX_WBITS + withGzipHeader) != Z_OK) {
            throw std::bad_alloc();
        }
        QIODevice::open(ReadOnly);
    }
    ~GzipDevice() override { inflateEnd(&stream_); }
    Q_DISABLE_COPY_MOVE(GzipDevice)

    bool isSequential() const override { return true; }
    /// The least that it will be.
    qint64 size() const override { return packed_->size(); }

protected:
    qint64 readData(char* data, qint64 most) override {
        constexpr qint64 pieceSize = qint64{1} << 16U;
        stream_.next_out = static_cast<Bytef*>(static_cast<void*>(data));
        const auto room = static_cast<uInt>(std::min(most, pieceSize << 8U));
        stream_.avail_out = room;
        while (stream_.avail_out > 0) {
            if (stream_.avail_in == 0) {
                input_ = packed_->read(pieceSize);
                stream_.next_in = static_cast<Bytef*>(static_cast<void*>(input_.data()));
                stream_.avail_in = static_cast<uInt>(input_.size());
            }
            if (stream_.avail_in == 0 && isBetweenMembers_) {
                break;
            }
            // Files that were packed one by one may have been put together.
            const int status = inflate(&stream_, Z_NO_FLUSH);
            isBetweenMembers_ = status == Z_STREAM_END;
            if (isBetweenMembers_ ? inflateReset(&stream_) != Z_OK : status != Z_OK) {
                setErrorString(QString::fromStdString(say("the packed data are damaged or cut short")));
                return -1;
            }
        }
        return room - stream_.avail_out;
    }

    qint64 writeData(const char* /*data*/, qint64 /*size*/) override { return -1; }

private:
    std::unique_ptr<QIODevice> packed_;
    QByteArray input_;
    z_stream stream_{};
    bool isBetweenMembers_ = false;
};

} // namespace

std::unique_ptr<QIODevice> unpacking(std::unique_ptr<QIODevice> packed) {
    return std::make_unique<GzipDevice>(std::move(packed));
}

bool startsLikeGzip(QIODevice& device) {
    return device.peek(2) == "\x1F\x8B";
}

} // namespace reslot
