#include "app/cli/program.h"

#include "app/cli/command.h"
#include "app/cli/help.h"
#include "app/cli/outputs.h"
#include "app/cli/scenario_flags.h"
#include "core/base/jobs/budget.h"
#include "core/base/text.h"
#include "core/io/files/files.h"

#include <QJsonArray>
#include <QJsonDocument>

#include <ostream>

namespace reslot::cli {
namespace {

std::vector<Command> allCommands() {
    std::vector<Command> commands{
        inspectCommand(),   filesCommand(),    drawingCommand(),   dataCommand(),       operationCommand(),
        calibrateCommand(), summaryCommand(),  evaluateCommand(),  simulateCommand(),   optimizeCommand(),
        compareCommand(),   sheetCommand(),    followUpCommand(),  putAwayCommand(),    floorCommand(),
        whatIfCommand(),    sequenceCommand(), facesCommand(),     groupsCommand(),     objectivesCommand(),
        staffingCommand(),  seasonsCommand(),  stationsCommand(),  experimentCommand(), tuneCommand(),
        lessonCommand(),    projectCommand(),  reproduceCommand(), sampleSiteCommand()};
    for (Command& command : commands) {
        command.syntax.flags.push_back({"json", "", "Print one JSON object in place of the table."});
    }
    return commands;
}

void print(Report report, bool asJson, std::ostream& out, std::ostream& err) {
    QJsonArray notes;
    for (const std::string& note : report.notes) {
        err << "Note: " << note << '\n';
        notes.append(toQt(note));
    }
    if (!report.remarks.empty()) {
        report.table.add({});
    }
    for (const std::string& remark : report.remarks) {
        report.table.add({remark});
        if (!notes.contains(toQt(remark))) {
            notes.append(toQt(remark));
        }
    }
    report.json.insert("notes", notes);
    out << (asJson ? QJsonDocument(report.json).toJson().toStdString() : report.table.text());
}

Report runTimed(const Command& command, const Arguments& arguments) {
    // Nobody minds less than this.
    constexpr Seconds leeway = 1;
    const auto began = std::chrono::steady_clock::now();
    Report report = command.run(arguments);
    const Seconds took = secondsSince(began);
    if (const std::optional<std::string> idle = noteOnIdleFlags(arguments, command.syntax)) {
        report.notes.push_back(*idle);
    }
    const Seconds given = arguments.settings({&setting::seconds})[setting::seconds];
    if (given > 0 && command.name != "experiment" && took > given + leeway) {
        report.notes.push_back(message("This took ", fixed(took, 1),
                                       " s. --seconds cannot cut short the reading of files, the preparing "
                                       "of a search, or the smallest sample that is worth measuring."));
    }
    return report;
}

/// If another program saves to the same scenario meanwhile, the command starts again from what that has
/// saved.
Report runUntilSaved(const Command& command, const QStringList& words) {
    constexpr int mostTries = 5;
    for (int tries = 1;; ++tries) {
        try {
            return runTimed(command, Arguments(words, command.syntax));
        } catch (const ProjectChanged&) {
            if (tries == mostTries) {
                throw;
            }
        }
    }
}

int dispatch(QStringList words, std::ostream& out, std::ostream& err) {
    const std::vector<Command> commands = allCommands();
    if (words.isEmpty()) {
        err << overviewOf(commands);
        return 2;
    }
    const QString name = words.takeFirst();
    if (name == "--help" || name == "-h" || name == "help") {
        out << overviewOf(commands);
        return 0;
    }
    if (name == "--completion" || name == "--complete") {
        out << (name == "--completion" ? completionScript() : completionsFor(words, commands));
        return 0;
    }
    if (name == "--version") {
        out << "reslot-cli " RESLOT_VERSION "\n";
        return 0;
    }
    const auto command = std::ranges::find(commands, name, &Command::name);
    if (command == commands.end()) {
        throw InputError(
            message("There is no command ", inQuotes(name.toStdString()), ". --help lists them."));
    }
    if (const qsizetype asked = std::max(words.indexOf("--help"), words.indexOf("-h")); asked >= 0) {
        const QString word = words.value(asked + 1);
        out << (word.isEmpty() || word.startsWith(u'-') ? shortHelpFor(*command)
                                                        : fullHelpFor(*command, word));
        return 0;
    }
    if (words.contains("--help-all")) {
        out << fullHelpFor(*command);
        return 0;
    }
    print(runUntilSaved(*command, words), Arguments(words, command->syntax).has("json"), out, err);
    return 0;
}

} // namespace

bool mayDraw(const QStringList& words) {
    return QStringList{"sheet", "summary", "follow-up", "put-away", "floor"}.contains(words.value(0));
}

int run(const QStringList& words, std::ostream& out, std::ostream& err) {
    try {
        const int status = dispatch(words, out, err);
        if (!out.flush()) {
            throw std::runtime_error("The result could not be written.");
        }
        return status;
    } catch (const InputError& error) {
        err << "reslot-cli: " << error.what() << '\n';
        return 2;
    } catch (const Cancelled&) {
        err << "reslot-cli: Interrupted. Nothing was written.\n";
        return 1;
    } catch (const std::exception& error) {
        err << "reslot-cli: " << error.what() << '\n';
        return 1;
    }
}

} // namespace reslot::cli
