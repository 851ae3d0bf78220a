#pragma once

#include "core/base/codes.h"
#include "core/io/import/location_cells.h"

namespace reslot {

/// Gathers each location that tables name, with what its first row says about it.
class LocationCollector {
public:
    /// By the first of them.
    explicit LocationCollector(const Table& table);

    /// Returns the location's number. Throws InputError past the limit.
    std::uint32_t add(LocationFacts facts);
    void markAsNoRack(std::size_t number) { facts_[number].use = LocationUse::NotARack; }
    std::size_t size() const { return facts_.size(); }
    const std::string& codeOf(std::size_t number) const { return facts_[number].row.code; }

    /// Those that are racks. What it leaves out or doubts is added to the notes.
    std::shared_ptr<LocationList> finish(std::string path, std::vector<std::string>& notes) &&;

private:
    void keepReserveApart(std::vector<std::string>& notes);
    void passOver(LocationUse use, std::vector<std::string>& notes);

    Settings reading_;
    CodeIndex keys_;
    std::vector<LocationFacts> facts_;
    LocationList list_;
};

} // namespace reslot
