#include "core/io/text/file_map.h"

#include "core/base/errors.h"
#include "core/base/settings/lists.h"
#include "core/base/text.h"
#include "core/base/words.h"

#include <algorithm>

namespace reslot {
namespace {

SettingList choicesForOneFile() {
    SettingList all{&setting::fileKind, &setting::sheet, &setting::tableForm};
    std::ranges::for_each(setting::columns, [&](const TextSetting& column) { all.push_back(&column); });
    return all;
}

std::string_view shortKeyOf(const Setting* one) {
    constexpr std::string_view ending = "_column";
    if (one == &setting::tableForm) {
        return "form";
    }
    return one->key.ends_with(ending) ? one->key.substr(0, one->key.size() - ending.size()) : one->key;
}

void takeChoice(std::string_view choice, Settings& choices) {
    const std::size_t equals = choice.find('=');
    std::string key = lowerCase(trimmed(choice.substr(0, equals)));
    std::ranges::replace(key, '-', '_');
    const SettingList known = choicesForOneFile();
    const auto found = std::ranges::find(known, key, shortKeyOf);
    if (equals == std::string_view::npos || found == known.end()) {
        throw InputError(say("%1: %2 must be a role, 'kind', 'sheet' or 'form', with '=' and its value.",
                             setting::fileMap.fullName(), inQuotes(choice)));
    }
    choices.set(**found, SettingValue(trimmed(choice.substr(equals + 1))));
}

} // namespace

FileMap::FileMap(std::string_view text) {
    while (!text.empty()) {
        const std::size_t end = std::min(text.find(';'), text.size());
        const std::string_view entry = trimmed(text.substr(0, end));
        text.remove_prefix(std::min(end + 1, text.size()));
        const std::size_t colon = entry.find(':');
        if (entry.empty()) {
            continue;
        }
        if (colon == std::string_view::npos) {
            throw InputError(say("%1 must be written as items.csv: sku=Part No, and %2 has no ':'.",
                                 setting::fileMap.fullName(), inQuotes(entry)));
        }
        Settings& choices = entryFor(trimmed(entry.substr(0, colon)));
        for (const std::string_view choice : partsOf(entry.substr(colon + 1))) {
            takeChoice(choice, choices);
        }
    }
}

Settings& FileMap::entryFor(std::string_view fileName) {
    std::string name(fileName);
    std::ranges::replace_if(
        name, [](char letter) { return letter == ':' || letter == ';'; }, '*');
    const auto known = std::ranges::find_if(entries_, [&](const auto& entry) { return entry.first == name; });
    return known != entries_.end() ? known->second : entries_.emplace_back(name, Settings()).second;
}

Settings FileMap::choicesFor(std::string_view fileName) const {
    Settings all;
    for (const auto& [pattern, choices] : entries_) {
        if (matches(pattern, fileName)) {
            all.overrideWith(choices);
        }
    }
    return all;
}

FileMap& FileMap::set(std::string_view fileName, const Setting& setting, const SettingValue& value) {
    entryFor(fileName).set(setting, value);
    return *this;
}

void FileMap::forgetColumnsOf(std::string_view fileName) {
    Settings& choices = entryFor(fileName);
    std::ranges::for_each(setting::columns, [&](const Setting& column) { choices.reset(column); });
}

FileMap& FileMap::overrideWith(const FileMap& other) {
    for (const auto& [name, choices] : other.entries_) {
        entryFor(name) = choices;
    }
    return *this;
}

std::string FileMap::text() const {
    std::string all;
    for (const auto& [name, choices] : entries_) {
        std::string own;
        for (const Setting* one : choicesForOneFile()) {
            if (choices.isGiven(*one)) {
                own += message(own.empty() ? "" : ", ", shortKeyOf(one), "=",
                               std::get<std::string_view>(choices.value(*one)));
            }
        }
        all += trimmed(message(all.empty() ? "" : "; ", name, ": ", own));
    }
    return all;
}

Settings forFile(Settings reading, std::string_view fileName) {
    reading.overrideWith(FileMap(reading[setting::fileMap]).choicesFor(fileName));
    return reading;
}

Settings withChoice(Settings reading, std::string_view fileName, const Setting& setting,
                    const SettingValue& value) {
    const std::string map = FileMap(reading[setting::fileMap]).set(fileName, setting, value).text();
    return reading.set(setting::fileMap, map);
}

} // namespace reslot
