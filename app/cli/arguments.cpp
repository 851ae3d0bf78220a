#include "app/cli/arguments.h"

#include "core/base/text.h"
#include "core/io/files/files.h"

namespace reslot::cli {
namespace {

bool isFlag(const QString& word) {
    return word.startsWith("--");
}

QString takeValue(QStringList& words, const QString& flag) {
    if (words.isEmpty() || isFlag(words.front())) {
        throw InputError(message("--", flag.toStdString(), " needs a value."));
    }
    return words.takeFirst();
}

void takeSetting(QStringList& words, const QString& flag, const Setting& setting, Settings& settings) {
    const bool bare = std::holds_alternative<bool>(setting.initial) && words.value(0) != "true" &&
                      words.value(0) != "false";
    const std::string text = bare ? "true" : takeValue(words, flag).toStdString();
    settings.set(setting, setting.parse(text));
}

QStringList takeValues(QStringList& words, const Flag& flag) {
    QStringList values;
    if (!flag.valueName.isEmpty()) {
        values.append(takeValue(words, flag.name));
    }
    while (flag.takesMany && !words.isEmpty() && !isFlag(words.front())) {
        values.append(words.takeFirst());
    }
    return values;
}

} // namespace

QString Syntax::flagOf(const Setting& setting) const {
    return toQt(setting.flag.empty() || flagsAreKeys ? setting.key : setting.flag).replace(u'_', u'-');
}

// QCommandLineParser cannot give one flag several words, nor make a value optional.
Arguments::Arguments(const QStringList& words, const Syntax& syntax) {
    for (QStringList rest = words; !rest.isEmpty();) {
        const QString word = rest.takeFirst();
        if (!isFlag(word)) {
            if (!syntax.takesFiles) {
                throw InputError(
                    message(inQuotes(word.toStdString()),
                            " does not belong to any flag. A file needs one before it, such as --orders."));
            }
            files_.append(word);
            continue;
        }
        const QString name = word.mid(2).section(u'=', 0, 0);
        if (word.contains(u'=')) {
            rest.prepend(word.section(u'=', 1));
        }
        const auto setting = std::ranges::find_if(
            syntax.settings, [&](const Setting* one) { return syntax.flagOf(*one) == name; });
        const auto flag = std::ranges::find(syntax.flags, name, &Flag::name);
        if (setting != syntax.settings.end()) {
            takeSetting(rest, name, **setting, settings_);
        } else if (flag != syntax.flags.end()) {
            values_[name] = (flag->takesMany ? values(name) : QStringList()) + takeValues(rest, *flag);
        } else {
            throw InputError(message("There is no flag ", inQuotes("--" + name.toStdString()),
                                     ". --help-all lists them."));
        }
    }
}

void Arguments::require(const QString& flag) const {
    if (!has(flag)) {
        throw InputError(message("--", flag.toStdString(), " is needed."));
    }
}

Settings Arguments::settings(const SettingList& which) const {
    Settings chosen;
    for (const Setting* setting : which) {
        if (settings_.isGiven(*setting)) {
            chosen.set(*setting, settings_.value(*setting));
        }
    }
    return chosen;
}

} // namespace reslot::cli
