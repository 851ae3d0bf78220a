#pragma once

#include "core/io/import/file_kinds.h"

#include <QCoreApplication>

#include <set>

namespace reslot::ui {

/// What would come of opening some files, found by reading the whole of them.
struct FileTrial {
    Q_DECLARE_TR_FUNCTIONS(FileTrial)

public:
    /// `open` stands in for the orders if there are none among the files. Throws InputError.
    static FileTrial of(const std::vector<SortedFile>& files, const Settings& reading, const Scenario& open,
                        const std::stop_token& stop);

    /// How many orders there are, and how the files join.
    QStringList outcome;
    /// What was left out or guessed.
    QStringList details;
    /// The decisions that had an effect, or may have.
    std::set<const Setting*> decisions;

private:
    Scenario tryOrders(const QStringList& paths, const Settings& reading, const std::stop_token& stop);
    void tryLists(const QStringList& paths, const Settings& reading, Scenario scenario,
                  const std::stop_token& stop);
    void note(std::span<const std::string> sentences);
};

} // namespace reslot::ui
