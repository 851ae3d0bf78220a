#pragma once

#include <QIODevice>

#include <memory>

namespace reslot {

/// Unpacks a gzip stream as it is read. Reading fails if it is damaged or cut short.
std::unique_ptr<QIODevice> unpacking(std::unique_ptr<QIODevice> packed);

bool startsLikeGzip(QIODevice& device);

} // namespace reslot
