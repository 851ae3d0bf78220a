#include "core/model/floor_inference/sketch.h"

#include "core/model/floor_inference/inference_settings.h"

namespace reslot {

NaturalRanks::NaturalRanks(std::span<const CodeParts> parts, std::string CodeParts::*part) {
    for (const CodeParts& one : parts) {
        ranks_.emplace(one.*part, 0);
    }
    std::vector<std::string> distinct;
    for (const auto& [value, rank] : ranks_) {
        distinct.push_back(value);
    }
    std::ranges::stable_sort(distinct, comesNaturallyBefore);
    for (const std::string& value : distinct) {
        if (values_.empty() || comesNaturallyBefore(values_.back(), value)) { // "07" and "7" are one.
            values_.push_back(value);
        }
        ranks_[value] = static_cast<int>(values_.size()) - 1;
    }
}

bool isMeasured(const LocationList& list, const Settings& settings) {
    return settings[setting::coordinates] != CoordinateUse::Ignored &&
           std::ranges::all_of(list.rows,
                               [](const LocationList::Row& row) { return row.position.has_value(); });
}

} // namespace reslot
