#include "app/cli/factor_flags.h"

#include "app/cli/scenario_flags.h"

namespace reslot::cli {

Flag varyFlag() {
    return {"vary", "KEY=LEVELS...",
            "Settings to vary, as in order_size=5,10,15 moves_per_tour=1..9 policy=gain,payback. A key alone "
            "gets levels around "
            "its value.",
            true};
}

Syntax anyScenarioSyntax() {
    Syntax syntax = scenarioSyntax(std::nullopt);
    syntax.flagsAreKeys = true;
    syntax.flags.push_back(varyFlag());
    return syntax;
}

std::vector<Factor> factorsFrom(const Arguments& arguments, const SimulationKind& kind, const Settings& now) {
    std::vector<Factor> factors;
    for (const QString& word : arguments.values("vary")) {
        const Setting& varied =
            kind.settingCalled(word.section(u'=', 0, 0).replace(u'-', u'_').toStdString());
        factors.push_back(Factor::parse(varied, word.contains(u'=') ? word.section(u'=', 1).toStdString()
                                                                    : Factor::around(varied, now).text()));
    }
    return factors;
}

} // namespace reslot::cli
