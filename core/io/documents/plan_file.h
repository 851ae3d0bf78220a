#pragma once

#include "core/io/files/files.h"
#include "core/model/stock/slot_list.h"

#include <QJsonObject>

namespace reslot {

/// As `sku,location`, which readSlots() reads back unchanged.
void writePlan(const SlotList& plan, OutputFile& file);

/// A plan within a scenario file: its name, and pairs of SKU and location.
QJsonObject toJson(const SlotList& plan);
std::shared_ptr<const SlotList> planFromJson(const QJsonObject& object, const std::string& fileName);

} // namespace reslot
