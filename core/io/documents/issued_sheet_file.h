#pragma once

#include "core/scenario/issued_sheet.h"

#include <QJsonObject>

namespace reslot {

/// An issued sheet within a scenario.
QJsonObject toJson(const IssuedSheet& sheet);
/// Throws InputError, naming the file.
IssuedSheet issuedSheetFromJson(const QJsonObject& object, const std::string& fileName);

} // namespace reslot
