#include "app/cli/help.h"

#include "app/cli/scenario_flags.h"
#include "core/base/text.h"
#include "core/io/files/files.h"
#include "core/io/sample_site.h"

#include <algorithm>

namespace reslot::cli {

namespace {

constexpr qsizetype lineWidth = 100;

QString entryFor(const Flag& flag) {
    return "  --" + (flag.name + ' ' + flag.valueName).trimmed() + "\n      " + flag.help + '\n';
}

QString entryFor(const Setting& setting, const Syntax& syntax) {
    const std::string zero = setting.zeroMeans.empty()
                                 ? ""
                                 : message(setting.isText() ? "; by default " : "; 0 is ", setting.zeroMeans);
    return "  --" + syntax.flagOf(setting) +
           toQt(message(" ", toText(defaultOf(setting)), "   (", setting.allowedValues(), zero, ")\n      ",
                        setting.help, "\n"));
}

/// The flag and its help side by side, with the help wrapped.
QString shortEntry(const QString& flag, const QString& help) {
    constexpr qsizetype indent = 28;
    QStringList lines{("  --" + flag.trimmed() + ' ').leftJustified(indent - 1)};
    for (const QString& word : help.split(u' ')) {
        if (lines.back().size() + 1 + word.size() > lineWidth) {
            lines.append(QString(indent - 1, u' '));
        }
        lines.back() += ' ' + word;
    }
    return lines.join(u'\n') + '\n';
}

QString headingFor(const Command& command) {
    return command.summary + "\n\nUsage: reslot-cli " + command.name + ' ' + command.usage + "\n\n";
}

QStringList flagNamesOf(const Syntax& syntax) {
    QStringList names;
    std::ranges::transform(syntax.flags, std::back_inserter(names), &Flag::name);
    std::ranges::transform(syntax.settings, std::back_inserter(names),
                           [&](const Setting* one) { return syntax.flagOf(*one); });
    return names;
}

QStringList choicesAfter(const QString& flag, const Syntax& syntax) {
    QStringList keys = flag == "--example" ? namesOfAllExamples() : QStringList();
    for (const Setting* setting : syntax.settings) {
        if ("--" + syntax.flagOf(*setting) == flag) {
            std::ranges::transform(setting->choices, std::back_inserter(keys),
                                   [](const Choice& choice) { return toQt(choice.key); });
        }
    }
    return keys;
}

} // namespace

std::string overviewOf(std::span<const Command> commands) {
    QString text = "Reslot shows a warehouse where its stock should stand, and what moving it there is "
                   "worth.\n\nUsage: reslot-cli COMMAND [FLAGS]\n\n";
    for (const Command& command : commands) {
        text += "  " + command.name.leftJustified(12) + command.summary + '\n';
    }
    return text.toStdString() + "\nreslot-cli COMMAND --help lists a command's flags.\nFor completion in "
                                "Bash: eval \"$(reslot-cli --completion)\"\n";
}

std::string shortHelpFor(const Command& command) {
    const Syntax shared = scenarioSyntax(std::nullopt);
    const bool takesScenario = std::ranges::count(command.syntax.flags, "scenario", &Flag::name) > 0;
    QString text = headingFor(command);
    qsizetype shown = 0;
    for (const Flag& flag : command.syntax.flags) {
        if (!takesScenario || std::ranges::count(shared.flags, flag.help, &Flag::help) == 0) {
            text += shortEntry(flag.name + ' ' + flag.valueName, flag.help);
            ++shown;
        }
    }
    for (const Setting* setting : command.syntax.settings) {
        if (std::ranges::count(shared.settings, setting) == 0) {
            text += shortEntry(command.syntax.flagOf(*setting) + ' ' + toQt(toText(defaultOf(*setting))),
                               toQt(setting->help));
            ++shown;
        }
    }
    if (takesScenario) {
        text += "\nThe data come from --orders, --slots, --items, --locations and --layout, or from "
                "--project,\n--scenario or --example.";
    }
    if (const qsizetype more = flagNamesOf(command.syntax).size() - shown; more > 0) {
        text += QStringLiteral("\nThere are %1 more flags. --help WORD finds those that mention a word, and "
                               "--help-all lists all.\n")
                    .arg(more);
    }
    return text.toStdString();
}

std::string fullHelpFor(const Command& command, const QString& word) {
    QStringList entries;
    std::ranges::transform(command.syntax.flags, std::back_inserter(entries),
                           [](const Flag& flag) { return entryFor(flag); });
    QStringList columnFlags;
    for (const Setting* setting : command.syntax.settings) {
        if (setting->key.ends_with("_column")) {
            columnFlags.append("--" + command.syntax.flagOf(*setting));
        } else {
            entries.append(entryFor(*setting, command.syntax));
        }
    }
    columnFlags = columnFlags.filter(word, Qt::CaseInsensitive);
    entries = entries.filter(word, Qt::CaseInsensitive);
    if (!columnFlags.isEmpty()) {
        entries.append("  " + columnFlags.join("\n  ") +
                       "\n      Each takes the column's header, its number from 1, or 'none'. A SKU may be "
                       "several, as in Style+Size.\n");
    }
    return entries.isEmpty() ? message("No flag of ", command.name.toStdString(), " mentions ",
                                       inQuotes(word.toStdString()), ".\n")
                             : (headingFor(command) + entries.join(QString())).toStdString();
}

std::string completionScript() {
    return R"script(_reslot_cli() {
    mapfile -t COMPREPLY < <("$1" --complete "${COMP_WORDS[@]:1:COMP_CWORD}" 2>/dev/null)
}
complete -o default -F _reslot_cli reslot-cli
)script";
}

std::string completionsFor(const QStringList& words, std::span<const Command> commands) {
    const QString begun = words.value(words.size() - 1);
    const auto command = std::ranges::find(commands, words.value(0), &Command::name);
    QStringList candidates;
    if (words.size() < 2) {
        std::ranges::transform(commands, std::back_inserter(candidates), &Command::name);
    } else if (command != commands.end() && begun.startsWith(u'-')) {
        candidates = flagNamesOf(command->syntax) + QStringList{"help", "help-all"};
        std::ranges::for_each(candidates, [](QString& name) { name.prepend("--"); });
    } else if (command != commands.end()) {
        candidates = choicesAfter(words[words.size() - 2], command->syntax);
    }
    std::string lines;
    for (const QString& candidate : candidates) {
        lines += candidate.startsWith(begun) ? candidate.toStdString() + '\n' : "";
    }
    return lines;
}

} // namespace reslot::cli
