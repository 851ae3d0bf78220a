#pragma once

#include <QByteArray>
#include <QDate>

#include <string>
#include <vector>

namespace reslot {

/// A made-up shop for household goods, which writes its files as a warehouse system would. Its slots have
/// gone stale, and its demand drifts.
class SampleWarehouse {
public:
    SampleWarehouse();

    QByteArray locationList() const;
    QByteArray itemList() const;
    QByteArray stockList() const;
    /// The picks of so many days. A day's orders are always the same, wherever the stock stands.
    QByteArray pickLog(QDate firstDay, int days) const;

    /// A SKU with no location of this warehouse is picked from the reserve.
    void put(std::string_view sku, std::string_view location);

    static QDate openingDay() { return {2026, 1, 5}; }

private:
    struct Product {
        std::string code;
        std::string name;
        double side = 0;
        double usualDemand = 0;
        /// Where its demand stands in a cycle of a year, from 0 to 1.
        double season = 0;
        /// Negative in the reserve.
        int slot = -1;
    };
    struct Line {
        int order = 0;
        std::size_t product = 0;
        int units = 0;
    };

    /// Running totals over the products.
    std::vector<double> demandOn(QDate day) const;
    std::vector<std::vector<Line>> cartsOn(QDate day) const;
    void logDay(QDate day, QByteArray& log) const;

    std::vector<Product> products_;
};

} // namespace reslot
