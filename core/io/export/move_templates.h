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
};

struct BuiltInTemplate {
    const char* key;
    const char* label;
    std::size_t longestCode = 0;
};

inline constexpr std::array builtInTemplates{
    BuiltInTemplate{"odoo", "Odoo transfers"}, BuiltInTemplate{"odoo-putaway", "Odoo put-away rules"},
    BuiltInTemplate{"erpnext", "ERPNext stock entries"},
    BuiltInTemplate{"business-central", "Business Central journal", 20}};

/// By the key of a built-in one, or else from a file. Throws InputError.
MoveTemplate readMoveTemplate(const QString& keyOrPath);

/// Saves a row for each SKU that moves. Returns notes on what has to be filled in before the file is
/// imported. Throws InputError for a code that the system would cut short.
std::vector<std::string> saveMovesBy(const MoveTemplate& form, const MovePlan& plan, const StopValue& upTo,
                                     const QString& path);

} // namespace reslot
