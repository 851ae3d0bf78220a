#pragma once

#include "core/base/settings/settings.h"

#include <functional>
#include <optional>
#include <stop_token>

namespace reslot {

/// One of our results beside the study's.
struct ReproducedFigure {
    std::string id;
    /// These three place it.
    std::string table;
    std::string row;
    std::string column;
    std::optional<double> published;
    double measured = 0;
};

struct ReproducedTable {
    std::string title;
    /// The first is the heading. Each cell is ours, with the published figure in brackets.
    std::vector<std::vector<std::string>> rows;
};

struct Reproduction {
    std::vector<ReproducedFigure> figures;
    /// How ours were made, and why they differ.
    std::vector<std::string> notes;

    /// Tables, rows and columns come in the order of their first figures.
    std::vector<ReproducedTable> tables() const;
};

struct ReproductionRequest {
    /// A small part of the study, done within a minute.
    bool quick = false;
    /// The seed, and any limits on searches.
    Settings settings;
    std::function<void(std::size_t done, std::size_t total)> onProgress;
    /// The study throws Cancelled if it is asked to stop.
    std::stop_token stop = {};

    void report(std::size_t done, std::size_t total) const {
        if (onProgress) {
            onProgress(done, total);
        }
    }
};

struct Study {
    /// Its name on the command line.
    std::string_view key;
    std::string_view label;
    std::string_view help;
    SettingList settings;
    Reproduction (*reproduce)(const ReproductionRequest&);
};

const std::vector<Study>& studies();

} // namespace reslot
