#include "core/io/documents/layout_file.h"

#include "core/base/text.h"
#include "core/base/words.h"
#include "core/io/documents/building_file.h"
#include "core/io/files/files.h"
#include "core/model/floor/floor_settings.h"

namespace reslot {

GivenLayout readLayout(const QString& path) {
    QJsonObject object = readJsonObject(path);
    const std::string fileName = fileNameOf(path);
    if (isBuilding(object)) {
        const SettingList ofSlots{&setting::skusPerSlot, &setting::unitsPerSlot};
        QJsonObject settings;
        for (const Setting* one : ofSlots) {
            settings.insert(toQt(one->key), object.take(toQt(one->key)));
        }
        return {settingsFromJson(settings, ofSlots, fileName), buildingFromJson(object, fileName)};
    }
    if (object.contains("depot")) {
        const QJsonValue depot = object.take("depot");
        if (!depot.isObject()) {
            throw InputError(
                say("%1: the depot must be written as %2.", fileName, R"({"aisle": 1, "cross_aisle": 0})"));
        }
        for (const QString& key : depot.toObject().keys()) {
            object.insert("depot_" + key, depot[key]);
        }
    }
    Settings settings = settingsFromJson(object, floorSettings(), fileName);
    for (const Setting* needed : SettingList{&setting::aisles, &setting::bays, &setting::aislePitch,
                                             &setting::bayWidth, &setting::endGap}) {
        if (!settings.isGiven(*needed)) {
            throw InputError(say("%1: a layout needs '%2'.", fileName, needed->key));
        }
    }
    try {
        const Floor floor(layoutFrom(settings));
    } catch (const InputError& error) {
        throw InputError(message(fileName, ": ", error.what()));
    }
    return {settings};
}

} // namespace reslot
