#pragma once

#include "core/base/settings/setting.h"
#include "core/methods/routing/router.h"

#include <memory>

namespace reslot {

enum class Routing : std::uint8_t {
    SShape,
    Return,
    Midpoint,
    LargestGap,
    Combined,
    NearestNeighbour,
    Optimal,
    Sequence
};

inline constexpr std::array routingChoices{
    Choice{Routing::SShape, "s-shape", "S-shape", "Walk every aisle that has a pick from end to end."},
    Choice{Routing::Return, "return", "Return", "Enter and leave every aisle by the same end."},
    Choice{Routing::Midpoint, "midpoint", "Midpoint",
           "Walk round the block, and into each aisle from both ends as far as its middle."},
    Choice{Routing::LargestGap, "largest-gap", "Largest gap",
           "Walk round the block, and leave out each aisle's longest stretch with no pick."},
    Choice{Routing::Combined, "combined", "Combined",
           "Take the aisles in turn, and walk each through or turn back in it, whichever is shorter."},
    Choice{Routing::NearestNeighbour, "nearest-neighbour", "Nearest pick",
           "Always walk to the nearest pick that is left."},
    Choice{Routing::Optimal, "optimal", "Shortest", "The shortest tour that there is."},
    Choice{Routing::Sequence, "sequence", "Pick sequence",
           "Visit the locations by their sequence numbers, or else in the order of their codes."}};

namespace setting {
inline constexpr ChoiceSetting routing{Routing::SShape,
                                       {.key = "routing",
                                        .label = "Routing",
                                        .choices = routingChoices,
                                        .help = "The rule by which a picker walks from pick to pick."}};
} // namespace setting

bool needsAGrid(Routing rule);
/// The rule's label, or that of what stands in for it on this floor.
std::string labelOn(const Floor& floor, Routing rule);
/// If on this floor the rule is not quite what its name says.
std::optional<std::string> noteOn(const Floor& floor, Routing rule);

/// In a building, a rule that needs a grid gives way to a sweep through its lanes. On a floor that is picked
/// in zones it is a ZonedRouter.
std::unique_ptr<Router> makeRouter(Routing rule, const Floor& floor);

} // namespace reslot
