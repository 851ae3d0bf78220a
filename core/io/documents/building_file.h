#pragma once

#include "core/model/building/building.h"

#include <QJsonObject>

namespace reslot {

inline constexpr int buildingFormatVersion = 3;

/// Whether a layout is meant as a building, and not as a grid.
bool isBuilding(const QJsonObject& layout);

/// Throws InputError, naming the file and the part, if something is missing, unknown or out of range. Whether
/// the building can be walked is for its survey to say.
std::shared_ptr<const Building> buildingFromJson(const QJsonObject& object, const std::string& fileName);

/// Throws InputError if it is past a limit, so that a file with it could not be read back.
void requireStorable(Building building);

QJsonObject buildingAsJson(const Building& building);
void writeBuilding(const Building& building, const QString& path);

} // namespace reslot
