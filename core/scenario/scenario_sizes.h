#pragma once

#include "core/model/rules/rules.h"
#include "core/scenario/scenario.h"

namespace reslot {

bool haveItemsSizes(const Scenario& scenario);

/// Each slot's kind, by the lists and the settings.
struct SlotKinds {
    IdVector<SlotKindId, SlotKind> kinds;
    IdVector<SlotId, SlotKindId> ids;

    /// Any pick slot.
    bool haveAnySize = false;
};

/// Throws InputError for a type that does not exist.
SlotKinds slotKindsOf(const Scenario& scenario, const Floor& floor, std::vector<std::string>& notes);

/// Null unless both some items and some slots have sizes.
std::shared_ptr<const Fit> fitOf(const Scenario& scenario, SlotKinds slotKinds, const Catalog& catalog,
                                 std::vector<std::string>& notes);

enum class SizeDoubt : std::uint8_t { NoSize, SlotHasNoSize, WouldNotFit };

/// Why the SKU's refills cannot be counted; none if they can. The rules must have sizes.
std::optional<SizeDoubt> doubtAboutSizeOf(SkuId sku, const Rules& rules);
/// "has no usable size".
std::string describe(SizeDoubt doubt);
void noteSizeDoubts(const Rules& rules, const Catalog& catalog, std::vector<std::string>& notes);

/// For whoever is about to act on a plan that was made with no sizes.
std::string warningOfUncheckedFit();

} // namespace reslot
