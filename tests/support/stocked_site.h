#pragma once

#include "core/base/random.h"
#include "tests/support/fixtures.h"

#include <QDate>

#include <map>
#include <set>

namespace reslot::test {

/// A warehouse that knows its own stock, apart from the product: two zones, large and small pick slots, a few
/// shared bins, best sellers in two slots, and reserve above them. Sheets can be worked through in it.
class StockedSite {
public:
    using Row = QMap<QString, QString>;
    using Units = std::map<std::pair<QString, QString>, double>;

    explicit StockedSite(int seed) : random_(seed, RandomStream::Orders) {
        std::vector<QString> picked;
        std::vector<QString> reserve;
        for (int number = 0; number < 4 * 8 * 3; ++number) {
            const QString code =
                QString::asprintf("%c-%02d-%d", 'A' + number / 24, number / 3 % 8 + 1, number % 3 + 1);
            (isReserve(code) ? reserve : picked).push_back(code);
            locations_ += QStringLiteral("%1,%2,%3,%4,%4,%4\n")
                              .arg(code, code < "C" ? "WEST" : "EAST", isReserve(code) ? "RESERVE" : "PICK")
                              .arg(sideOf(code));
        }
        random_.shuffle(picked);
        random_.shuffle(reserve);
        const auto stock = [this](std::vector<QString>& free, const QString& sku) {
            units[{free.back(), sku}] =
                std::ceil(capacityOf(sku, free.back()) * (0.2 + 0.7 * random_.fraction()));
            free.pop_back();
        };
        for (int number = 0; number < skuCount; ++number) {
            const QString sku = skuAt(number);
            sides_[sku] = 4 + static_cast<int>(random_.below(6));
            if (number % 11 == 5) {
                stock(reserve, sku);
                continue;
            }
            if (number % 20 == 14) {
                // It shares the bin of the SKU before it.
                const QString bin = slotsOf(skuAt(number - 1)).front();
                shared_.insert(bin);
                units[{bin, sku}] = units[{bin, skuAt(number - 1)}] = 2;
                continue;
            }
            stock(picked, sku);
            if (number < 8) {
                stock(picked, sku);
            }
            if (number % 5 == 0) {
                stock(reserve, sku);
            }
        }
    }

    /// Its four files, with so many days of picks.
    QStringList filesIn(const Scratch& scratch, int days) {
        QString items = "sku,length_cm,width_cm,height_cm,units_per_case\n";
        for (const auto& [sku, side] : sides_) {
            items += QStringLiteral("%1,%2,%2,%2,6\n").arg(sku).arg(side);
        }
        QString stock = "sku,location,quantity\n";
        for (const auto& [where, count] : units) {
            stock += QStringLiteral("%1,%2,%3\n").arg(where.second, where.first).arg(count);
        }
        return {scratch.write("picks.csv", picksOf(days)), scratch.write("stock.csv", stock.toUtf8()),
                scratch.write("items.csv", items.toUtf8()),
                scratch.write("locations.csv", locations_.toUtf8())};
    }

    /// The next days, picked from where the stock is now. The best seller is that SKU.
    QByteArray picksOf(int days, int bestSeller = 0) {
        QString text = "order,sku,quantity,date,location\n";
        for (const int end = orders_ + days * ordersPerDay; orders_ < end; ++orders_) {
            for (int line = 0; line < 3; ++line) {
                const QString sku = skuAt(
                    (static_cast<int>(random_.below(1 + random_.below(skuCount))) + bestSeller) % skuCount);
                const QStringList own = slotsOf(sku);
                text += QStringLiteral("%1,%2,%3,%4,%5\n")
                            .arg(orders_)
                            .arg(sku)
                            .arg(1 + random_.below(4))
                            .arg(QDate(2025, 3, 1).addDays(orders_ / ordersPerDay).toString(Qt::ISODate),
                                 own.isEmpty() ? QString()
                                               : own[static_cast<qsizetype>(random_.below(own.size()))]);
            }
        }
        return text.toUtf8();
    }

    /// Carries out a row with `sku`, `from`, `to` and `units`. Returns what is wrong with it, or nothing.
    QString carry(const Row& row, bool checksRoom = true) {
        const QString sku = row["sku"];
        const QString to = row["to"];
        const double count = row["units"].toDouble();
        const auto source = units.find({row["from"], sku});
        if (count <= 0 || source == units.end() || source->second < count) {
            return sku + " lacks " + row["units"] + " at " + row["from"];
        }
        if ((source->second -= count) == 0) {
            units.erase(source);
        }
        units[{to, sku}] += count;
        if (to == "STAGING" || !checksRoom) {
            return {};
        }
        const auto skusThere =
            std::ranges::count(units, to, [](const auto& entry) { return entry.first.first; });
        if (!locations_.contains('\n' + to + ',') || skusThere > (shared_.contains(to) ? 2 : 1)) {
            return sku + " finds no place at " + to;
        }
        return units[{to, sku}] > capacityOf(sku, to) ? sku + " overfills " + to : QString();
    }

    bool isTrolleyEmpty() const {
        return std::ranges::none_of(units, [](const auto& entry) { return entry.first.first == "STAGING"; });
    }

    QStringList slotsOf(const QString& sku) const {
        QStringList own;
        for (const auto& [where, count] : units) {
            if (where.second == sku && !isReserve(where.first)) {
                own << where.first;
            }
        }
        return own;
    }

    /// Of a plain CSV text. Only its last column may hold commas.
    static QList<Row> rowsOf(const QByteArray& csv) {
        const QStringList lines = QString::fromUtf8(csv).split(u'\n', Qt::SkipEmptyParts);
        const QStringList header = lines.value(0).split(u',');
        QList<Row> rows;
        for (const QString& line : lines.mid(1)) {
            Row& row = rows.emplaceBack();
            for (qsizetype column = 0; column < header.size(); ++column) {
                row[header[column]] = line.section(u',', column, column);
            }
        }
        return rows;
    }

    /// By location and SKU.
    Units units;

private:
    static constexpr int skuCount = 48;
    static constexpr int ordersPerDay = 40;

    static QString skuAt(int number) { return QStringLiteral("S%1").arg(number); }
    static bool isReserve(const QString& code) { return code.endsWith(u'3'); }
    static int sideOf(const QString& code) { return std::array{45, 24, 80}.at(code.back().digitValue() - 1); }
    double capacityOf(const QString& sku, const QString& code) const {
        const int inARow = sideOf(code) / sides_.at(sku);
        const int across = shared_.contains(code) ? sideOf(code) / (2 * sides_.at(sku)) : inARow;
        return across * inARow * inARow;
    }

    Random random_;
    QString locations_ = "location,zone,location_type,width_cm,depth_cm,height_cm\n";
    std::map<QString, int> sides_;
    std::set<QString> shared_;
    int orders_ = 0;
};

} // namespace reslot::test
