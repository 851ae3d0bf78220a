#pragma once

#include "core/io/documents/json.h"
#include "core/scenario/scenario.h"

#include <stop_token>

namespace reslot {

inline constexpr int scenarioFormatVersion = 10;

bool isScenario(const QJsonObject& object);

/// A scenario but for its imported data: its name, its settings and the plans that it plays.
QJsonObject definitionOf(const Scenario& scenario);
Scenario definitionFrom(QJsonObject object, const std::string& fileName);

/// Reads the scenario and the data files that it names. Throws InputError.
/// `reading` goes on top of its own, but for the columns that it names itself.
Scenario readScenario(const QString& path, const std::stop_token& stop = {}, const Settings& reading = {});

/// Throws InputError if the path is one of the scenario's data files.
void refuseToOverwriteInput(const QString& path, const Scenario& scenario);

/// Data files are named by their paths from the scenario's folder, so that they can be moved together.
/// `reading` is how its lists were read, if it has no orders to say so.
void writeScenario(const Scenario& scenario, const QString& path, const Settings& reading = {});

} // namespace reslot
