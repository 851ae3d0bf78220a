#pragma once

#include "core/io/table/table_file.h"

#include <functional>

namespace reslot {

using ParsePiece = std::function<void(std::size_t reader, Rows& piece, bool isFirst)>;
using MergePiece = std::function<void(std::size_t reader, std::size_t rowsBefore)>;

/// Parses a text on several threads, and merges its pieces one at a time in their order.
///
/// Whether a line end lies within quotes is only known from all that comes before it. So each piece is parsed
/// as if it began with a row, and parsed again in the rare case that it did not.
void readTextInPieces(TableFile& file, char separator, std::size_t readers, const ParsePiece& parse,
                      const MergePiece& merge);

} // namespace reslot
