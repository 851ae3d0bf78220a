#pragma once

#include "core/base/ids.h"
#include "core/base/settings/settings.h"
#include "core/simulation/plans/sheet_settings.h"

#include <array>

namespace reslot {

/// What a manager can do. A programme's parts stand in this order, and each is priced on top of those before
/// it.
enum class Action : std::uint8_t { Batching, Zoning, Moves, TopUps, InRoute, Routing };
inline constexpr std::array allActions{Action::Batching, Action::Zoning,  Action::Moves,
                                       Action::TopUps,   Action::InRoute, Action::Routing};

/// For JSON: "best-moves".
inline std::string_view keyOf(Action action) {
    return std::array{"batching", "zones", "best-moves", "top-ups", "in-route", "routing"}.at(
        indexOf(action));
}

namespace setting {

constexpr ChoiceSetting<Wanted> partSetting(std::string_view key, std::string_view label) {
    return {Wanted::IfItPays,
            {.key = key,
             .label = label,
             .choices = wantedChoices,
             .rare = true,
             .help = "Whether this is a part of the recommended programme."}};
}

inline constexpr ChoiceSetting withBatching = partSetting("with_batching", "Better batching");
inline constexpr ChoiceSetting withRouting = partSetting("with_routing", "Better routing");
inline constexpr ChoiceSetting withZones = partSetting("with_zones", "A change of zone picking");
inline constexpr ChoiceSetting withMoves = partSetting("with_moves", "Moves now");
inline constexpr ChoiceSetting withTopUps = partSetting("with_top_ups", "Regular top-ups");
inline constexpr ChoiceSetting withMovesInRoute =
    partSetting("with_in_route", "Moves by pickers on their way");

} // namespace setting

inline const ChoiceSetting<Wanted>& settingFor(Action action) {
    return *std::array{&setting::withBatching, &setting::withZones,        &setting::withMoves,
                       &setting::withTopUps,   &setting::withMovesInRoute, &setting::withRouting}
                .at(indexOf(action));
}

} // namespace reslot
