#include "ui/window/page_list.h"

#include "ui/views/advice/follow_up/follow_up_page.h"
#include "ui/views/advice/sheet/sheet_page.h"
#include "ui/views/advice/summary/summary_page.h"
#include "ui/views/experiments/experiments_page.h"
#include "ui/views/floor/floor_page.h"
#include "ui/views/learn/learn_page.h"
#include "ui/views/plan/plan_page.h"
#include "ui/views/seasons/seasons_page.h"
#include "ui/views/staffing/crew_page.h"
#include "ui/views/staffing/staffing_page.h"
#include "ui/views/stations/stations_page.h"
#include "ui/views/warehouse/building/building_page.h"
#include "ui/views/warehouse/data/data_page.h"
#include "ui/views/warehouse/data/files_page.h"
#include "ui/views/warehouse/operation/operation_page.h"
#include "ui/views/warehouse/warehouse_page.h"

namespace reslot::ui {

std::vector<PlaceKind> placeKinds() {
    return {
        {Place::Watch, Page::tr("Watch"), "play", Page::tr("What happens, and what would be different?")},
        {Place::Warehouse, Page::tr("Warehouse"), "house",
         Page::tr("What does Reslot know, and what has it guessed?")},
        {Place::Improve, Page::tr("Improve"), "graph-up-arrow",
         Page::tr("What should I do, and did it work?")},
        {Place::Lab, Page::tr("Lab"), "flask", Page::tr("What if?")},
        {Place::Learn, Page::tr("Learn"), "mortarboard", Page::tr("Why does it work?")},
    };
}

std::vector<PageKind> pageKinds() {
    return {
        {"floor",
         Place::Watch,
         Page::tr("Watch"),
         {},
         Page::tr("Watch the same orders on two floors"),
         "docs/reference/window.md#watch",
         Qt::Key_1},
        {"crew",
         Place::Watch,
         Page::tr("The whole crew"),
         {},
         Page::tr("Watch everyone at work, on the clock of one day"),
         "docs/reference/window.md#the-whole-crew",
         Qt::Key_K},
        {"operation",
         Place::Warehouse,
         Page::tr("Operation"),
         {},
         Page::tr("Say how your warehouse works, and see what is still a guess"),
         "docs/reference/window.md#operation",
         Qt::Key_E},
        {"files",
         Place::Warehouse,
         Page::tr("Files"),
         {},
         Page::tr("Check how each of your files is read, and how they join"),
         "docs/reference/window.md#files",
         Qt::Key_I},
        {"data",
         Place::Warehouse,
         Page::tr("Data"),
         {},
         Page::tr("See every SKU, and the shape of the demand"),
         "docs/reference/window.md#data",
         Qt::Key_T},
        {"warehouse",
         Place::Warehouse,
         Page::tr("Floor plan"),
         {},
         Page::tr("Check and correct the floor and its rules"),
         "docs/reference/window.md#floor-plan",
         Qt::Key_4},
        {"building",
         Place::Warehouse,
         Page::tr("Building"),
         {},
         Page::tr("Draw your own building, and try other layouts"),
         "docs/guides/own-building.md",
         Qt::Key_B},
        {"summary", Place::Improve, Page::tr("Summary"), "1-circle-fill",
         Page::tr("See what to do, and what it would have saved"), "docs/reference/window.md#summary",
         Qt::Key_U},
        {"plan", Place::Improve, Page::tr("Plan"), "2-circle-fill",
         Page::tr("Make and compare whole slotting plans"), "docs/reference/window.md#plan", Qt::Key_2},
        {"moves", Place::Improve, Page::tr("Move sheet"), "3-circle-fill",
         Page::tr("Choose how many moves to make, and get the crew's sheet"),
         "docs/reference/window.md#move-sheet", Qt::Key_3},
        {"follow-up", Place::Improve, Page::tr("Follow-up"), "4-circle-fill",
         Page::tr("See what has come of a sheet, and top it up"), "docs/reference/window.md#follow-up",
         Qt::Key_L},
        {"experiments",
         Place::Lab,
         Page::tr("Experiments"),
         {},
         Page::tr("Try many values of some settings, or let Reslot tune them"),
         "docs/reference/experiments.md",
         Qt::Key_8},
        {"staffing",
         Place::Lab,
         Page::tr("Staffing"),
         {},
         Page::tr("Find how many pickers a day needs"),
         "docs/reference/window.md#staffing",
         Qt::Key_5},
        {"seasons",
         Place::Lab,
         Page::tr("Seasons"),
         {},
         Page::tr("Find how often it pays to rearrange the stock"),
         "docs/reference/window.md#seasons",
         Qt::Key_6},
        {"stations",
         Place::Lab,
         Page::tr("Stations"),
         {},
         Page::tr("Find whether a machine that restocks a short pick face is worth buying"),
         "docs/reference/window.md#stations",
         Qt::Key_7},
        {"learn",
         Place::Learn,
         Page::tr("Learn"),
         {},
         Page::tr("Short lessons and exercises"),
         "docs/reference/lessons.md",
         Qt::Key_9},
    };
}

Pages makePages(Document& document, const Run& run) {
    Pages pages{new FloorPage(document, run), new PlanPage(document), new SheetPage(document),
                new LearnPage(document), new BuildingPage(document)};
    const auto days = std::make_shared<DayPage::Memory>();
    pages.named = {{"floor", pages.floor},
                   {"plan", pages.plan},
                   {"moves", pages.sheet},
                   {"files", new FilesPage(document)},
                   {"data", new DataPage(document)},
                   {"operation", new OperationPage(document)},
                   {"summary", new SummaryPage(document)},
                   {"follow-up", new FollowUpPage(document)},
                   {"warehouse", new WarehousePage(document)},
                   {"building", pages.building},
                   {"crew", new CrewPage(document, days)},
                   {"staffing", new StaffingPage(document, days)},
                   {"seasons", new SeasonsPage(document)},
                   {"stations", new StationsPage(document)},
                   {"experiments", new ExperimentsPage(document)},
                   {"learn", pages.learn}};
    return pages;
}

} // namespace reslot::ui
