#include "ui/window/page_list.h"

#include "ui/views/advice/follow_up/follow_up_page.h"
#include "ui/views/advice/sheet/sheet_page.h"
#include "ui/views/advice/summary/summary_page.h"
#include "ui/views/experiments/experiments_page.h"
#include "ui/views/floor/floor_page.h"
#include "ui/views/learn/learn_page.h"
#include "ui/views/plan/plan_page.h"
#include "ui/views/seasons/seasons_page.h"
#include "ui/views/staffing/staffing_page.h"
#include "ui/views/stations/stations_page.h"
#include "ui/views/warehouse/building/building_page.h"
#include "ui/views/warehouse/data/data_page.h"
#include "ui/views/warehouse/operation/operation_page.h"
#include "ui/views/warehouse/warehouse_page.h"

namespace reslot::ui {

std::vector<PageKind> pageKinds() {
    return {
        {"data", Page::tr("Data"), "bar-chart-line", Page::tr("See every SKU, and the shape of the demand"),
         "docs/window.md#data", Qt::Key_T, Page::tr("Your warehouse")},
        {"warehouse", Page::tr("Warehouse"), "building",
         Page::tr("Check and correct the floor and its rules"), "docs/window.md#warehouse", Qt::Key_4},
        {"building", Page::tr("Building"), "pencil-square",
         Page::tr("Draw your own building, and try other layouts"), "docs/buildings.md", Qt::Key_B},
        {"operation", Page::tr("Operation"), "sliders",
         Page::tr("Say how your warehouse works, and see what is still a guess"), "docs/window.md#operation",
         Qt::Key_E},
        {"summary", Page::tr("Summary"), "signpost-split",
         Page::tr("See all that could be done, and which to choose"), "docs/window.md#summary", Qt::Key_U,
         Page::tr("What to do")},
        {"moves", Page::tr("Move sheet"), "list-check",
         Page::tr("Choose how many moves to make, and get the crew's sheet"), "docs/window.md#move-sheet",
         Qt::Key_3},
        {"follow-up", Page::tr("Follow-up"), "arrow-repeat",
         Page::tr("See what has come of a sheet, and top it up"), "docs/window.md#follow-up", Qt::Key_L},
        {"floor", Page::tr("Floor"), "layout-split", Page::tr("Watch the same orders on two floors"),
         "docs/window.md#floor", Qt::Key_1, Page::tr("Watch")},
        {"plan", Page::tr("Plan"), "grid-3x3-gap", Page::tr("Make and compare whole slotting plans"),
         "docs/window.md#plan", Qt::Key_2},
        {"staffing", Page::tr("Staffing"), "people", Page::tr("Find how many pickers a day needs"),
         "docs/window.md#staffing", Qt::Key_5, Page::tr("Ask further")},
        {"seasons", Page::tr("Seasons"), "calendar3",
         Page::tr("Find how often a reshuffle is worth the walk"), "docs/window.md#seasons", Qt::Key_6},
        {"stations", Page::tr("Stations"), "robot",
         Page::tr("Find whether a machine that restocks a short pick face is worth buying"),
         "docs/window.md#stations", Qt::Key_7},
        {"experiments", Page::tr("Experiments"), "clipboard-data",
         Page::tr("Vary settings systematically, or let Reslot tune them"), "docs/experiments.md", Qt::Key_8},
        {"learn", Page::tr("Learn"), "mortarboard", Page::tr("Short lessons and exercises"),
         "docs/lessons.md", Qt::Key_9, Page::tr("Teach")},
    };
}

Pages makePages(Document& document, const Run& run) {
    Pages pages{new FloorPage(run), new PlanPage(document), new SheetPage(document), new LearnPage(document),
                new BuildingPage(document)};
    pages.named = {{"floor", pages.floor},
                   {"plan", pages.plan},
                   {"moves", pages.sheet},
                   {"data", new DataPage(document)},
                   {"operation", new OperationPage(document)},
                   {"summary", new SummaryPage(document)},
                   {"follow-up", new FollowUpPage(document)},
                   {"warehouse", new WarehousePage(document)},
                   {"building", pages.building},
                   {"staffing", new StaffingPage(document)},
                   {"seasons", new SeasonsPage(document)},
                   {"stations", new StationsPage(document)},
                   {"experiments", new ExperimentsPage(document)},
                   {"learn", pages.learn}};
    return pages;
}

} // namespace reslot::ui
