#pragma once

#include "core/io/export/table_export.h"
#include "core/simulation/plans/move_plan.h"

#include <QStringList>

namespace reslot {

/// How a warehouse system wants its moves: a header, and a row with names in braces.
struct MoveTemplate {
    std::string name;
    std::vector<std::string> header;
    std::vector<std::string> row;
    char separator = ',';
    /// Of a SKU's or a location's code; 0 for no limit.
    std::size_t longestCode = 0;
    /// What has to be done in that system, beyond importing the file. May be empty.
    std::string advice = {};
};

struct BuiltInTemplate {
    const char* key;
    const char* label;
    std::size_t longestCode = 0;
};

inline constexpr std::array builtInTemplates{
    BuiltInTemplate{"odoo", "Odoo 15 to 18 transfers"}, BuiltInTemplate{"odoo-19", "Odoo 19 transfers"},
    BuiltInTemplate{"odoo-putaway", "Odoo put-away rules"},
    BuiltInTemplate{"erpnext", "ERPNext stock entries"},
    BuiltInTemplate{"business-central", "Business Central journal", 20}};

/// By the key of a built-in one, or else from a file. Throws InputError.
MoveTemplate readMoveTemplate(const QString& keyOrPath);

/// Saves a row for each quantity that changes its location, so that booking the rows in their order leaves
/// the stock as the sheet does. A template with neither {from} nor {quantity} gets a row for each new slot
/// instead.
///
/// Returns notes on what has to be done before the file is imported. Throws InputError for a code that the
/// system would cut short.
std::vector<std::string> saveMovesBy(const MoveTemplate& form, const MovePlan& plan, const StopValue& upTo,
                                     const QString& path);

} // namespace reslot
