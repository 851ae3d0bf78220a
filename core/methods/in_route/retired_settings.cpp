#include "core/methods/in_route/retired_settings.h"

#include "core/base/words.h"

namespace reslot {

namespace {

constexpr std::string_view noEffect =
    "It has no effect. It is accepted for the sake of older scripts and files.";
constexpr SwitchSetting selfTuning{
    {.key = "self_tuning", .label = "Self-tuning", .initial = true, .rare = true, .help = noEffect}};
constexpr SwitchSetting steering{
    {.key = "steering", .label = "Steering", .initial = true, .rare = true, .help = noEffect}};
constexpr LengthSetting detour{{.key = "detour",
                                .label = "Longest detour",
                                .unit = "m",
                                .initial = 0.0,
                                .most = 500,
                                .zeroMeans = "none",
                                .rare = true,
                                .help = noEffect}};

} // namespace

SettingList retiredSettings() {
    return {&selfTuning, &steering, &detour};
}

std::optional<std::string> noteOnRetiredSettings(const Settings& settings) {
    std::vector<std::string_view> given;
    for (const Setting* one : retiredSettings()) {
        if (settings.isGiven(*one)) {
            given.push_back(one->key);
        }
    }
    if (given.empty()) {
        return std::nullopt;
    }
    return say(
        "There is no effect from %1. The payback policy saves about as much without self-tuning, steering "
        "and detours, so it no longer has them.",
        someOf(given));
}

} // namespace reslot
