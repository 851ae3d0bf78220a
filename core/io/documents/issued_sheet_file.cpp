#include "core/io/documents/issued_sheet_file.h"

#include "core/base/errors.h"
#include "core/io/documents/json.h"
#include "core/io/documents/plan_file.h"
#include "core/io/documents/stored_settings.h"
#include "core/io/files/files.h"
#include "core/io/table/cell_values.h"

#include <QJsonArray>

#include <algorithm>

namespace reslot {
namespace {

QJsonValue rangeAsJson(const Range& range) {
    return QJsonArray{range.low, range.likely, range.high};
}

std::optional<Range> rangeFromJson(const QJsonValue& json) {
    if (json.toArray().size() != 3) {
        return std::nullopt;
    }
    return Range{json[0].toDouble(), json[1].toDouble(), json[2].toDouble()};
}

QJsonValue hoursAsJson(const PromisedHours& hours) {
    return QJsonObject{
        {"saved", rangeAsJson(hours.saved)}, {"orders", hours.orders}, {"crew", hours.crewHours}};
}

PromisedHours hoursFromJson(const QJsonValue& hours, const std::string& fileName) {
    const std::optional<Range> saved = rangeFromJson(hours["saved"]);
    if (!saved || hours["orders"].toDouble() <= 0) {
        throw InputError(say(
            "%1: a sheet's 'promised_hours' needs three numbers under 'saved', and its 'orders'.", fileName));
    }
    return {*saved, hours["orders"].toDouble(), hours["crew"].toDouble()};
}

QJsonValue programmeAsJson(const PromisedProgramme& programme) {
    return QJsonObject{{"before", toJson(programme.before.asSettings(), WayOfWorking::settings())},
                       {"after", toJson(programme.after.asSettings(), WayOfWorking::settings())},
                       {"top_up_days", programme.topUps.everyDays},
                       {"top_up_moves", static_cast<qint64>(programme.topUps.moves)},
                       {"moves_in_route", programme.hasMovesInRoute},
                       {"promised_hours", hoursAsJson(programme.hours)},
                       {"net_hours", rangeAsJson(programme.netHours)}};
}

PromisedProgramme programmeFromJson(const QJsonValue& json, const std::string& fileName) {
    const auto wayUnder = [&](const char* key) {
        return WayOfWorking::from(settingsFromJson(json[key].toObject(), WayOfWorking::settings(), fileName));
    };
    return {wayUnder("before"),
            wayUnder("after"),
            {std::max(json["top_up_days"].toInt(), 0),
             static_cast<std::size_t>(std::max(json["top_up_moves"].toInt(), 0))},
            json["moves_in_route"].toBool(),
            hoursFromJson(json["promised_hours"], fileName),
            rangeFromJson(json["net_hours"]).value_or(Range())};
}

QJsonArray bookingsAsJson(std::span<const Booking> bookings) {
    QJsonArray all;
    for (const Booking& booking : bookings) {
        all.append(QJsonObject{{"from", toQt(booking.from)},
                               {"to", toQt(booking.to)},
                               {"units", booking.units ? QJsonValue(*booking.units) : QJsonValue()}});
    }
    return all;
}

std::vector<Booking> bookingsFromJson(const QJsonArray& json) {
    std::vector<Booking> all;
    for (const auto& one : json) {
        all.push_back({one[u"from"].toString().toStdString(), one[u"to"].toString().toStdString()});
        if (one[u"units"].isDouble()) {
            all.back().units = std::clamp<double>(one[u"units"].toDouble(), 0, Orders::maxUnits);
        }
    }
    return all;
}

} // namespace

QJsonObject toJson(const IssuedSheet& sheet) {
    QJsonArray moves;
    for (const IssuedMove& move : sheet.moves) {
        moves.append(QJsonObject{{"sku", toQt(move.sku)},
                                 {"from", toQt(move.from)},
                                 {"to", toQt(move.to)},
                                 {"stage", static_cast<qint64>(move.stage)},
                                 {"ticked", move.isTicked},
                                 {"bookings", bookingsAsJson(move.bookings)}});
    }
    return {
        {"issued_on", qint64{sheet.issuedOn}},
        {"last_order", toQt(sheet.lastOrder)},
        {"last_order_time", sheet.lastOrderTime ? QJsonValue(qint64{*sheet.lastOrderTime}) : QJsonValue()},
        {"slots_before", toJson(*sheet.slotsBefore)},
        {"moves", moves},
        {"promise", sheet.promisedWalking ? rangeAsJson(*sheet.promisedWalking) : QJsonValue()},
        {"promised_hours", sheet.promisedHours ? hoursAsJson(*sheet.promisedHours) : QJsonValue()},
        {"programme", sheet.programme ? programmeAsJson(*sheet.programme) : QJsonValue()},
        {"promise_days", sheet.promiseDays}};
}

IssuedSheet issuedSheetFromJson(const QJsonObject& object, const std::string& fileName) {
    IssuedSheet sheet{.issuedOn = object["issued_on"].toInteger(),
                      .lastOrder = object["last_order"].toString().toStdString(),
                      .slotsBefore = planFromJson(object["slots_before"].toObject(), fileName),
                      .promiseDays = object["promise_days"].toInt()};
    if (object["last_order_time"].isDouble()) {
        sheet.lastOrderTime = object["last_order_time"].toInteger();
    }
    sheet.promisedWalking = rangeFromJson(object["promise"]);
    if (object["promised_hours"].isObject()) {
        sheet.promisedHours = hoursFromJson(object["promised_hours"], fileName);
    }
    if (object["programme"].isObject()) {
        sheet.programme = programmeFromJson(object["programme"], fileName);
    }
    const QJsonArray moves = object["moves"].toArray();
    for (const auto& move : moves) {
        const std::string code = move[u"sku"].toString().toStdString();
        sheet.moves.push_back({code, skuKey(code), move[u"from"].toString().toStdString(),
                               move[u"to"].toString().toStdString(),
                               static_cast<std::size_t>(move[u"stage"].toInt()), move[u"ticked"].toBool(),
                               bookingsFromJson(move[u"bookings"].toArray())});
    }
    if (sheet.moves.empty() || sheet.slotsBefore->rows.empty() ||
        std::ranges::count(sheet.moves, "", &IssuedMove::sku) > 0) {
        throw InputError(
            say("%1: each of the 'sheets' needs its 'slots_before', and 'moves' that name a SKU.", fileName));
    }
    return sheet;
}

} // namespace reslot
