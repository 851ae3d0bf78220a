#include "ui/views/warehouse/building/part_form.h"

#include "core/base/settings/lists.h"
#include "core/io/files/files.h"
#include "core/model/building/rack_codes.h"
#include "ui/kit/theme/format.h"

#include <QCheckBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>

#include <numbers>

namespace reslot::ui {
namespace {

template <class Value, class Stored>
Value shownAs(const Stored& stored) {
    if constexpr (std::is_convertible_v<Stored, Value>) {
        return stored;
    } else {
        return stored.value();
    }
}

/// The codes that were listed for its slots stay with them.
void reshape(part::Rack& rack, int part::Rack::*count, int to) {
    const part::Rack before = rack;
    rack.*count = to;
    rack.listed.clear();
    for (int bay = 0; !before.listed.empty() && bay < rack.bays; ++bay) {
        for (int place = 0; place < rack.places; ++place) {
            for (int level = 0; level < rack.levels; ++level) {
                rack.listed.push_back(bay < before.bays && place < before.places && level < before.levels
                                          ? codeOf(before, {}, {bay, place, level})
                                          : "");
            }
        }
    }
}

} // namespace

PartForm::PartForm(Draft& draft, QWidget* parent)
    : QWidget(parent), draft_(draft), form_(new QFormLayout(this)) {
    form_->setContentsMargins(0, 0, 4, 0);
    form_->setVerticalSpacing(3);
    addPlaceRows();
    addRackRows();
    addOtherPartRows();
    addBuildingRows();
    addBackdropRows();
}

const Part* PartForm::single() const {
    return draft_.selected().size() == 1 ? &draft_.building().parts[*draft_.selected().begin()] : nullptr;
}

template <class Kind, class Value, class Member>
PartForm::Property<Value> PartForm::ofSelected(Member Kind::*member) const {
    const auto read = [this, member]() -> std::optional<Value> {
        for (const std::size_t index : draft_.selected()) {
            if (const Kind* kind = draft_.building().parts[index].template as<Kind>()) {
                return shownAs<Value>(kind->*member);
            }
        }
        return std::nullopt;
    };
    const auto write = [this, member](const Value& value, Building& building) {
        for (const std::size_t index : draft_.selected()) {
            Kind* kind = building.parts[index].template as<Kind>();
            if constexpr (std::is_same_v<Member Kind::*, int part::Rack::*>) {
                if (kind != nullptr) {
                    reshape(*kind, member, static_cast<int>(value));
                }
            } else if (kind != nullptr) {
                kind->*member = static_cast<Member>(value);
            }
        }
    };
    return {read, write};
}

template <class Value, class Find>
PartForm::Property<Value> PartForm::ofBuilding(Find find) const {
    const auto read = [this, find] {
        const auto* stored = find(draft_.building());
        return stored != nullptr && draft_.selected().empty() ? std::optional(shownAs<Value>(*stored))
                                                              : std::nullopt;
    };
    const auto write = [find](const Value& value, Building& building) {
        if (auto* stored = find(building)) {
            *stored = static_cast<std::remove_reference_t<decltype(*stored)>>(value);
        }
    };
    return {read, write};
}

void PartForm::addPlaceRows() {
    addText(
        "partName", tr("Name"),
        {[this] {
             return draft_.selected().empty()
                        ? std::nullopt
                        : std::optional(draft_.building().parts[*draft_.selected().begin()].name);
         },
         [this](const std::string& name, Building& building) { rename(draft_.selected(), name, building); }},
        tr("For a rack, the name of its aisle. Several aisles are numbered after it."));
    const double most = Building::maxCoordinate.value();
    for (const auto& [name, label, axis] :
         {std::tuple("partX", tr("x"), &Point::x), {"partY", tr("y"), &Point::y}}) {
        const auto edge = [this, axis = axis] {
            return boundsOf(draft_.selected(), draft_.building()).low.*axis;
        };
        addNumber(name, label, {-most, most, 2, tr("m")},
                  {[this, edge] {
                       return draft_.selected().empty() ? std::nullopt : std::optional(edge().value());
                   },
                   [this, edge, axis = axis](double value, Building& building) {
                       Point by;
                       by.*axis = value - edge();
                       movePoints(
                           draft_.selected(), draft_.storey(), [by](Point point) { return point + by; },
                           building);
                   }});
    }
    for (const auto& [name, label, axis] :
         {std::tuple("partWidth", tr("Width"), &Point::x), {"partHeight", tr("Depth"), &Point::y}}) {
        const auto size = [this, axis = axis] {
            return (Bounds::of(single()->points).high - Bounds::of(single()->points).low).*axis;
        };
        addNumber(name, label, {0.05, most, 2, tr("m")},
                  {[this, size] {
                       return single() != nullptr && single()->is<part::Obstacle>() && size() > 0
                                  ? std::optional(size().value())
                                  : std::nullopt;
                   },
                   [this, size, axis = axis](double value, Building& building) {
                       const Metres low = Bounds::of(single()->points).low.*axis;
                       for (Point& point : building.parts[*draft_.selected().begin()].points) {
                           point.*axis = low + (point.*axis - low) * (Metres(value) / size());
                       }
                   }});
    }
    const auto line = [this] {
        return single() != nullptr && single()->points.size() == 2 && !single()->is<part::Stairs>()
                   ? std::optional(single()->line())
                   : std::nullopt;
    };
    addNumber("partLength", tr("Length"), {0.05, most, 2, tr("m")},
              {[line] { return line() ? std::optional(line().value().length().value()) : std::nullopt; },
               [this](double length, Building& building) {
                   building.parts[*draft_.selected().begin()].points.back() = single()->line().at(length);
               }});
    const auto angle = [this] {
        const Part& first = draft_.building().parts[*draft_.selected().begin()];
        const Point along =
            first.points[std::min<std::size_t>(1, first.points.size() - 1)] - first.points.front();
        return std::atan2(along.y.value(), along.x.value()) * 180 / std::numbers::pi;
    };
    addNumber("partAngle", tr("Angle"), {-360, 360, 1, QStringLiteral("°")},
              {[this, angle, line] {
                   return draft_.selected().size() > 1 ||
                                  (single() != nullptr && (line() || single()->points.size() > 2))
                              ? std::optional(angle())
                              : std::nullopt;
               },
               [this, angle](double degrees, Building& building) {
                   const Point centre = boundsOf(draft_.selected(), building).centre();
                   movePoints(
                       draft_.selected(), draft_.storey(),
                       [&, by = degrees - angle()](Point point) { return turnedAbout(centre, by, point); },
                       building);
               }});
}

void PartForm::addRackRows() {
    using part::Rack;
    addNumber("rackDepth", tr("Depth"), {0.05, 50, 2, tr("m")}, ofSelected<Rack, double>(&Rack::depth));
    addNumber("rackBays", tr("Bays"), {1, Rack::maxBays, 0}, ofSelected<Rack, double>(&Rack::bays));
    addNumber("rackLevels", tr("Levels"), {1, Rack::maxLevels, 0}, ofSelected<Rack, double>(&Rack::levels));
    addNumber("rackPlaces", tr("Slots per shelf"), {1, Rack::maxPlaces, 0},
              ofSelected<Rack, double>(&Rack::places));
    addText("rackType", tr("Type of slot"), ofSelected<Rack, std::string>(&Rack::type),
            tr("One of the types under Sizes, which gives its slots their size."));
    Property<std::string> zone = ofSelected<Rack, std::string>(&Rack::zone);
    zone.read = [this]() -> std::optional<std::string> {
        const auto rack = std::ranges::find_if(draft_.selected(), [this](std::size_t index) {
            return draft_.building().parts[index].is<Rack>();
        });
        return rack == draft_.selected().end() ? std::nullopt
                                               : std::optional(draft_.zoneOf(draft_.building().parts[*rack]));
    };
    addText("rackZone", tr("Pick zone"), zone,
            tr("Left empty, it is the one that your list of locations gives."));
    Property<std::string> codes = ofSelected<Rack, std::string>(&Rack::codes);
    codes.write = [this, write = codes.write](const std::string& pattern, Building& building) {
        write(pattern, building);
        for (const std::size_t index : draft_.selected()) {
            if (Rack* rack = building.parts[index].as<Rack>()) {
                rack->listed.clear();
            }
        }
    };
    addText("rackCodes", tr("Codes"), codes,
            tr("How its locations are named, such as %1. Typing one takes the place of codes that the rack "
               "was given from your list.")
                .arg("{aisle}-{bay:2}-{level:A}"));
    addNumber("rackFirstBay", tr("First bay"), {0, Rack::maxFirstBay, 0},
              ofSelected<Rack, double>(&Rack::firstBay));
    addNumber("rackBayStep", tr("Count bays by"), {1, Rack::maxBayStep, 0},
              ofSelected<Rack, double>(&Rack::bayStep));
    addRackButton("reverseRack", tr("Count from the other end"), reverseRack);
    addRackButton("flipRack", tr("Face the other way"), [](Part& rack) {
        const Point across = rack.facing() * rack.as<Rack>()->depth.value();
        std::ranges::for_each(rack.points, [&](Point& point) { point = point - across; });
        rack.as<Rack>()->facesRight = !rack.as<Rack>()->facesRight;
    });
}

void PartForm::addOtherPartRows() {
    addNumber("wallThickness", tr("Thickness"), {0.05, 1, 2, tr("m")},
              ofSelected<part::Wall, double>(&part::Wall::thickness));
    addSwitch("laneOneWay", tr("One way"), ofSelected<part::Lane, bool>(&part::Lane::isOneWay));
    addSwitch("laneNarrow", tr("Too narrow to pass"), ofSelected<part::Lane, bool>(&part::Lane::isNarrow));
    addSwitch("laneClosed", tr("Closed"), ofSelected<part::Lane, bool>(&part::Lane::isClosed));
    addNumber("stairsTime", tr("Time, one way"), {0, oneHour.value(), 0, tr("s")},
              ofSelected<part::Stairs, double>(&part::Stairs::time));
    addNumber("stairsTo", tr("To storey"), {0, Building::maxStoreys - 1, 0},
              ofSelected<part::Stairs, double>(&part::Stairs::toStorey));
    addText("benchZones", tr("For the zones"),
            {[this]() -> std::optional<std::string> {
                 if (single() == nullptr || !single()->is<part::Bench>()) {
                     return std::nullopt;
                 }
                 std::string names;
                 for (const std::string& zone : single()->as<part::Bench>()->zones) {
                     names += (names.empty() ? "" : ", ") + zone;
                 }
                 return names;
             },
             [this](const std::string& names, Building& building) {
                 const std::vector<std::string_view> zones = partsOf(names);
                 building.parts[*draft_.selected().begin()].as<part::Bench>()->zones.assign(zones.begin(),
                                                                                            zones.end());
             }},
            tr("The pick zones whose tours start and end here, with commas between them."));
    addSwitch("stairsLift", tr("A lift"), ofSelected<part::Stairs, bool>(&part::Stairs::isLift));
    addSwitch(
        "partGuessed", tr("Its place is a guess"),
        {[this] { return single() != nullptr && single()->isGuessed ? std::optional(true) : std::nullopt; },
         [this](bool isGuessed, Building& building) {
             building.parts[*draft_.selected().begin()].isGuessed = isGuessed;
         }});
}

void PartForm::addBuildingRows() {
    const Range widths{Building::narrowestAisle.value(), Building::widestAisle.value(), 2, tr("m")};
    addText("storeyName", tr("Storey's name"), ofBuilding<std::string>([this](auto& building) {
                return &building.storeys[draft_.storey()].name;
            }));
    addNumber("storeyHeight", tr("Its height"), {-1000, 1000, 2, tr("m")},
              ofBuilding<double>([this](auto& building) {
                  return draft_.storey() > 0 ? &building.storeys[draft_.storey()].height : nullptr;
              }));
    addNumber("aisleWidth", tr("Aisle width"), widths,
              ofBuilding<double>([](auto& building) { return &building.aisleWidth; }));
    addNumber("crossAisleWidth", tr("Cross aisle"), widths,
              ofBuilding<double>([](auto& building) { return &building.crossAisleWidth; }));
    addNumber("clearance", tr("Clearance"), {0, widths.most, 2, tr("m")},
              ofBuilding<double>(
                  [](auto& building) { return building.isOpenGround() ? &building.clearance : nullptr; }));
    addNumber("newBayWidth", tr("New racks' bays"), {0.1, 20, 2, tr("m")},
              ofBuilding<double>([this](auto&) { return &draft_.style.bayWidth; }));
    addNumber("newDepth", tr("Their depth"), {0.05, 50, 2, tr("m")},
              ofBuilding<double>([this](auto&) { return &draft_.style.depth; }));
    addNumber("newLevels", tr("Their levels"), {1, part::Rack::maxLevels, 0},
              ofBuilding<double>([this](auto&) { return &draft_.style.levels; }));
    addSwitch("scaleGuessed", tr("The measures are a guess"),
              ofBuilding<bool>([](auto& building) { return &building.isScaleGuessed; }));
    addSwitch("derivesLanes", tr("Find lanes from the racks"),
              ofBuilding<bool>([](auto& building) { return &building.derivesLanes; }));
}

void PartForm::addBackdropRows() {
    Property<double> angle = ofBuilding<double>([this](auto& building) {
        auto& backdrop = building.storeys[draft_.storey()].backdrop;
        return backdrop ? &backdrop->degrees : nullptr;
    });
    angle.write = [this](double degrees, Building& building) {
        if (std::optional<Backdrop>& backdrop = building.storeys[draft_.storey()].backdrop) {
            turnBackdrop(*backdrop, draft_.area().centre(), degrees - backdrop->degrees);
        }
    };
    addNumber("drawingAngle", tr("Turn drawing left"), {-360, 360, 1, QStringLiteral("°")}, angle);
}

void PartForm::addNumber(const QString& name, const QString& label, const Range& range,
                         const Property<double>& property) {
    auto* box = new QDoubleSpinBox;
    box->setDecimals(range.decimals);
    box->setRange(range.least, range.most);
    box->setSingleStep(range.decimals > 1 ? 0.1 : 1);
    box->setSuffix(range.unit.isEmpty() ? QString() : u' ' + range.unit);
    box->setKeyboardTracking(false);
    box->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    connect(box, &QDoubleSpinBox::valueChanged, this, [this, label, property](double value) {
        if (property.read()) {
            draft_.edit(label, [&](Building& building, Selected&) { property.write(value, building); });
        }
    });
    addRow(name, label, box, [box, property] {
        const std::optional<double> value = property.read();
        box->setValue(value.value_or(0));
        return value.has_value();
    });
}

void PartForm::addText(const QString& name, const QString& label, const Property<std::string>& property,
                       const QString& help) {
    auto* box = new QLineEdit;
    box->setMaxLength(100);
    box->setToolTip(help.isEmpty() ? QString() : plainToolTip(help));
    connect(box, &QLineEdit::editingFinished, this, [this, box, label, property] {
        if (box->isModified() && property.read()) {
            draft_.edit(label, [&](Building& building, Selected&) {
                property.write(box->text().trimmed().toStdString(), building);
            });
        }
    });
    addRow(name, label, box, [box, property] {
        const std::optional<std::string> text = property.read();
        box->setText(toQt(text.value_or("")));
        box->setCursorPosition(0);
        return text.has_value();
    });
}

void PartForm::addSwitch(const QString& name, const QString& label, const Property<bool>& property) {
    auto* box = new QCheckBox(label);
    connect(box, &QCheckBox::toggled, this, [this, label, property](bool isOn) {
        draft_.edit(label, [&](Building& building, Selected&) { property.write(isOn, building); });
    });
    addRow(name, {}, box, [box, property] {
        const std::optional<bool> isOn = property.read();
        box->setChecked(isOn.value_or(false));
        return isOn.has_value();
    });
}

void PartForm::addRackButton(const QString& name, const QString& label, void (*change)(Part&)) {
    auto* button = new QPushButton(label);
    connect(button, &QPushButton::clicked, this, [this, label, change] {
        draft_.edit(label, [&](Building& building, Selected& selected) {
            for (const std::size_t index : selected) {
                if (building.parts[index].is<part::Rack>()) {
                    change(building.parts[index]);
                }
            }
        });
    });
    addRow(name, {}, button, [anyRack = ofSelected<part::Rack, double>(&part::Rack::depth)] {
        return anyRack.read().has_value();
    });
}

void PartForm::addRow(const QString& name, const QString& label, QWidget* field,
                      const std::function<bool()>& refresh) {
    field->setObjectName(name);
    if (label.isEmpty()) {
        form_->addRow(field);
    } else {
        field->setAccessibleName(label);
        form_->addRow(label, field);
    }
    const auto follow = [this, field, refresh] {
        const QSignalBlocker quiet(field);
        form_->setRowVisible(field, refresh());
    };
    connect(&draft_, &Draft::changed, this, follow);
    follow();
}

} // namespace reslot::ui
