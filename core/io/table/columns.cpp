#include "core/io/table/columns.h"

#include "core/base/ids.h"
#include "core/io/files/files.h"
#include "core/io/table/column_values.h"
#include "core/io/text/reading_settings.h"

namespace reslot {
namespace {

/// A known name beats any words, unless its values speak against it.
constexpr double scorePerRank = 0.25;
constexpr double wordScore = 55;
constexpr double weakWordScore = 45;
constexpr double betterWordScore = 8;
constexpr double groupingScore = 5;
/// Takes a known name below any rival, and words out of the running.
constexpr double doubtScore = -75;
constexpr double ruledOut = -knownNameScore;
/// A table may have thousands of columns, and a name is no sentence.
constexpr std::size_t mostColumnsJudged = 512;
constexpr qsizetype mostWordsInAName = 6;

double nameScore(const Phrase& name, const FieldWords& field) {
    if (const auto known = field.names.constFind(name.whole); known != field.names.constEnd()) {
        return knownNameScore - scorePerRank * *known;
    }
    const bool isStrong = field.words.occursIn(name);
    if (name.words.size() > mostWordsInAName || (!isStrong && !field.weakWords.occursIn(name)) ||
        field.never.occursIn(name)) {
        return 0;
    }
    return (isStrong ? wordScore : weakWordScore) + (field.better.occursIn(name) ? betterWordScore : 0) -
           scorePerRank * static_cast<double>(name.words.size());
}

/// A shop or a plant has a few values that each go with many SKUs, or names that have nothing to do with the
/// SKU.
bool areSites(const ColumnValues& values, const ColumnValues& skus) {
    constexpr std::size_t mostSites = 12;
    constexpr std::size_t skusPerSite = 4;
    if (values.areWords() && !values.follows(skus)) {
        return true;
    }
    return !values.isEmpty() && values.distinctCount() <= mostSites && !values.lookLikeLocations() &&
           values.distinctCountBeside(skus) > skusPerSite * values.distinctCount();
}

class ColumnJudge {
public:
    ColumnJudge(const Cells& header, std::span<const SampleRow> below, Expect expect)
        : header_(header), below_(below), expect_(expect) {
        std::ranges::transform(std::span(header).first(std::min(header.size(), mostColumnsJudged)),
                               std::back_inserter(names_),
                               [](std::string_view name) { return Phrase(name); });
    }

    JudgedColumns judge(const Settings& reading, bool numbersCount) && {
        takeChoices(reading, numbersCount);
        takeKnownExport();
        // The others are judged by how they go with the SKU.
        takeBest({Field::Sku});
        takeBest({Field::Order});
        std::vector<Field> others;
        for (std::size_t field = indexOf(Field::Quantity); field < fieldsSought(); ++field) {
            others.push_back(static_cast<Field>(field));
        }
        takeBest(others);
        if (!below_.empty() && expect_ == Expect::Anything) {
            guessWhatHasNoName();
        }
        if (!below_.empty() && judged_.columns.has(Field::Order)) {
            listPassedOver();
        }
        if (const std::optional<std::size_t> variant = judged_.columns.of(Field::Variant)) {
            judged_.variants.insert(judged_.variants.begin(), *variant);
        }
        return std::move(judged_);
    }

private:
    /// Elsewhere "lines", "from" and "end" say something else.
    std::size_t fieldsSought() const {
        return expect_ == Expect::Forecast ? fieldCount : indexOf(Field::ForecastPicks);
    }

    void settle(Field field, std::optional<std::size_t> column, double score) {
        judged_.columns.set(field, column);
        judged_.score += column ? score : 0;
        isSettled_.at(indexOf(field)) = true;
    }

    void takeChoices(const Settings& reading, bool numbersCount) {
        for (std::size_t field = 0; field < setting::columns.size(); ++field) {
            const std::string_view choice = reading[setting::columns.at(field)];
            const bool isNumbered = choice.find_first_not_of("0123456789+ ") == std::string_view::npos;
            const std::vector<std::size_t> chosen = choice.empty() || (isNumbered && !numbersCount)
                                                        ? std::vector<std::size_t>()
                                                        : columnsCalled(header_, choice);
            if (!chosen.empty() || choice == setting::noColumn) {
                settle(static_cast<Field>(field),
                       chosen.empty() ? std::nullopt : std::optional(chosen.front()), knownNameScore);
            }
            if (chosen.size() > 1 && (field == indexOf(Field::Sku) || field == indexOf(Field::Variant))) {
                judged_.variants.insert(judged_.variants.end(), chosen.begin() + 1, chosen.end());
            }
        }
    }

