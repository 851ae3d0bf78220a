#pragma once

#include "ui/session/document.h"
#include "ui/session/pages/page.h"
#include "ui/session/run.h"

#include <map>

namespace reslot::ui {

class BuildingPage;
class FloorPage;
class LearnPage;
class PlanPage;
class SheetPage;

enum class Place : std::uint8_t { Watch, Warehouse, Improve, Lab, Learn };

/// One of the buttons at the window's left.
struct PlaceKind {
    Place id;
    QString label;
    QString icon;
    /// What its views answer.
    QString question;
};

std::vector<PlaceKind> placeKinds();

/// One of the window's views.
struct PageKind {
    /// For --view, examples and lessons.
    QString name;
    Place place;
    QString label;
    /// For its tab. Only the steps of a sequence have one.
    QString icon;
    QString help;
    QString manualPage;
    /// With Ctrl.
    Qt::Key key;
};

std::vector<PageKind> pageKinds();

/// The pages of one window, which takes them over.
struct Pages {
    /// The window leads from one to another of these.
    FloorPage* floor;
    PlanPage* plan;
    SheetPage* sheet;
    LearnPage* learn;
    BuildingPage* building;
    /// All of them, by the names of their kinds.
    std::map<QString, Page*> named = {};
};

using PageMaker = std::function<Pages(Document&, const Run&)>;

Pages makePages(Document& document, const Run& run);

} // namespace reslot::ui
