#pragma once

#include "core/io/import/order_reader.h"
#include "core/scenario/proposal.h"

#include <QStringList>

namespace reslot {

/// The tables of one warehouse, by what they hold. Any may be missing.
struct SiteFiles {
    /// Files or folders, with any pick logs among them.
    QStringList orders = {};
    QString stock = {};
    QStringList items = {};
    QString locations = {};
    /// Or lists of promotions.
    QStringList forecasts = {};
    QStringList knownOrders = {};
};

/// Reads each file in the light of the others, and of what is open already: cases count as the items say, and
/// a list that does not join the orders by its SKU column is tried by another. The items add to the open
/// ones. The open orders are among the result if they had to be read again. Throws InputError.
GivenData readSiteFiles(const SiteFiles& files, const Settings& reading, const Scenario& open = {},
                        const std::stop_token& stop = {}, const FileProgress& progress = {});

/// What a table of that kind must name.
Expect expectOf(FileKind kind);

} // namespace reslot
