#pragma once

#include "core/base/words.h"
#include "core/scenario/scenario.h"

#include <QByteArray>

namespace reslot {

/// Imported data as the bytes that a project keeps. Ids keep their numbers, so a reopened run is the same
/// run.
QByteArray toBlob(const OrderSource& orders);
QByteArray toBlob(const SlotSource& slotSource);
QByteArray toBlob(const ItemSource& items);
QByteArray toBlob(const LocationList& locations);
QByteArray toBlob(const SlotList& plan);
QByteArray toBlob(const Forecast& forecast);

/// Bytes that do not hold what they should.
class BadBlob : public std::runtime_error {
public:
    BadBlob() : runtime_error(say("some of its data make no sense")) {}
};

/// For the types above, as a project of that version holds them. Throws BadBlob.
template <class Data>
std::shared_ptr<const Data> fromBlob(const QByteArray& bytes, int formatVersion);

} // namespace reslot
