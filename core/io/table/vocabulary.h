#pragma once

#include "core/io/table/field.h"

#include <QHash>
#include <QSet>
#include <QStringList>

#include <map>
#include <vector>

namespace reslot {

/// A header or a cell without its letter case, accents and punctuation.
struct Phrase {
    explicit Phrase(std::string_view text);

    /// Run together, and without a unit in brackets: "Quantité (pcs)" gives "quantite".
    QString whole;
    /// "pickQty (pcs)" gives "pick", "qty" and "pcs".
    QStringList words;
};

class WordList {
public:
    WordList() = default;
    /// With spaces between the words. A * at either end of one stands for anything.
    explicit WordList(const QString& text);

    bool has(const QString& word) const;
    /// Whether it has the phrase, or any word of it.
    bool occursIn(const Phrase& phrase) const;

private:
    QSet<QString> whole_;
    QStringList starts_;
    QStringList ends_;
    QStringList middles_;
};

struct FieldWords {
    /// With their ranks.
    QHash<QString, int> names;
    WordList words;
    WordList weakWords;
    WordList better;
    WordList never;
};

/// The shape of one system's export.
struct KnownExport {
    std::string system;
    /// In lower case, as the headers of its fields are.
    QStringList needs;
    std::map<Field, QStringList> headers;
    /// Written as the setting `without` is.
    std::string notPicks;
    /// Written as the setting `only` is.
    std::string picks;
    /// A pick is a negative row with a positive one for the shipping bin, just as an internal move is.
    bool picksAreMoves = false;
};

/// What a unit's name stands for, in kilograms, cubic metres or metres.
struct UnitNames {
    QHash<QString, double> sizes;

    /// Of the last word that is a unit.
    std::optional<double> sizeIn(std::string_view text) const;
};

/// What the readers know of the words in people's tables. It is kept in resources/import.
struct Vocabulary {
    struct Headers {
        WordList status;
        WordList type;
        WordList cancelled;
        WordList notOfTheRow;
        WordList ofAnOrder;
        WordList ofALocation;
        WordList ofAnItem;
        WordList total;
        /// Of dates that say nothing of when a line was picked.
        WordList notOfThePick;
        WordList variant;
        WordList destination;
        /// Of quantities that count pieces, whatever unit was ordered.
        WordList inPieces;
        /// Of times by which an order has to leave.
        WordList due;
    };
    struct Values {
        WordList cancelled;
        WordList inPart;
        WordList pick;
        WordList notAPick;
        WordList seldomAPick;
        WordList closed;
        WordList pickFace;
        WordList reserve;
        WordList notARack;
        WordList yes;
        WordList no;
        WordList pieces;
        WordList cases;
        WordList pallets;
    };

    std::array<FieldWords, fieldCount> fields;
    Headers headers;
    Values values;
    UnitNames weights;
    UnitNames volumes;
    UnitNames lengths;
    std::vector<KnownExport> exports;
};

const Vocabulary& vocabulary();

/// "Total", "Summe" and the like.
bool isTotalLabel(std::string_view cell);

} // namespace reslot
