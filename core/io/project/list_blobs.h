#pragma once

#include "core/io/project/blob_stream.h"

namespace reslot::blob {

void write(BlobWriter& out, const SlotList& list);
void read(BlobReader& in, SlotList& list);
void write(BlobWriter& out, const LocationList& list);
void read(BlobReader& in, LocationList& list);
void write(BlobWriter& out, const SlotSource& source);
void read(BlobReader& in, SlotSource& source);
void write(BlobWriter& out, const ItemSource& source);
void read(BlobReader& in, ItemSource& source);

} // namespace reslot::blob
