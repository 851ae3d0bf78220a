#include "ui/window/page_list.h"

#include "ui/views/experiments/experiments_page.h"
#include "ui/views/floor/floor_page.h"
#include "ui/views/learn/learn_page.h"
#include "ui/views/plan/plan_page.h"
#include "ui/views/seasons/seasons_page.h"
#include "ui/views/sheet/sheet_page.h"
#include "ui/views/staffing/staffing_page.h"
#include "ui/views/stations/stations_page.h"
#include "ui/views/warehouse/warehouse_page.h"

namespace reslot::ui {
namespace {

template <class SomePage>
Page* makePage(Document& document, const Run& /*run*/) {
    return new SomePage(document);
}

} // namespace

std::vector<PageKind> pageKinds() {
    return {
        {"floor", Page::tr("Floor"), "layout-split", Page::tr("Watch the same orders on two floors"),
         "docs/window.md#floor", [](Document&, const Run& run) { return new FloorPage(run); }},
        {"plan", Page::tr("Plan"), "grid-3x3-gap", Page::tr("Make and compare whole slotting plans"),
         "docs/window.md#plan", makePage<PlanPage>},
        {"moves", Page::tr("Move sheet"), "list-check",
         Page::tr("Choose how many moves to make, and get the crew's sheet"), "docs/window.md#move-sheet",
         makePage<SheetPage>},
        {"warehouse", Page::tr("Warehouse"), "building",
         Page::tr("Check and correct the floor and its rules"), "docs/window.md#warehouse",
         makePage<WarehousePage>},
        {"staffing", Page::tr("Staffing"), "people", Page::tr("Find how many pickers a day needs"),
         "docs/window.md#staffing", makePage<StaffingPage>},
        {"seasons", Page::tr("Seasons"), "calendar3",
         Page::tr("Find how often a reshuffle is worth the walk"), "docs/window.md#seasons",
         makePage<SeasonsPage>},
        {"stations", Page::tr("Stations"), "robot",
         Page::tr("Find whether a machine that restocks a short pick face is worth buying"),
         "docs/window.md#stations", makePage<StationsPage>},
        {"experiments", Page::tr("Experiments"), "clipboard-data",
         Page::tr("Vary settings systematically, or let Reslot tune them"), "docs/experiments.md",
         makePage<ExperimentsPage>},
        {"learn", Page::tr("Learn"), "mortarboard", Page::tr("Short lessons and exercises"),
         "docs/lessons.md", makePage<LearnPage>},
    };
}

} // namespace reslot::ui
