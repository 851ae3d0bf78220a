#include "app/cli/command.h"
#include "app/cli/outputs.h"
#include "app/cli/scenario_flags.h"
#include "core/io/files/files.h"
#include "core/simulation/advice/programme/guess_weights.h"

#include <QJsonArray>

#include <algorithm>

namespace reslot::cli {
namespace {

Report listAssumptions(const Arguments& arguments) {
    const Scenario scenario = withFlagsAsAnswers(scenarioFrom(arguments), arguments);
    const std::shared_ptr<const Setup> setup = prepare(scenario);
    Report report{{}, {}, notesAndGuessesOn(*setup, arguments, Use::Sheets)};
    QJsonArray assumptions;
    const auto add = [&](Assumption assumption, const std::string& remark, const QJsonValue& multiples) {
        const AssumptionKind kind = kindOf(assumption);
        const char* source =
            std::array{"guess", "file", "user"}.at(indexOf(sourceOfAnswer(assumption, scenario)));
        QStringList flags;
        std::ranges::transform(assumption == Assumption::MoveTime || assumption == Assumption::RefillTime
                                   ? settingsBehind(assumption, *setup)
                                   : kind.settings,
                               std::back_inserter(flags),
                               [](const Setting* one) { return "--" + Syntax().flagOf(*one); });
        const std::string how = flags.isEmpty() ? "--slots" : flags.join(u' ').toStdString();
        report.table.add({kind.question + "  " + how});
        report.table.add({"    " + answerTo(assumption, *setup) + " (" + remark + ")"});
        assumptions.append(QJsonObject{{"id", toQt(kind.key)},
                                       {"answer", toQt(answerTo(assumption, *setup))},
                                       {"source", source},
                                       {"saving_multiple_range", multiples}});
    };
    const std::vector<WeighedGuess> guesses = weighGuesses(scenario);
    for (const WeighedGuess& guess : guesses) {
        add(guess.assumption, "a guess: " + guess.inWords(),
            guess.isMeasured ? QJsonValue(QJsonArray{guess.least, guess.most}) : QJsonValue());
    }
    for (const AssumptionKind& kind : assumptionKinds()) {
        if (appliesTo(kind.id, *setup) &&
            std::ranges::count(guesses, kind.id, &WeighedGuess::assumption) == 0) {
            add(kind.id,
                std::array{"made up", "from your files", "your answer"}.at(
                    indexOf(sourceOfAnswer(kind.id, scenario))),
                {});
        }
    }
    report.json.insert("premises", assumptions);
    saveToProjectIfAsked(arguments, {scenario});
    return report;
}

} // namespace

Command operationCommand() {
    Syntax syntax = scenarioSyntax(Use::Sheets);
    syntax.flags.push_back(saveProjectFlag());
    return {"operation", "List what decides the answer, and how far each guess could move it.",
            "--orders FILE... [FLAGS]", syntax, listAssumptions};
}

} // namespace reslot::cli
