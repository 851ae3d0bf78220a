#pragma once

#include "core/scenario/scenario.h"

#include <QJsonObject>
#include <QList>
#include <QString>

namespace reslot::bench {

/// The objects of a JSON Lines file.
QList<QJsonObject> casesIn(const QString& path);

/// A building with these tables, each as CSV, and with optimal routing.
Scenario scenarioFrom(const QJsonObject& building, const QStringList& tables);

/// Prints a row of mean gaps to the best known values, in per cent.
void reportGaps(const std::string& what, double seconds, const std::vector<double>& own,
                const std::string& baseline, const std::vector<double>& ofBaseline);

/// Each line has `flows` between SKUs, the `width` of the grid of places, and the `best` known cost.
void benchmarkAssignments(const QString& path);
/// Each line has a `layout`, the SKUs' `points`, `orders` as boxes and SKUs, and the `optimum`. A cart takes
/// eight boxes.
void benchmarkCarts(const QString& path);

} // namespace reslot::bench
