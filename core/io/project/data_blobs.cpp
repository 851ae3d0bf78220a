#include "core/io/project/data_blobs.h"

#include "core/io/project/list_blobs.h"
#include "core/io/project/order_blobs.h"

namespace reslot {
namespace {

template <class Data>
QByteArray blobOf(const Data& data) {
    blob::BlobWriter out;
    write(out, data);
    return out.bytes();
}

} // namespace

QByteArray toBlob(const OrderSource& orders) {
    return blobOf(orders);
}

QByteArray toBlob(const SlotSource& slotSource) {
    return blobOf(slotSource);
}

QByteArray toBlob(const ItemSource& items) {
    return blobOf(items);
}

QByteArray toBlob(const LocationList& locations) {
    return blobOf(locations);
}

QByteArray toBlob(const SlotList& plan) {
    return blobOf(plan);
}

QByteArray toBlob(const Forecast& forecast) {
    return blobOf(forecast);
}

template <class Data>
std::shared_ptr<const Data> fromBlob(const QByteArray& bytes, int formatVersion) {
    blob::BlobReader in(bytes, formatVersion);
    Data data;
    read(in, data);
    return std::make_shared<const Data>(std::move(data));
}

template std::shared_ptr<const OrderSource> fromBlob(const QByteArray&, int);
template std::shared_ptr<const SlotSource> fromBlob(const QByteArray&, int);
template std::shared_ptr<const ItemSource> fromBlob(const QByteArray&, int);
template std::shared_ptr<const LocationList> fromBlob(const QByteArray&, int);
template std::shared_ptr<const SlotList> fromBlob(const QByteArray&, int);
template std::shared_ptr<const Forecast> fromBlob(const QByteArray&, int);

} // namespace reslot
