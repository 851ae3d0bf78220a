#pragma once

#include "core/model/floor/floor.h"
#include "core/scenario/issued_sheet.h"

namespace reslot {

/// Holds the moves of a sheet against the slots that it was made from. Codes that a spreadsheet has changed,
/// as 0017 into 17, are put right where only one code can be meant. Throws InputError, naming the cause, for
/// a move that does not fit.
std::vector<IssuedMove> fittedTo(std::vector<IssuedMove> moves, const SlotList& before, const Floor& floor,
                                 const std::string& fileName);

} // namespace reslot
