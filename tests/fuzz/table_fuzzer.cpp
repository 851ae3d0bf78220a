#include "tests/fuzz/fuzzing.h"

namespace reslot::fuzz {

void readInput(const QByteArray& bytes) {
    readAsEveryTable(bytes);
}

} // namespace reslot::fuzz
