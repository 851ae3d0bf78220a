#pragma once

#include "core/base/quantity.h"

#include <QJsonObject>

#include <optional>
#include <string>
#include <vector>

namespace reslot::cli {

/// Rows of text in aligned columns: the first to the left, the others to the right. An empty row starts a new
/// block with columns of its own.
class TextTable {
public:
    void add(std::vector<std::string> row) { rows_.push_back(std::move(row)); }
    std::string text() const;

private:
    std::vector<std::vector<std::string>> rows_;
};

/// A command's result, for people and for scripts.
struct Report {
    TextTable table;
    QJsonObject json;
    /// Sentences for standard error, which the JSON has too.
    std::vector<std::string> notes;
    /// What the figures rest on, or what is amiss. These stand under the table, and among the JSON's notes.
    std::vector<std::string> remarks = {};
};

/// On standard error, over the last such line.
void showProgress(std::size_t done, std::size_t total);

inline QJsonValue jsonOrNull(std::optional<double> number) {
    return number ? QJsonValue(*number) : QJsonValue();
}

template <class Unit>
QJsonValue jsonOrNull(std::optional<Quantity<Unit>> quantity) {
    return quantity ? QJsonValue(quantity->value()) : QJsonValue();
}

inline QJsonValue jsonCount(std::integral auto count) {
    return static_cast<qint64>(count);
}

} // namespace reslot::cli
