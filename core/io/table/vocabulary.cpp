#include "core/io/table/vocabulary.h"

#include "core/io/files/files.h"

#include <QFile>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>

namespace reslot {
namespace {

QJsonDocument builtIn(const char* path) {
    QFile file(QString::fromLatin1(path));
    if (!file.open(QIODevice::ReadOnly)) {
        throw std::logic_error("the readers' words were not built in");
    }
    return QJsonDocument::fromJson(file.readAll());
}

QString folded(const QString& text) {
    static const QRegularExpression accents(QStringLiteral(R"(\p{M})"));
    return text.normalized(QString::NormalizationForm_KD).toCaseFolded().remove(accents);
}

WordList listAt(const QJsonValue& parent, const char* key) {
    return WordList(parent[QLatin1String(key)].toString());
}

FieldWords fieldWordsFrom(const QJsonValue& json) {
    FieldWords field{
        {}, listAt(json, "words"), listAt(json, "weak_words"), listAt(json, "better"), listAt(json, "never")};
    for (const QString& name : folded(json[u"names"].toString()).split(u' ', Qt::SkipEmptyParts)) {
        field.names.insert(name, static_cast<int>(field.names.size()));
    }
    return field;
}

UnitNames unitsFrom(const QJsonValue& json) {
    UnitNames units;
    const QJsonObject sizes = json.toObject();
    for (auto unit = sizes.begin(); unit != sizes.end(); ++unit) {
        units.sizes.insert(unit.key(), unit->toDouble());
    }
    return units;
}

QStringList inLowerCase(const QJsonValue& list) {
    QStringList texts = list.toVariant().toStringList();
    std::ranges::for_each(texts, [](QString& text) { text = text.toLower(); });
    return texts;
}

KnownExport exportFrom(const QJsonValue& json) {
    KnownExport known{json[u"name"].toString().toStdString(),
                      inLowerCase(json[u"needs"]),
                      {},
                      json[u"not_picks"].toString().toStdString(),
                      json[u"picks"].toString().toStdString(),
                      json[u"picks_are_moves"].toBool()};
    for (std::size_t field = 0; field < fieldCount; ++field) {
        if (const QJsonValue headers = json[u"columns"][toQt(plainNames.at(field))]; headers.isArray()) {
            known.headers.emplace(static_cast<Field>(field), inLowerCase(headers));
        }
    }
    return known;
}

Vocabulary loadVocabulary() {
    const QJsonValue words = builtIn(":/import/words.json").object();
    const auto header = [&](const char* key) { return listAt(words[u"headers"], key); };
    const auto value = [&](const char* key) { return listAt(words[u"values"], key); };
    Vocabulary all{.fields = {},
                   .headers = {header("status"), header("type"), header("cancelled"),
                               header("not_of_the_row"), header("of_an_order"), header("of_a_location"),
                               header("of_an_item"), header("total"), header("not_of_the_pick"),
                               header("variant"), header("destination"), header("in_pieces"), header("due")},
                   .values = {value("cancelled"), value("in_part"), value("pick"), value("not_a_pick"),
                              value("seldom_a_pick"), value("closed"), value("pick_face"), value("reserve"),
                              value("not_a_rack"), value("yes"), value("no"), value("pieces"), value("cases"),
                              value("pallets")},
                   .weights = unitsFrom(words[u"units"][u"kilograms"]),
                   .volumes = unitsFrom(words[u"units"][u"cubic_metres"]),
                   .lengths = unitsFrom(words[u"units"][u"metres"]),
                   .exports = {}};
    std::ranges::transform(plainNames, all.fields.begin(), [&](std::string_view name) {
        return fieldWordsFrom(words[u"fields"][toQt(name)]);
    });
    const QJsonArray exports = builtIn(":/import/systems.json").array();
    for (const auto& one : exports) {
        all.exports.push_back(exportFrom(one));
    }
    return all;
}

} // namespace

Phrase::Phrase(std::string_view text) {
    constexpr std::size_t longest = 200;
    QChar previous = u' ';
    bool isInBrackets = false;
    for (const QChar letter : toQt(text.substr(0, longest)).normalized(QString::NormalizationForm_KD)) {
        if (letter.isMark()) {
            continue;
        }
        if (letter.isLetterOrNumber()) {
            if (!previous.isLetterOrNumber() || (previous.isLower() && letter.isUpper())) {
                words.emplace_back();
            }
            words.back() += letter.toCaseFolded();
            if (!isInBrackets) {
                whole += letter.toCaseFolded();
            }
        } else if (letter == u'(' || letter == u'[' || letter == u')' || letter == u']') {
            isInBrackets = (letter == u'(' || letter == u'[') && !whole.isEmpty();
        }
        previous = letter;
    }
}

WordList::WordList(const QString& text) {
    for (const QString& word : folded(text).split(u' ', Qt::SkipEmptyParts)) {
        const QString bare = QString(word).remove(u'*');
        if (word.startsWith(u'*')) {
            (word.endsWith(u'*') ? middles_ : ends_).append(bare);
        } else if (word.endsWith(u'*')) {
            starts_.append(bare);
        } else {
            whole_.insert(bare);
        }
    }
}

bool WordList::has(const QString& word) const {
    return whole_.contains(word) ||
           std::ranges::any_of(starts_, [&](const QString& part) { return word.startsWith(part); }) ||
           std::ranges::any_of(ends_, [&](const QString& part) { return word.endsWith(part); }) ||
           std::ranges::any_of(middles_, [&](const QString& part) { return word.contains(part); });
}

bool WordList::occursIn(const Phrase& phrase) const {
    return whole_.contains(phrase.whole) ||
           std::ranges::any_of(phrase.words, [this](const QString& word) { return has(word); });
}

std::optional<double> UnitNames::sizeIn(std::string_view text) const {
    std::optional<double> size;
    for (const QString& word : Phrase(text).words) {
        if (sizes.contains(word)) {
            size = sizes[word];
        }
    }
    return size;
}

const Vocabulary& vocabulary() {
    static const Vocabulary all = loadVocabulary();
    return all;
}

bool isTotalLabel(std::string_view cell) {
    return !cell.empty() && vocabulary().headers.total.has(Phrase(cell).whole);
}

} // namespace reslot
