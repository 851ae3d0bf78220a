#include "ui/parts/settings/pins.h"

#include "core/io/files/files.h"
#include "core/scenario/comparison_settings.h"

#include <QSettings>

namespace reslot::ui {
namespace {

QString preferenceFor(Use use) {
    return QStringLiteral("pins/%1").arg(static_cast<int>(use));
}

/// The first few that apply are shown.
QStringList usualPinsFor(Use use) {
    switch (use) {
    case Use::Runs:
        return {"moves_per_tour", "drift", "order_size", "move_seconds", "walking_speed"};
    case Use::Plans:
    case Use::Sheets:
        return {"promise_days", "routing"};
    case Use::Shifts:
        return {"pickers", "volume", "day"};
    case Use::Seasons:
    case Use::Rails:
        return {"period_days", "season_data"};
    case Use::Stations:
        return {"station_pickers", "machine_price"};
    default:
        return {};
    }
}

} // namespace

SettingList settingsThatApply(Use use, const Scenario& scenario) {
    // The floors' titles choose these.
    const SettingList chosenElsewhere{&setting::baselinePolicy,   &setting::baselineRouting,
                                      &setting::baselineBatching, &setting::policyRouting,
                                      &setting::policyBatching,   &setting::baselineZonePicking,
                                      &setting::policyZonePicking};
    SettingList all;
    for (const SettingGroup& group : settingGroups()) {
        if (group.isFor(use) && group.appliesTo(scenario)) {
            std::ranges::copy_if(group.settings, std::back_inserter(all), [&](const Setting* one) {
                return std::ranges::count(chosenElsewhere, one) == 0;
            });
        }
    }
    return all;
}

Pins& Pins::ofThisUser() {
    static Pins pins;
    return pins;
}

SettingList Pins::of(Use use, const Scenario& scenario) {
    constexpr std::size_t mostUsualPins = 3;
    const QVariant chosen = QSettings().value(preferenceFor(use));
    const SettingList applying = settingsThatApply(use, scenario);
    SettingList pins;
    for (const QString& key : chosen.isValid() ? chosen.toString().split(u' ') : usualPinsFor(use)) {
        if (const Setting* one = findSetting(applying, key.toStdString());
            one != nullptr && (chosen.isValid() || pins.size() < mostUsualPins)) {
            pins.push_back(one);
        }
    }
    return pins;
}

void Pins::toggle(const Setting& setting, Use use, const Scenario& scenario) {
    const qsizetype most = use == Use::Runs ? 6 : 3;
    QStringList keys;
    for (const Setting* one : of(use, scenario)) {
        keys.append(toQt(one->key));
    }
    if (!keys.removeOne(toQt(setting.key))) {
        keys.append(toQt(setting.key));
    }
    QSettings().setValue(preferenceFor(use), keys.last(std::min(keys.size(), most)).join(u' '));
    Q_EMIT changed();
}

} // namespace reslot::ui
