#pragma once

#include "core/io/project/blob_stream.h"

namespace reslot::blob {

void write(BlobWriter& out, const OrderSource& source);
void read(BlobReader& in, OrderSource& source);
void write(BlobWriter& out, const Forecast& forecast);
void read(BlobReader& in, Forecast& forecast);

} // namespace reslot::blob
