#pragma once

#include "core/io/files/files.h"
#include "core/scenario/supply.h"

namespace reslot {

/// A SKU's pick slots today, in the user's own codes.
struct FaceLine {
    std::string sku;
    std::string description;
    /// The nearest; RESERVE if it has none.
    std::string location;
    std::string type;
    /// All its pick slots. The supply is theirs together.
    int facings = 0;
    Supply supply;
    /// Why its supply is not known; empty if it is.
    std::string doubt;
};

/// The shortest supply first. Throws InputError if the setup has no sizes.
std::vector<FaceLine> faceLinesOf(const Setup& setup);

/// As .csv or .xlsx, by the name.
void saveFaceList(const Setup& setup, const QString& path);

} // namespace reslot
