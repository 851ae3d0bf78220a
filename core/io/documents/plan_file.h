#pragma once

#include "core/io/files/files.h"
#include "core/model/stock/slot_list.h"

#include <QJsonObject>

namespace reslot {

struct Setup;

/// The rows of a plan's file below `sku,location`, with a header first. Stock in reserve locations follows
/// the pick slots, since refills come from there, and a third column then tells the two apart.
std::vector<std::vector<std::string>> planRowsOf(const SlotList& plan, const Setup& setup);
/// As CSV, which readSlots() reads back unchanged.
void writePlan(const SlotList& plan, const Setup& setup, OutputFile& file);

/// A plan within a scenario file: its name, and pairs of SKU and location.
QJsonObject toJson(const SlotList& plan);
std::shared_ptr<const SlotList> planFromJson(const QJsonObject& object, const std::string& fileName);

} // namespace reslot
