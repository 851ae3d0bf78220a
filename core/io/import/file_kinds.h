#pragma once

#include "core/io/table/table_shape.h"
#include "core/scenario/scenario.h"

#include <QStringList>

#include <optional>
#include <stop_token>
#include <vector>

namespace reslot {

inline bool holdsOrders(FileKind kind) {
    return kind == FileKind::Orders || kind == FileKind::PickLog;
}

/// One of the files that a user has given, and what it is taken for.
struct SortedFile {
    QString path;
    /// Never Recognised.
    FileKind kind = FileKind::Unused;
};

/// Tells the tables at these paths apart, by the map or else by their columns. One that is not understood is
/// passed over if there are orders beside it. Otherwise it is taken for the orders, which then says what it
/// lacks.
std::vector<SortedFile> sortFiles(const QStringList& paths, const Settings& reading,
                                  const std::stop_token& stop = {});

/// A file's first rows and columns, as they are read for its kind.
struct FilePreview {
    QStringList sheets;
    TableShape shape;
};

/// Throws InputError if it is no table at all.
FilePreview previewOf(const SortedFile& file, const Settings& reading);

/// All that the scenario was read from, and what came along with that.
QStringList filesOf(const Scenario& scenario);

/// The settings with which those files give the scenario's data again.
Settings readingOf(const Scenario& scenario);

} // namespace reslot
