#include "core/io/import/row_filters.h"

#include "core/base/settings/lists.h"
#include "core/io/import/non_racks.h"
#include "core/io/table/cell_values.h"
#include "core/io/table/column_values.h"
#include "core/io/text/reading_settings.h"

#include <map>

namespace reslot {
namespace {

/// As in "Site=North|South".
struct Condition {
    std::string_view column;
    std::vector<std::string> patterns;

    bool isMetBy(std::string_view value) const {
        const std::string key = skuKey(value);
        return std::ranges::any_of(patterns,
                                   [&](const std::string& pattern) { return matches(pattern, key); });
    }
};

std::vector<Condition> conditionsIn(std::string_view text, const Setting& setting) {
    std::vector<Condition> conditions;
    for (const std::string_view part : partsOf(text)) {
        const std::size_t equals = part.find('=');
        if (equals == std::string_view::npos) {
            throw InputError(say("%1 must be written as Site=North|South, and %2 has no '='.",
                                 setting.fullName(), inQuotes(part)));
        }
        const std::string_view column = trimmed(part.substr(0, equals));
        auto same = std::ranges::find(conditions, column, &Condition::column);
        Condition& condition =
            same != conditions.end() ? *same : conditions.emplace_back(Condition{column, {}});
        for (const QString& value : toQt(part.substr(equals + 1)).split(u'|')) {
            condition.patterns.push_back(skuKey(value.trimmed().toStdString()));
        }
    }
    return conditions;
}

bool isStatusOrType(const Phrase& name) {
    return vocabulary().headers.status.occursIn(name) || vocabulary().headers.type.occursIn(name);
}

enum class FilterTarget : std::uint8_t { Orders, List };

std::vector<RowFilter> usersFilters(const Table& table, FilterTarget target) {
    std::vector<RowFilter> filters;
    for (const TextSetting* setting : {&setting::only, &setting::without}) {
        for (const Condition& condition : conditionsIn(table.reading()[*setting], *setting)) {
            const std::optional<std::size_t> column =
                columnCalled(table.shape().headerCells(), condition.column);
            if (target == FilterTarget::List && (!column || toQt(condition.column).toUInt() > 0 ||
                                                 isStatusOrType(Phrase(condition.column)))) {
                continue;
            }
            if (!column) {
                throw table.errorInHeader(
                    say("there is no column %1 to filter by.", inQuotes(condition.column)));
            }
            filters.emplace_back(*column,
                                 LeftOut{say("a value under %1 that you filtered out",
                                             inQuotes(table.shape().header[*column]))},
                                 [condition, isWanted = setting == &setting::only](std::string_view value) {
                                     return condition.isMetBy(value) != isWanted;
                                 });
        }
    }
    return filters;
}

bool saysCancelled(std::string_view value) {
    const Phrase phrase(value);
    return vocabulary().values.cancelled.occursIn(phrase) && !vocabulary().values.inPart.occursIn(phrase);
}

/// Under "Cancelled" or "Cancelled at".
bool isTicked(std::string_view value) {
    return !isMissing(value) && !isEmptyDate(value) && yesOrNo(value).value_or(true);
}

bool saysNotAPick(std::string_view value) {
    const Phrase phrase(value);
    const Vocabulary::Values& words = vocabulary().values;
    return words.notAPick.occursIn(phrase) ||
           (words.seldomAPick.occursIn(phrase) && !words.pick.occursIn(phrase));
}

/// A shop's refill and a customer's purchase are picked like any order. So the type of an order only counts
/// beside types that say "pick" or "sale".
bool tellsPicksApart(const Phrase& name, const ColumnValues& values) {
    const Vocabulary& words = vocabulary();
    return words.headers.type.occursIn(name) &&
           (!words.headers.ofAnItem.occursIn(name) || name.words.size() > 2) &&
           (!words.headers.ofAnOrder.occursIn(name) ||
            std::ranges::any_of(values.filled(), [&](std::string_view value) {
                return words.values.pick.occursIn(Phrase(value));
            }));
}

LeftOut notAPickUnder(std::string_view header) {
    return {say("something other than a pick under %1", inQuotes(header)), &setting::skipOtherTypes};
}

/// A pick goes to a bench or a dock. What goes to a bin like those that the rows come from is a move.
void addFilterByDestination(const TableShape& shape, std::vector<RowFilter>& filters) {
    const std::optional<std::size_t> source = shape.judged.columns.of(Field::Location);
    const auto named = std::ranges::find_if(shape.header, [](const std::string& name) {
        return vocabulary().headers.destination.has(Phrase(name).whole);
    });
    if (!source || named == shape.header.end()) {
        return;
    }
    std::map<std::string, std::size_t> forms;
    std::ranges::for_each(ColumnValues(shape.rowsBelowHeader(), *source).filled(),
                          [&](std::string_view code) { ++forms[formOf(code)]; });
    const auto usual = std::ranges::max_element(forms, {}, [](const auto& form) { return form.second; });
    if (usual == forms.end() || std::ranges::count(usual->first, '-') < 2) {
        return;
    }
    const auto isARack = [form = usual->first](std::string_view code) { return formOf(code) == form; };
    const auto column = static_cast<std::size_t>(named - shape.header.begin());
    // If most rows go to such bins, the shipping bins are named as racks are.
    const std::size_t toRacks =
        std::ranges::count_if(ColumnValues(shape.rowsBelowHeader(), column).filled(), isARack);
    if (!shape.judged.columns.uses(column) && 2 * toRacks < shape.rowsBelowHeader().size()) {
        filters.emplace_back(
            column,
            LeftOut{say("a move to another rack under %1", inQuotes(*named)), &setting::skipOtherTypes},
            isARack);
    }
}

void addFiltersByWords(const Table& table, std::vector<RowFilter>& filters) {
    const TableShape& shape = table.shape();
    const Vocabulary::Headers& words = vocabulary().headers;
    const bool goesByType = table.reading()[setting::skipOtherTypes] &&
                            (shape.judged.knownExport == nullptr || !shape.judged.knownExport->picksAreMoves);
    for (std::size_t column = 0; column < shape.header.size() && filters.size() + 2 <= maxRowFilters;
         ++column) {
        const Phrase name(shape.header[column]);
        if (shape.judged.columns.uses(column) || words.notOfTheRow.occursIn(name)) {
            continue;
        }
        const bool isFlag = words.cancelled.occursIn(name);
        if (table.reading()[setting::skipCancelled] && (isFlag || isStatusOrType(name))) {
            filters.emplace_back(column,
                                 LeftOut{say("a cancellation under %1", inQuotes(shape.header[column])),
                                         &setting::skipCancelled},
                                 isFlag ? isTicked : saysCancelled);
        }
        if (goesByType && tellsPicksApart(name, ColumnValues(shape.rowsBelowHeader(), column))) {
            filters.emplace_back(column, notAPickUnder(shape.header[column]), saysNotAPick);
        }
    }
}

} // namespace

bool RowFilter::rejects(std::string_view value) {
    const CodeIndex::Entry entry = values_.add(value);
    if (entry.isNew) {
        isRejected_.push_back(test_(value));
    }
    return isRejected_[entry.number];
}

std::vector<RowFilter> filtersForOrders(const Table& table) {
    std::vector<RowFilter> filters = usersFilters(table, FilterTarget::Orders);
    const KnownExport* known =
        table.reading()[setting::skipOtherTypes] ? table.shape().judged.knownExport : nullptr;
    for (const Condition& condition :
         conditionsIn(known != nullptr ? known->notPicks : std::string_view(), setting::without)) {
        if (const std::optional<std::size_t> column =
                columnCalled(table.shape().headerCells(), condition.column)) {
            filters.emplace_back(*column, notAPickUnder(table.shape().header[*column]),
                                 [condition](std::string_view value) { return condition.isMetBy(value); });
        }
    }
    for (const Condition& condition :
         conditionsIn(known != nullptr ? known->picks : std::string_view(), setting::only)) {
        // A site may have codes of its own, or another language. Then the rule says nothing.
        const auto isMet = [condition](std::string_view value) { return condition.isMetBy(value); };
        if (const std::optional<std::size_t> column =
                columnCalled(table.shape().headerCells(), condition.column);
            column &&
            std::ranges::any_of(ColumnValues(table.shape().rowsBelowHeader(), *column).filled(), isMet)) {
            filters.emplace_back(*column, notAPickUnder(table.shape().header[*column]), std::not_fn(isMet));
        }
    }
    if (table.reading()[setting::skipOtherTypes]) {
        addFilterByDestination(table.shape(), filters);
    }
    if (filters.size() > maxRowFilters) {
        throw InputError(say("Rows can be filtered by at most %1 columns.", maxRowFilters));
    }
    addFiltersByWords(table, filters);
    return filters;
}

std::vector<RowFilter> filtersForList(const Table& table) {
    return usersFilters(table, FilterTarget::List);
}

} // namespace reslot
