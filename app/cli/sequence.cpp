#include "app/cli/command.h"
#include "app/cli/scenario_flags.h"
#include "core/base/words.h"
#include "core/io/export/sequence_file.h"
#include "core/io/files/files.h"
#include "core/methods/routing/routing_rules.h"
#include "core/simulation/plans/plan_comparison.h"

namespace reslot::cli {
namespace {

Report runSequence(const Arguments& arguments) {
    refuseMisleadingName(arguments.value("out"), {"csv"});
    const SequenceProposal proposal = proposeSequence(scenarioFrom(arguments));
    if (arguments.has("out")) {
        saveSequence(proposal, arguments.value("out"));
    }
    Report report{{},
                  {{"today_m", proposal.today.value()},
                   {"proposed_m", proposal.proposed.value()},
                   {"shortest_m", proposal.shortest.value()},
                   {"walking_saved_pct", percentSaved(proposal.proposed, proposal.today)}},
                  notesOn(*proposal.setup, arguments)};
    report.table.add({"Routed by", "Later orders (m)", "Saved"});
    for (const auto& [label, walking] : {std::pair("Today's sequence", proposal.today),
                                         {"The proposed sequence", proposal.proposed},
                                         {"The shortest route for each tour", proposal.shortest}}) {
        report.table.add({label, fixed(walking, 0), fixed(percentSaved(walking, proposal.today), 1) + " %"});
    }
    return report;
}

} // namespace

Command sequenceCommand() {
    Syntax syntax = scenarioSyntax(Use::Plans);
    std::erase(syntax.settings, &setting::routing);
    syntax.flags.push_back({"out", "FILE", "Write the proposed sequence, as location,sequence."});
    return {"sequence", "Propose a better pick sequence for the locations.",
            "--orders FILE... [--locations FILE] [--out FILE] [FLAGS]", syntax, runSequence};
}

} // namespace reslot::cli
