#pragma once

#include "app/cli/arguments.h"
#include "app/cli/report.h"

namespace reslot::cli {

struct Command {
    QString name;
    QString summary;
    /// What follows the name in the help's usage line.
    QString usage;
    Syntax syntax;
    Report (*run)(const Arguments&);
};

Command inspectCommand();
Command filesCommand();
Command drawingCommand();
Command sampleSiteCommand();
Command evaluateCommand();
Command simulateCommand();
Command optimizeCommand();
Command compareCommand();
Command sheetCommand();
Command putAwayCommand();
Command summaryCommand();
Command followUpCommand();
Command operationCommand();
Command calibrateCommand();
Command dataCommand();
Command floorCommand();
Command whatIfCommand();
Command sequenceCommand();
Command facesCommand();
Command projectCommand();
Command groupsCommand();
Command objectivesCommand();
Command staffingCommand();
Command seasonsCommand();
Command stationsCommand();
Command experimentCommand();
Command tuneCommand();
Command lessonCommand();
Command reproduceCommand();

} // namespace reslot::cli
