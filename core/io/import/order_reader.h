#pragma once

#include "core/io/import/left_out.h"
#include "core/io/import/order_times.h"
#include "core/io/table/table.h"
#include "core/scenario/scenario.h"

#include <QStringList>

#include <functional>
#include <set>

namespace reslot {

struct OrderImport {
    OrderSource source;
    /// Data rows: titles, headers, empty rows and totals are not among them.
    std::size_t rows = 0;
    std::size_t rowsKept = 0;
    std::vector<LeftOut> leftOut;
    /// The settings of what the reader has done by itself.
    std::set<const Setting*> decisions;
    /// Each field that the first file has, and its header there.
    std::vector<std::pair<Field, std::string>> columns;
    /// Whose export the first file is; empty if that is not known.
    std::string system;
};

using FileProgress = std::function<void(qsizetype done, qsizetype total)>;

/// Whether it says where each line was picked, and by whom or on which tour.
bool isPickLog(const Table& table);

/// Reads files and folders of orders. Pick logs among other orders are joined to those. The items, which may
/// be null, say what cases and pallets hold. Throws InputError, and AmbiguousDates if the user must choose.
OrderImport readOrders(const QStringList& paths, const Settings& reading, const std::stop_token& stop = {},
                       const ItemSource* items = nullptr, const FileProgress& progress = {});

/// The same for one table, which need not be a file.
OrderImport readOrders(Table& table, const QString& path);

} // namespace reslot
