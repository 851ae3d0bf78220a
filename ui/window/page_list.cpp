#include "ui/window/page_list.h"

#include "ui/seasons/seasons_page.h"
#include "ui/staffing/staffing_page.h"
#include "ui/stations/stations_page.h"
#include "ui/window/floor_page.h"
#include "ui/window/plan_page.h"
#include "ui/window/sheet_page.h"
#include "ui/window/warehouse_page.h"

namespace reslot::ui {
namespace {

template <class SomePage>
Page* makePage(Document& document, const Run& /*run*/) {
    return new SomePage(document);
}

} // namespace

const std::vector<PageKind>& pageKinds() {
    static const std::vector<PageKind> kinds{
        {"floor", Page::tr("Floor"), "layout-split", Page::tr("Watch the same orders on two floors"),
         [](Document&, const Run& run) { return new FloorPage(run); }},
        {"plan", Page::tr("Plan"), "grid-3x3-gap", Page::tr("Make and compare whole slotting plans"),
         makePage<PlanPage>},
        {"moves", Page::tr("Move sheet"), "list-check",
         Page::tr("Choose how many moves to make, and get the crew's sheet"), makePage<SheetPage>},
        {"warehouse", Page::tr("Warehouse"), "building",
         Page::tr("Check and correct the floor and its rules"), makePage<WarehousePage>},
        {"staffing", Page::tr("Staffing"), "people", Page::tr("Find how many pickers a day needs"),
         makePage<StaffingPage>},
        {"seasons", Page::tr("Seasons"), "calendar3",
         Page::tr("Find how often a reshuffle is worth the walk"), makePage<SeasonsPage>},
        {"stations", Page::tr("Stations"), "robot",
         Page::tr("Find whether a machine that restocks a short pick face is worth buying"),
         makePage<StationsPage>},
    };
    return kinds;
}

} // namespace reslot::ui