    void takeKnownExport() {
        QStringList header;
        std::ranges::transform(std::span(header_).first(names_.size()), std::back_inserter(header),
                               [](std::string_view name) { return toQt(name).toLower(); });
        const auto known = std::ranges::find_if(vocabulary().exports, [&](const KnownExport& one) {
            return std::ranges::all_of(one.needs, [&](const QString& name) { return header.contains(name); });
        });
        if (known == vocabulary().exports.end()) {
            return;
        }
        judged_.knownExport = &*known;
        for (const auto& [field, names] : known->headers) {
            for (const QString& name : names) {
                const qsizetype column = header.indexOf(name);
                if (column >= 0 && isFree(field, column) &&
                    (field != Field::Location ||
                     (valueScore(field, column) > ruledOut && !isBlank(column)))) {
                    settle(field, column, knownNameScore);
                }
            }

            isSettled_.at(indexOf(field)) = isSettled_.at(indexOf(field)) || names.isEmpty();
        }
    }

    bool isBlank(std::size_t column) const {
        return !below_.empty() && ColumnValues(below_, column).isEmpty();
    }

    bool isFree(Field field, std::size_t column) const {
        return !isSettled_.at(indexOf(field)) && !judged_.columns.uses(column) &&
               std::ranges::count(judged_.variants, column) == 0;
    }

    double valueScore(Field field, std::size_t column) const {
        using enum Field;
        if (below_.empty()) {
            return 0;
        }
        const ColumnValues values(below_, column);
        if (values.isEmpty()) {
            return field == Field::Quantity ? ruledOut : doubtScore / 2;
        }
        const auto doubtUnless = [](bool fits) { return fits ? 0 : doubtScore; };
        switch (field) {
        case Order:
            return doubtUnless(!values.areLineNumbers() && !values.areUnmistakableDates()) +
                   (values.repeatsDownwards() && values.distinctCount() > 1 ? groupingScore : 0);
        case Sku:
            return doubtUnless(!values.areLineNumbers());
        case Quantity:
        case ForecastPicks:
        case ForecastUnits:
        case Weight:
        case Volume:
            return doubtUnless(values.areNumbers());
        case Date:
            return doubtUnless(values.areDates());
        case Time:
            return doubtUnless(values.areTimes());
        case Location:
            return locationScore(values);
        case Capacity:
            return values.areNumbers() && !judged_.columns.has(Sku) ? 0 : ruledOut;
        default:
            return 0;
        }
    }

    double locationScore(const ColumnValues& values) const {
        const std::optional<std::size_t> skuColumn = judged_.columns.of(Field::Sku);
        if (!skuColumn) {
            return doubtUnlessVaried(values);
        }
        const ColumnValues skus(below_, *skuColumn);
        if (areSites(values, skus)) {
            return judged_.columns.has(Field::Order) ? ruledOut : doubtScore;
        }
        return values.follows(skus) ? groupingScore : 0;
    }

    static double doubtUnlessVaried(const ColumnValues& values) {
        return values.distinctCount() == 1 && values.filled().size() > 2 ? doubtScore : 0;
    }

    double scoreOf(Field field, std::size_t column) const {
        const double byName = nameScore(names_[column], vocabulary().fields.at(indexOf(field)));
        // In a list, "pick order" or "document" says something else.
        const bool isOutOfPlace =
            field == Field::Order && expect_ != Expect::Anything && byName < wordScore + betterWordScore;
        // A "warehouse" or an "address" is only a bin where it looks like one.
        const bool isNoBin = field == Field::Location && byName > 0 &&
                             byName < wordScore - scorePerRank * mostWordsInAName &&
                             !ColumnValues(below_, column).lookLikeLocations();
        return byName > 0 && !isOutOfPlace && !isNoBin ? byName + valueScore(field, column) : 0;
    }

    void takeBest(const std::vector<Field>& fields) {
        std::multimap<double, std::pair<Field, std::size_t>, std::greater<>> candidates;
        for (const Field field : fields) {
            for (std::size_t column = 0; column < names_.size(); ++column) {
                if (const double score = isFree(field, column) ? scoreOf(field, column) : 0;
                    score > 0 && !isKnownAsAnother(field, column)) {
                    candidates.emplace(score, std::pair(field, column));
                }
            }
        }
        for (const auto& [score, candidate] : candidates) {
            if (isFree(candidate.first, candidate.second)) {
                settle(candidate.first, candidate.second, score);
            }
        }
    }

    /// "Weight unit" has the word "weight", but is known as something else.
    bool isKnownAsAnother(Field field, std::size_t column) const {
        const auto knows = [&](const FieldWords& words) {
            return words.names.contains(names_[column].whole);
        };
        // Where there is no better, a tour stands in for the order.
        if (field == Field::Order && knows(vocabulary().fields.at(indexOf(Field::Tour)))) {
            return false;
        }
        return !knows(vocabulary().fields.at(indexOf(field))) &&
               std::ranges::any_of(std::span(vocabulary().fields).first(fieldsSought()), knows);
    }

