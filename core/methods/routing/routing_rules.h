#pragma once

#include "core/base/settings/setting.h"
#include "core/methods/routing/router.h"

#include <memory>

namespace reslot {

std::vector<Choice> routingChoices();

namespace setting {
inline constexpr ChoiceSetting routing{{.key = "routing",
                                        .label = "Routing",
                                        .initial = "s-shape",
                                        .choices = routingChoices,
                                        .help = "The rule by which a picker walks from pick to pick."}};
} // namespace setting

/// `rule` is the key of one of routingChoices().
std::unique_ptr<Router> makeRouter(std::string_view rule, const Floor& floor);

} // namespace reslot
