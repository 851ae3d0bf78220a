#pragma once

#include "core/evaluation/picker.h"
#include "core/io/files/files.h"

namespace reslot {

/// Writes tours as JSON Lines, one tour a line.
class TourWriter {
public:
    TourWriter(const QString& path, const Setup& setup) : file_(path), setup_(setup) {}

    void write(const Tour& tour);
    void commit() { file_.commit(); }

private:
    OutputFile file_;
    const Setup& setup_;
};

} // namespace reslot
