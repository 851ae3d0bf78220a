#pragma once

#include "core/base/settings/settings.h"

#include <functional>
#include <map>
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
    /// Its row as a number, if its table is drawn.
    std::optional<double> x = std::nullopt;
};

struct ReproducedTable {
    std::string title;
    /// The first is the heading. Each cell is ours, with the published figure in brackets.
    std::vector<std::vector<std::string>> rows;
};

/// A table that is also drawn, with a line for each of its columns.
struct ChartOfTable {
    std::string table;
    std::string title;
    std::string xTitle;
    std::string yTitle;
    bool startsAtZero = true;
    /// What the lines stand for, if their columns are bare numbers.
    std::string linesAre = {};
};

struct ReproducedLine {
    std::string column;
    /// For the legend.
    std::string label;
    std::vector<std::pair<double, double>> measured = {};
    /// Empty where the study prints no numbers.
    std::vector<std::pair<double, double>> published = {};
};

struct Reproduction {
    std::vector<ReproducedFigure> figures;
    std::vector<ChartOfTable> charts;
    /// How ours were made, and why they differ.
    std::vector<std::string> notes;

    /// Words for the keys that rows and columns go by.
    std::map<std::string, std::string, std::less<>> words = {};

    /// A row's or a column's name, with words in place of its keys.
    std::string inWords(std::string_view name) const;
    /// In sentences: how many of the published figures come out, and in which tables.
    std::string agreement() const;
    /// Tables, rows and columns come in the order of their first figures.
    std::vector<ReproducedTable> tables() const;
    std::vector<ReproducedLine> linesOf(const ChartOfTable& chart) const;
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
    /// What can be run as published, and what had to be made up.
    std::string_view basis;
    SettingList settings;
    Reproduction (*reproduce)(const ReproductionRequest&);

    /// What was reproduced and what was not. It stands above the tables.
    std::string openingFor(const Reproduction& result) const;
};

const std::vector<Study>& studies();

} // namespace reslot