    /// The first free column that passes.
    template <class Test>
    void guess(Field field, const Test& fits) {
        for (std::size_t column = 0; column < names_.size(); ++column) {
            if (isFree(field, column) && fits(column)) {
                settle(field, column, 0);
                judged_.guessed.push_back(field);
            }
        }
    }

    ColumnValues valuesOf(Field field) const { return {below_, judged_.columns.of(field).value()}; }

    void guessWhatHasNoName() {
        using enum Field;
        const Columns& columns = judged_.columns;
        // A list of slots or items has each SKU about once, and orders have theirs again and again.
        if (columns.has(Sku) && columns.has(Date) && valuesOf(Sku).recur()) {
            guess(Order, [&](std::size_t column) {
                const ColumnValues values(below_, column);
                return values.groupRows() && !values.areWords() && !values.areUnmistakableDates() &&
                       !values.follows(valuesOf(Sku)) && valuesOf(Date).follows(values);
            });
        }
        if (!columns.has(Order)) {
            return;
        }
        if (!columns.has(Time)) {
            guess(Date, [&](std::size_t column) {
                return !vocabulary().headers.notOfThePick.occursIn(names_[column]) &&
                       ColumnValues(below_, column).areUnmistakableDates();
            });
        }
        // Shops without codes go by their products' names.
        if (const std::optional<std::size_t> name = columns.of(Description);
            name && !isSettled_.at(indexOf(Sku)) && vocabulary().headers.ofAnItem.occursIn(names_[*name])) {
            judged_.columns.set(Description, std::nullopt);
            guess(Sku, [&](std::size_t column) { return column == name; });
        }
    }

    bool couldBe(Field field, std::size_t column) const {
        const ColumnValues values(below_, column);
        if (field == Field::Location && !judged_.columns.has(field) && judged_.columns.has(Field::Sku) &&
            values.lookLikeLocations() && !values.areUnmistakableDates()) {
            return values.follows(valuesOf(Field::Sku));
        }
        if (!judged_.columns.has(field) && ((field == Field::Date && values.areUnmistakableDates()) ||
                                            (field == Field::Quantity && values.areSmallCounts()))) {
            return true;
        }
        return !values.isEmpty() && scoreOf(field, column) > weakWordScore &&
               !isKnownAsAnother(field, column);
    }

    void listPassedOver() {
        using enum Field;
        for (std::size_t column = 0; column < names_.size(); ++column) {
            const std::array fields{Order, Sku, Quantity, Date, Location};
            const auto* const field = std::ranges::find_if(fields, [&](Field one) {
                // A known export's own ids are known not to be its orders or SKUs.
                return !judged_.columns.uses(column) && (judged_.knownExport == nullptr || one > Sku) &&
                       couldBe(one, column);
            });
            if (field != fields.end()) {
                judged_.passedOver.emplace_back(column, *field);
            }
        }
    }

    const Cells& header_;
    std::span<const SampleRow> below_;
    Expect expect_;
    std::vector<Phrase> names_;
    JudgedColumns judged_;
    std::array<bool, fieldCount> isSettled_{};
};

} // namespace

JudgedColumns judgeNames(const Cells& header, const Settings& reading, Expect expect) {
    return ColumnJudge(header, {}, expect).judge(reading, false);
}

JudgedColumns judgeColumns(const Cells& header, std::span<const SampleRow> below, const Settings& reading,
                           Expect expect) {
    return ColumnJudge(header, below, expect).judge(reading, true);
}

std::optional<std::size_t> columnCalled(const Cells& header, std::string_view name) {
    const QString wanted = toQt(name);
    if (const std::size_t number = wanted.toUInt(); number >= 1 && number <= header.size()) {
        return number - 1;
    }
    for (std::size_t column = 0; column < header.size() && !wanted.isEmpty(); ++column) {
        if (toQt(header[column]).compare(wanted, Qt::CaseInsensitive) == 0) {
            return column;
        }
    }
    return std::nullopt;
}

std::vector<std::size_t> columnsCalled(const Cells& header, std::string_view names) {
    if (const std::optional<std::size_t> whole = columnCalled(header, names)) {
        return {*whole};
    }
    std::vector<std::size_t> columns;
    for (const QString& name : toQt(names).split(u'+')) {
        const std::optional<std::size_t> column = columnCalled(header, name.trimmed().toStdString());
        if (!column) {
            return {};
        }
        columns.push_back(*column);
    }
    return columns;
}

} // namespace reslot
