#include "core/io/import/order_collector.h"

#include "core/base/large_buffer.h"
#include "core/base/settings/lists.h"
#include "core/io/import/picked_from.h"
#include "core/io/table/cell_values.h"
#include "core/io/text/reading_settings.h"

#include <bit>
#include <utility>

namespace reslot {
namespace {

/// In place of a SKU's number.
constexpr std::uint32_t excludedSku = ParsedRow::none - 1;
constexpr std::uint32_t admittedSku = ParsedRow::none - 2;

Timestamp anyReadingOf(const Readings& readings) {
    return readings.dayFirst.value_or(readings.monthFirst.value_or(0));
}

std::string withoutQuantity(int pickSign) {
    return pickSign > 0 ? say("a quantity of zero or less") : say("a quantity of zero or more");
}

bool isSameDay(const Readings& one, const Readings& other) {
    return anyReadingOf(one) / secondsPerDay == anyReadingOf(other) / secondsPerDay;
}

} // namespace

OrderCollector::OrderCollector(const Settings& reading, const ItemSource* items, std::stop_token stop)
    : reading_(reading), stop_(std::move(stop)),
      pickSign_(reading[setting::pickSign] == PickSign::Negative ? -1 : 1), packs_(items),
      times_(reading[setting::dateOrder]), badRows_(reading), noQuantity_{withoutQuantity(pickSign_)} {
    std::ranges::transform(partsOf(reading[setting::exclude]), std::back_inserter(exclusions_), skuKey);
}

void OrderCollector::read(Table& table) {
    std::vector<Reader> readers(table.readerCount(), Reader{OrderParser(table)});
    startSource(table, readers.front().parser.filters());
    table.readInPieces(
        [&](std::size_t reader, TableRows& rows, std::size_t mostRows) {
            throwIfCancelled(stop_);
            readers[reader].parser.parse(rows, mostRows);
        },
        [&](std::size_t reader, std::size_t rowsBefore) { merge(readers[reader], rowsBefore); });
}

void OrderCollector::startSource(const Table& table, const std::vector<RowFilter>& filters) {
    if (log_.sources.empty()) { // Growing by doubling would touch twice the memory.
        reserveLarge(log_.lines, std::min(table.rowsAtMost(), maxRows));
        reserveLarge(log_.runs, log_.lines.capacity());
        orderCodes_.reserve(log_.lines.capacity());
    }
    log_.sources.push_back({table.fileName(), log_.runs.size()});
    if (table.has(Field::Location) && !locations_) {
        locations_.emplace(table);
    }
    if (const KnownExport* known = table.shape().judged.knownExport;
        known != nullptr && known->picksAreMoves) {
        transfers_.picksAreMoves = true;
        pickSign_ = reading_[setting::pickSign] == PickSign::Positive ? 1 : -1;
        noQuantity_.reason = withoutQuantity(pickSign_);
    }
    hasTimes_ = table.has(Field::Date) || table.has(Field::Time);
    isBaskets_ = table.shape().form == RowForm::Basket;
    fillsOrders_ = reading_[setting::fillOrders] && table.spelling().namesOrdersOnce;
    above_ = {};
    latestRow_ = 0;
    latestRowKept_ = 0;
    reasonOfFilter_.clear();
    for (const RowFilter& filter : filters) {
        reasonOfFilter_.push_back(std::ranges::find(filtered_, filter.reason().reason, &LeftOut::reason) -
                                  filtered_.begin());
        if (reasonOfFilter_.back() == filtered_.size()) {
            filtered_.push_back(filter.reason());
        }
    }
}

void OrderCollector::merge(Reader& reader, std::size_t rowsBefore) {
    const OrderParser::Piece& piece = reader.parser.piece();
    reader.skus.resize(reader.parser.skus().size(), ParsedRow::none);
    reader.locations.resize(reader.parser.locations().size(), ParsedRow::none);
    above_.orderInPiece = ParsedRow::none;
    above_.momentInPiece = ParsedRow::none;
    for (const ParsedRow& row : piece.rows) {
        take(reader, row, rowsBefore + row.number);
    }
    if (piece.doubt && !doubt_) {
        doubt_ = rowError(fileName(), rowsBefore + piece.doubt->first, piece.doubt->second).what();
    }
    if (std::max(counts_.rows, log_.lines.size()) > maxRows) {
        throw rowError(fileName(), latestRow_, say("there are more rows than the limit of %1.", maxRows));
    }
}

bool OrderCollector::followOrder(const OrderParser::Piece& piece, const ParsedRow& row) {
    const bool hasOwnMoment = row.moment != ParsedRow::none;
    const auto isOnTheSameDay = [&] {
        return !hasOwnMoment || !above_.moment ||
               isSameDay(piece.moments[row.moment].readings, above_.moment->readings);
    };
    if (row.order == ParsedRow::none) {
        const bool isUnreadable = row.fault != ParsedRow::none && row.sku == ParsedRow::none;
        if (!fillsOrders_ || isUnreadable || above_.order.empty() || !isOnTheSameDay()) {
            above_ = {.order = {}, .rejections = row.rejections};
            return false;
        }
        ++ordersFilled_;
    }
    if (row.order != ParsedRow::none && std::exchange(above_.orderInPiece, row.order) != row.order &&
        !areSameCode(piece.orders[row.order], above_.order)) {
        above_.order = piece.orders[row.order];
        above_.rejections = row.rejections;
        above_.moment.reset();
        above_.hasRun = false;
    }
    // Often only an order's first row has its status.
    above_.rejections = (row.rejections & ~row.blanks) | (above_.rejections & row.blanks);
    if (hasOwnMoment && (std::exchange(above_.momentInPiece, row.moment) != row.moment || !above_.moment)) {
        above_.moment = piece.moments[row.moment];
        above_.isMomentNoted = false;
    }
    return true;
}

void OrderCollector::take(Reader& reader, const ParsedRow& row, std::size_t number) {
    // A basket is one row, however many lines it gives.
    counts_.rows += std::exchange(latestRow_, number) != number ? 1 : 0;
    const OrderParser::Piece& piece = reader.parser.piece();
    if (LeftOut* reason = reasonToLeaveOut(reader, row, followOrder(piece, row))) {
        reason->add(fileName(), number);
        counts_.negative += reason == &noQuantity_ && row.units < 0 ? 1 : 0;
        if (reason == &noQuantity_ && pickSign_ < 0 && row.location != ParsedRow::none) {
            transfers_.addArrival(above_.order, skuKey(reader.parser.skus()[row.sku]),
                                  reader.parser.locations()[row.location].row.code, row.units);
        }
        counts_.ofOtherTypes += reason->decision == &setting::skipOtherTypes ? 1 : 0;
    } else if (row.fault != ParsedRow::none) {
        badRows_.add(fileName(), number, piece.faults[row.fault], counts_.rows);
    } else {
        keep(reader, row, number);
    }
}

LeftOut* OrderCollector::reasonToLeaveOut(Reader& reader, const ParsedRow& row, bool hasOrder) {
    if (above_.rejections != 0) {
        return &filtered_[reasonOfFilter_[std::countr_zero(above_.rejections)]];
    }
    if (!exclusions_.empty() && row.sku != ParsedRow::none && isExcluded(reader, row.sku)) {
        return &excluded_;
    }
    if (row.fault != ParsedRow::none) {
        return nullptr;
    }
    if (row.sku == ParsedRow::none) {
        return &noSku_;
    }
    if (row.units * pickSign_ <= 0) {
        return &noQuantity_;
    }
    return hasOrder ? nullptr : &noOrder_;
}

bool OrderCollector::isExcluded(Reader& reader, std::uint32_t sku) const {
    if (reader.skus[sku] == ParsedRow::none) {
        const std::string key = skuKey(reader.parser.skus()[sku]);
        const bool isNamed = std::ranges::any_of(
            exclusions_, [&](const std::string& pattern) { return matches(pattern, key); });
        reader.skus[sku] = isNamed ? excludedSku : admittedSku;
    }
    return reader.skus[sku] == excludedSku;
}

void OrderCollector::keep(Reader& reader, const ParsedRow& row, std::size_t number) {
    counts_.kept += std::exchange(latestRowKept_, number) != number ? 1 : 0;
    const bool hasNewMoment = above_.moment && !std::exchange(above_.isMomentNoted, true);
    if (!std::exchange(above_.hasRun, true) ||
        (hasNewMoment && times_.isAnotherDay(above_.moment->readings))) {
        startRun(number);
    }
    if (hasNewMoment) {
        times_.add(above_.moment->readings, above_.moment->text, fileName(), number);
    }
    std::uint32_t& sku = reader.skus[row.sku];
    if (sku >= admittedSku) {
        sku = static_cast<std::uint32_t>(skus_.add(reader.parser.skus()[row.sku]));
    }
    const Units count = row.units * pickSign_;
    log_.lines.push_back({SkuId{sku}, row.pack == PackLevel::Piece
                                          ? count
                                          : packs_.piecesIn(count, row.pack, skus_.catalog(), SkuId{sku})});
    if (row.description != ParsedRow::none) {
        skus_.describe(SkuId{sku}, reader.parser.piece().descriptions[row.description]);
    }
    if (row.location != ParsedRow::none) {
        std::uint32_t& location = reader.locations[row.location];
        if (location == ParsedRow::none) {
            location = locations_.value().add(reader.parser.locations()[row.location]);
        }
        log_.locations.resize(log_.lines.size(), OrderLog::noLocation);
        log_.locations.back() = location;
    }
    if (row.due != ParsedRow::noTime) {
        log_.dues.resize(log_.runs.size());
        log_.dues.back() = std::min(log_.dues.back().value_or(row.due), row.due);
    }
    if (row.picker != PickLog::unnamed || row.tour != PickLog::unnamed) {
        log_.stamps.resize(log_.lines.size());
        const Timestamp ordered = above_.moment ? anyReadingOf(above_.moment->readings) % secondsPerDay : 0;
        log_.stamps.back() = {row.picked != ParsedRow::noTime ? row.picked : ordered, row.picker, row.tour};
    }
}

void OrderCollector::startRun(std::size_t number) {
    // Every file's baskets count from 1.
    const bool needsPrefix = isBaskets_ && log_.sources.size() > 1;
    const CodeIndex::Entry order = needsPrefix
                                       ? orderCodes_.add(message(log_.sources.size(), ":", above_.order))
                                       : orderCodes_.add(above_.order);
    log_.runs.push_back(
        {order.number, static_cast<std::uint32_t>(log_.lines.size()), static_cast<std::uint32_t>(number)});
    if (hasTimes_) {
        times_.startRun();
    }
}

void OrderCollector::reportTo(Decisions& decisions) const {
    badRows_.requireFewAmong(counts_.rows);
    if (doubt_) {
        decisions.notes.push_back(*doubt_);
    }
    for (const LeftOut& reason : {noQuantity_, excluded_, noSku_, noOrder_, badRows_.leftOut()}) {
        decisions.add(reason);
    }
    std::ranges::for_each(filtered_, [&](const LeftOut& reason) { decisions.add(reason); });
    std::ranges::copy(packs_.notes(), std::back_inserter(decisions.notes));
    if (ordersFilled_ > 0) {
        decisions.add(setting::fillOrders, say("Taken to continue the order above: %1 with no order number.",
                                               counted(ordersFilled_, "row")));
    }
    if (!exclusions_.empty() && excluded_.rows == 0) {
        decisions.notes.push_back(
            say("No SKU matches %1, so none was excluded.", inQuotes(reading_[setting::exclude])));
    }
}

std::size_t OrderCollector::finish(OrderSource& source, Decisions& decisions) && {
    log_.codes = std::move(orderCodes_).takeCodes();
    log_.times = std::move(times_).resolve();
    if (locations_ && reading_[setting::skipOtherTypes]) {
        transfers_.dropFrom(log_, skus_.catalog(), *locations_, decisions);
    }
    repairOrders(log_, reading_, decisions);
    if (!log_.locations.empty() || !log_.stamps.empty()) {
        PickLog picks = pickLogOf(log_, skus_.catalog().size());
        while (locations_ && picks.locations.size() < locations_->size()) {
            picks.locations.append(locations_->codeOf(picks.locations.size()));
        }
        source.ordersPerTour = usualOrdersPerTour(picks);
        source.log = std::make_shared<const PickLog>(std::move(picks));
    }
    if (locations_) {
        source.pickedFrom = slotsPickedFrom(log_, skus_.catalog(), std::move(*locations_));
    }
    if (log_.linesDropped == log_.lines.size()) {
        throw InputError(
            say("%1 has no picks: its rows only move stock from one bin to another.", fileName()));
    }
    const std::size_t kept = counts_.kept - log_.linesDropped;
    source.orders = assembleOrders(std::move(log_), std::move(skus_).takeCatalog());
    return kept;
}

} // namespace reslot
