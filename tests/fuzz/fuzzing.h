#pragma once

#include <QByteArray>

namespace reslot::fuzz {

/// Each fuzzer defines it. It may throw InputError; any other exception is a finding.
void readInput(const QByteArray& bytes);

/// As orders, slots, items and locations, whichever of them the bytes can be.
void readAsEveryTable(const QByteArray& bytes);

} // namespace reslot::fuzz
