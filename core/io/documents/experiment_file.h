#pragma once

#include "core/project/experiments/experiment.h"

#include <QJsonObject>

namespace reslot {

inline constexpr int experimentFormatVersion = 1;

/// Its design and its finished runs, without its scenario.
QJsonObject experimentToJson(const Experiment& experiment);
/// Throws InputError, naming the file, unless that is what the object holds.
Experiment experimentFromJson(const QJsonObject& object, const std::string& fileName);

/// A file of runs: a shard, or as far as an experiment has come.
struct RunsFile {
    /// It has no scenario.
    Experiment experiment;
    /// Of the design with the scenario's settings and data. Runs belong together only if theirs are the same.
    QString fingerprint;
    /// The same for what that leaves out: SKU codes and heights. A file may lack it.
    QString codes = {};
};

QString fingerprintOf(const Experiment& experiment);
QString fingerprintOfCodes(const Scenario& scenario);
RunsFile readRuns(const QString& path);
void writeRuns(const RunsFile& runs, const QString& path);
/// Adds the file's runs. Throws InputError if they are of another experiment, or disagree with those at hand.
void mergeRuns(RunsFile& into, const QString& path);

} // namespace reslot
