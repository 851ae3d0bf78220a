#include "core/io/import/file_kinds.h"

#include "core/base/errors.h"
#include "core/io/import/forecast_reader.h"
#include "core/io/import/site_files.h"
#include "core/io/text/file_map.h"

#include <algorithm>

namespace reslot {
namespace {

/// What a file shows by itself. A folder may also hold drawings, which look like baskets, and things that are
/// no tables.
enum class Look : std::uint8_t { Known, Baskets, Unknown, NoTable };

struct Judged {
    SortedFile file;
    Look look = Look::Known;
};

/// Choices that were made for the orders must not turn a list beside them into orders.
std::optional<FileKind> kindOfList(const QString& path, const Settings& reading) {
    try {
        const Table table(path, forLists(reading));
        if (table.has(Field::Order) ||
            (table.has(Field::Date) && !reading[settingFor(Field::Order)].empty())) {
            return std::nullopt;
        }
        if (!table.has(Field::Sku)) {
            return FileKind::Locations;
        }
        return table.has(Field::Location) ? FileKind::Stock : FileKind::Items;
    } catch (const UnknownColumns&) {
        return std::nullopt;
    }
}

Judged judgeAsSiteFile(const QString& path, const Settings& reading, bool isNamed) {
    if (const FileKind given = forFile(reading, fileNameOf(path))[setting::fileKind];
        given != FileKind::Recognised) {
        return {{path, given}};
    }
    try {
        if (const std::optional<FileKind> list = kindOfList(path, reading)) {
            return {{path, *list}};
        }
        const Table table(path, reading);
        if (table.shape().form == RowForm::Basket && !isNamed) {
            return {{path}, Look::Baskets};
        }
        return table.has(Field::Order)
                   ? Judged{{path, isPickLog(table) ? FileKind::PickLog : FileKind::Orders}}
                   : Judged{{path}, Look::Unknown};
    } catch (const UnknownColumns&) {
        return {{path}, Look::Unknown};
    } catch (const NotATable&) {
        if (isNamed) {
            throw;
        }
        return {{path}, Look::NoTable};
    }
}

Judged judge(const QString& path, const Settings& reading, bool isNamed) {
    const Judged judged = judgeAsSiteFile(path, reading, isNamed);
    // The "from" of a promotion passes for a location.
    const bool mayBeOne = judged.look == Look::Unknown || judged.look == Look::Baskets ||
                          (judged.file.kind == FileKind::Stock &&
                           forFile(reading, fileNameOf(path))[setting::fileKind] == FileKind::Recognised);
    return mayBeOne && looksLikeAForecast(path, reading) ? Judged{{path, FileKind::Forecast}} : judged;
}

} // namespace

std::vector<SortedFile> sortFiles(const QStringList& paths, const Settings& reading,
                                  const std::stop_token& stop) {
    std::vector<Judged> all;
    for (const QString& path : filesAt(paths)) {
        throwIfCancelled(stop);
        all.push_back(judge(path, reading, isNamedAmong(path, paths)));
    }
    const auto has = [&](auto test) { return std::ranges::any_of(all, test); };
    const bool hasOrders = has([](const Judged& one) { return holdsOrders(one.file.kind); });
    const bool hasBaskets = has([](const Judged& one) { return one.look == Look::Baskets; });
    const bool hasLists = has([](const Judged& one) { return one.file.kind != FileKind::Unused; });
    const bool hasUnknown = has([](const Judged& one) { return one.look == Look::Unknown; });
    std::vector<SortedFile> sorted;
    for (Judged& one : all) {
        const bool isLastResort =
            !hasBaskets &&
            (one.look == Look::Unknown ? isNamedAmong(one.file.path, paths) || !hasLists
                                       : one.look == Look::NoTable && !hasLists && !hasUnknown);
        if (!hasOrders && (one.look == Look::Baskets || isLastResort)) {
            one.file.kind = FileKind::Orders;
        }
        sorted.push_back(one.file);
    }
    return sorted;
}

FilePreview previewOf(const SortedFile& file, const Settings& reading) {

    const Settings own = forFile(holdsOrders(file.kind) ? reading : forLists(reading), fileNameOf(file.path));
    TableFile table(InputFile(file.path, Table::maxMegabytes), own);
    return {table.sheetNames(), shapeOf(table, own, expectOf(file.kind))};
}

QStringList filesOf(const Scenario& scenario) {
    std::vector<std::string> all = scenario.orders ? scenario.orders->paths : std::vector<std::string>();
    all.push_back(scenario.slotSource ? scenario.slotSource->path : "");
    std::ranges::copy(scenario.items ? scenario.items->paths : std::vector<std::string>(),
                      std::back_inserter(all));
    all.push_back(scenario.locations ? scenario.locations->path : "");
    for (const std::shared_ptr<const Forecast>& forecast : scenario.forecasts) {
        std::ranges::copy(forecast->paths, std::back_inserter(all));
    }
    std::ranges::copy(scenario.unreadFiles, std::back_inserter(all));
    QStringList paths;
    std::ranges::transform(all, std::back_inserter(paths), toQt);
    paths.removeAll(QString());
    paths.removeDuplicates();
    return paths;
}

Settings readingOf(const Scenario& scenario) {
    Settings reading = scenario.orders ? scenario.orders->reading : Settings();
    const std::string map = FileMap(reading[setting::fileMap]).overrideWith(FileMap(scenario.fileMap)).text();
    return map.empty() ? reading : reading.set(setting::fileMap, map);
}

} // namespace reslot
