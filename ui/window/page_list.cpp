#include "ui/window/page_list.h"

#include "ui/views/experiments/experiments_page.h"
#include "ui/views/floor/floor_page.h"
#include "ui/views/learn/learn_page.h"
#include "ui/views/plan/plan_page.h"
#include "ui/views/seasons/seasons_page.h"
#include "ui/views/sheet/sheet_page.h"
#include "ui/views/staffing/staffing_page.h"
#include "ui/views/stations/stations_page.h"
#include "ui/views/warehouse/building/building_page.h"
#include "ui/views/warehouse/warehouse_page.h"

namespace reslot::ui {

std::vector<PageKind> pageKinds() {
    return {
        {"floor", Page::tr("Floor"), "layout-split", Page::tr("Watch the same orders on two floors"),
         "docs/window.md#floor"},
        {"plan", Page::tr("Plan"), "grid-3x3-gap", Page::tr("Make and compare whole slotting plans"),
         "docs/window.md#plan"},
        {"moves", Page::tr("Move sheet"), "list-check",
         Page::tr("Choose how many moves to make, and get the crew's sheet"), "docs/window.md#move-sheet"},
        {"warehouse", Page::tr("Warehouse"), "building",
         Page::tr("Check and correct the floor and its rules"), "docs/window.md#warehouse"},
        {"building", Page::tr("Building"), "pencil-square",
         Page::tr("Draw your own building, and try other layouts"), "docs/buildings.md", Qt::Key_B},
        {"staffing", Page::tr("Staffing"), "people", Page::tr("Find how many pickers a day needs"),
         "docs/window.md#staffing"},
        {"seasons", Page::tr("Seasons"), "calendar3",
         Page::tr("Find how often a reshuffle is worth the walk"), "docs/window.md#seasons"},
        {"stations", Page::tr("Stations"), "robot",
         Page::tr("Find whether a machine that restocks a short pick face is worth buying"),
         "docs/window.md#stations"},
        {"experiments", Page::tr("Experiments"), "clipboard-data",
         Page::tr("Vary settings systematically, or let Reslot tune them"), "docs/experiments.md"},
        {"learn", Page::tr("Learn"), "mortarboard", Page::tr("Short lessons and exercises"),
         "docs/lessons.md"},
    };
}

Pages makePages(Document& document, const Run& run) {
    Pages pages{new FloorPage(run), new PlanPage(document), new SheetPage(document), new LearnPage(document),
                new BuildingPage(document)};
    pages.named = {{"floor", pages.floor},
                   {"plan", pages.plan},
                   {"moves", pages.sheet},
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
