#pragma once

#include "core/io/table/table.h"
#include "core/scenario/scenario.h"

namespace reslot {

/// Whether a file that is nothing else is a forecast or a list of promotions. A plain quantity does not tell.
bool looksLikeAForecast(const QString& path, const Settings& reading);

/// Reads SKUs with their expected picks or units, or with the uplift of a promotion and perhaps its days.
/// Throws InputError, naming the file and the row.
std::shared_ptr<const Forecast> readForecast(const QString& path, const Settings& reading);

/// Orders that are still to be picked, as what they ask of each SKU.
std::shared_ptr<const Forecast> forecastOf(const OrderSource& known);

} // namespace reslot
