#pragma once

#include "core/io/export/table_export.h"
#include "core/simulation/waves/trace.h"

#include <cstdint>

namespace reslot {

/// The raw tables of a run. Each has a row for one of these; that of the orders has one for each line.
enum class RunTable : std::uint8_t { Waves, Tours, Picks, Moves, Orders };

/// The file is opened at once, so that a path that cannot be written is refused before a long run. Throws
/// InputError.
class RunTableFile {
public:
    RunTableFile(RunTable table, const QString& path);

    /// Of the waves that the trace has.
    void save(const Trace& trace);

private:
    RunTable table_;
    TableWriter writer_;
};

ExportTable wavesOf(const Trace& trace);

} // namespace reslot
