#pragma once

#include "core/io/import/order_collector.h"

#include <QStringList>

#include <map>

namespace reslot {

struct OrderImport {
    OrderSource source;
    /// Data rows: titles, headers, empty rows and totals are not among them.
    std::size_t rows = 0;
    std::size_t rowsKept = 0;
    std::vector<LeftOut> leftOut;
    /// The settings of what the reader has done by itself.
    std::set<const Setting*> decisions;
    /// Each field that the first file has, and its header there.
    std::vector<std::pair<Field, std::string>> columns;
    /// Whose export the first file is; empty if that is not known.
    std::string system;
};

/// Gathers orders from one table after another. An order may be spread over rows and files in any way.
class OrderReader {
public:
    explicit OrderReader(const Settings& reading, std::stop_token stop = {});

    /// Throws InputError, naming the file and the row.
    void read(Table& table, const QString& path);
    /// For a file that is only there as part of a folder, which may also hold drawings and lists.
    void readIfOrders(Table& table, const QString& path);
    void passOver(const QString& path, const InputError& cause);
    bool isEmpty() const { return import_.source.paths.empty() && waitingBaskets_.isEmpty(); }
    /// Throws InputError if there are no orders, and AmbiguousDates if the user must choose.
    OrderImport finish() &&;

private:
    void checkColumns(const Table& table);
    void settleBaskets();
    /// With the setting changed, if the whole has shown that it should have been.
    std::optional<OrderImport> readAgainIfMisjudged();
    [[noreturn]] void refuseAsEmpty(const Decisions& decisions) const;
    void noteFiles();

    std::stop_token stop_;
    OrderImport import_;
    OrderCollector collector_;
    bool hasTimes_ = false;
    std::vector<std::string> filesWithoutQuantity_;
    /// A drawing in cells looks like baskets, so those of a folder only count if it has no other orders.
    QStringList waitingBaskets_;
    std::vector<std::string> filesPassedOver_;
    std::optional<InputError> firstPassedOver_;
    struct RepeatedNote {
        std::size_t place = 0;
        std::size_t moreFiles = 0;
    };
    /// What is noted of many files is said of the first. They go by their words without the file's name.
    std::map<std::string, RepeatedNote> tableNotes_;
};

OrderImport readOrders(const QStringList& paths, const Settings& reading, const std::stop_token& stop = {});

} // namespace reslot
