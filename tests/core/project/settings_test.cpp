#include "core/methods/in_route/policies.h"
#include "core/model/floor/floor_settings.h"
#include "core/project/catalogue/setting_groups.h"
#include "tests/support/suite.h"

#include <set>

namespace reslot::test {

class SettingsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void everySettingIsDeclaredOnceWithAValidDefaultAndHelp() {
        std::set<std::string_view> keys;
        for (const Setting* setting : scenarioSettings()) {
            QVERIFY2(keys.insert(setting->key).second, setting->key.data());
            QVERIFY2(setting->parse(toText(setting->initial)) == setting->initial, setting->key.data());
            QVERIFY2(!setting->label.empty() && setting->help.ends_with('.'), setting->key.data());
            QVERIFY2(setting->sliderEnd <= setting->most, setting->key.data());
        }
    }

    void refusesValuesOutsideTheDeclaration() {
        for (const char* bad : {"0", "1001", "2.5", "ten", "nan", "inf", "", "true"}) {
            QVERIFY_HAS(refusalOf([&] { setting::aisles.parse(bad); }),
                        "Aisles (aisles) must be a whole number from 1 to 1,000");
        }
        QVERIFY_HAS(refusalOf([] { setting::policy.parse("best"); }), "none, gain, payback");
    }

    void keepsItsValueWhenANewOneIsRefused() {
        Settings settings;
        settings.set(setting::aisles, 7.0);
        QVERIFY(!refusalOf([&] { settings.set(setting::aisles, -1); }).isEmpty());
        QCOMPARE(settings[setting::aisles], 7);
    }

    void aChoiceOutlivesTheTextThatItWasSetFrom() {
        Settings settings;
        std::string text = "gain";
        settings.set(setting::policy, text);
        text = "none";
        QCOMPARE(settings[setting::policy], Policy::Gain);
    }
};

RESLOT_SUITE(SettingsTest);

} // namespace reslot::test

#include "settings_test.moc"
