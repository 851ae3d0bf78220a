#include "core/io/drawing/dxf.h"
#include "tests/fuzz/fuzzing.h"

namespace reslot::fuzz {

void readInput(const QByteArray& bytes) {
    readDxf(bytes.toStdString(), "plan.dxf");
}

} // namespace reslot::fuzz
