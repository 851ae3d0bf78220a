#include "core/model/survey/shelves.h"

#include "core/base/natural_order.h"
#include "core/base/words.h"
#include "core/model/building/rack_codes.h"
#include "core/model/floor/location_code.h"

#include <map>

namespace reslot {
namespace {

std::span<const LocationList::Row> rowsOf(const SurveyTerms& terms) {
    return terms.locations != nullptr ? std::span(terms.locations->rows)
                                      : std::span<const LocationList::Row>();
}

std::vector<Shelf> shelvesOn(const Part& one) {
    constexpr double metresInFront = 0.05;
    const part::Rack& rack = *one.as<part::Rack>();
    const Metres width = one.line().length() / (rack.bays * rack.places);
    std::vector<Shelf> shelves;
    for (int column = 0; column < rack.bays * rack.places; ++column) {
        const Footprint bay = one.footprint(column * width, (column + 1) * width);
        const StoreyPoint front{one.line().at((column + 0.5) * width) + one.facing() * metresInFront,
                                one.storey};
        for (int level = 0; level < rack.levels; ++level) {
            if (std::string code =
                    codeOf(rack, one.name, {column / rack.places, column % rack.places, level});
                !code.empty()) {
                shelves.push_back({{{.level = level}, std::move(code), std::nullopt, rack.type, rack.zone},
                                   front,
                                   bay,
                                   one.name});
            }
        }
    }
    return shelves;
}

/// Holds the racks' codes against each other and against the user's.
class RackShelves {
public:
    RackShelves(const Building& building, const SurveyTerms& terms, Survey& survey)
        : building_(building), terms_(terms), survey_(survey), rows_(rowsOf(terms)), isBound_(rows_.size()) {
        for (std::size_t row = 0; row < rows_.size(); ++row) {
            if (listed_.add(locationKey(rows_[row].code)).isNew) {
                rowOfKey_.push_back(row);
            }
        }
    }

    void take(const Part& rack) {
        const StoreyPoint place{rack.footprint().centre, rack.storey};
        const auto refuse = [&](const std::string& why) {
            survey_.faults.push_back({say("The rack at %1: %2", building_.describe(place), why), place});
        };
        if (const std::optional<std::string> wrong = whatIsWrongWithCodesOf(*rack.as<part::Rack>())) {
            return refuse(*wrong);
        }
        if (constexpr Metres widestBay = 100;
            rack.line().length() / rack.as<part::Rack>()->bays > widestBay &&
            !rack.as<part::Rack>()->codes.empty()) {
            return refuse(say("Its bays are more than %1 m wide. Are its measures in metres?", widestBay));
        }
        std::vector<Shelf> all = shelvesOn(rack);
        std::vector<Shelf> known;
        for (Shelf& shelf : all) {
            const std::string key = locationKey(shelf.own.code);
            if (!taken_.add(key).isNew) {
                return refuse(say("The code %1 is given twice.", inQuotes(shelf.own.code)));
            }
            if (const std::optional<std::uint32_t> number = listed_.find(key)) {
                isBound_[*number] = true;
                shelf.own.sequence = rows_[rowOfKey_[*number]].sequence;
                known.push_back(shelf);
            }
        }
        unknownRacks_ += known.empty() && !all.empty() ? 1 : 0;
        std::ranges::move(terms_.areAllListed && !known.empty() ? known : all,
                          std::back_inserter(known.empty() ? unknown_ : shelves_));
    }

    /// While codes are left over, a rack with none of the user's is more likely unnamed than new.
    std::vector<Shelf> finish() && {
        for (std::size_t number = 0; number < rowOfKey_.size(); ++number) {
            if (!isBound_[number]) {
                survey_.leftOver.push_back(rows_[rowOfKey_[number]].code);
            }
        }
        if (unknownRacks_ > 0 && !rows_.empty()) {
            survey_.notes.push_back(survey_.leftOver.empty()
                                        ? say("Taken to be empty, since none of their codes is in %1: %2.",
                                              terms_.locations->fileName, counted(unknownRacks_, "rack"))
                                        : say("Not picked from, since none of their codes is in %1: %2.",
                                              terms_.locations->fileName, counted(unknownRacks_, "rack")));
        }
        if (survey_.leftOver.empty()) {
            std::ranges::move(unknown_, std::back_inserter(shelves_));
        }
        return std::move(shelves_);
    }

private:
    const Building& building_;
    const SurveyTerms& terms_;
    Survey& survey_;
    std::span<const LocationList::Row> rows_;
    CodeIndex listed_;
    std::vector<std::size_t> rowOfKey_;
    CodeIndex taken_;
    std::vector<bool> isBound_;
    std::vector<Shelf> shelves_;
    std::vector<Shelf> unknown_;
    std::size_t unknownRacks_ = 0;
};

int storeyAt(Metres height, const Building& building) {
    int storey = 0;
    while (storey + 1 < std::ssize(building.storeys) && building.storeys[storey + 1].height <= height) {
        ++storey;
    }
    return storey;
}

/// Locations above each other are levels, by their heights or else by their codes.
std::vector<Shelf> shelvesByCoordinates(const Building& building, const SurveyTerms& terms, Survey& survey) {
    std::map<std::tuple<int, double, double>, std::vector<const LocationList::Row*>> stacks;
    for (const LocationList::Row& row : rowsOf(terms)) {
        if (row.position) {
            stacks[{storeyAt(row.height.value_or(0) * terms.unit, building), row.position->x,
                    row.position->y}]
                .push_back(&row);
        } else {
            survey.leftOver.push_back(row.code);
        }
    }
    std::vector<Shelf> shelves;
    for (auto& [key, rows] : stacks) {
        const auto& [storey, x, y] = key;
        std::ranges::sort(rows, {}, [](const LocationList::Row* row) {
            return std::pair(row->height, naturalKeyOf(row->code));
        });
        int level = 0;
        for (std::size_t at = 0; at < rows.size(); ++at) {
            level += at > 0 && (!rows[at]->height || rows[at]->height != rows[at - 1]->height) ? 1 : 0;
            shelves.push_back({{{.level = level % part::Rack::maxLevels}, rows[at]->code, rows[at]->sequence},
                               {{x * terms.unit, y * terms.unit}, storey}});
        }
    }
    return shelves;
}

} // namespace

std::vector<Shelf> shelvesOf(const Building& building, const SurveyTerms& terms, Survey& survey) {
    std::size_t slots = 0;
    for (const Part& one : building.parts) {
        const auto* rack = one.as<part::Rack>();
        slots += rack != nullptr && (!rack->codes.empty() || !rack->listed.empty())
                     ? static_cast<std::size_t>(rack->bays) * rack->places * rack->levels
                     : 0;
    }
    if (slots == 0) {
        return shelvesByCoordinates(building, terms, survey);
    }
    if (slots > Floor::maxSlots) {
        survey.faults.push_back({say("The racks have %1 slots; the limit is %2.", slots, Floor::maxSlots)});
        return {};
    }
    RackShelves shelves(building, terms, survey);
    for (const Part& one : building.parts) {
        if (one.is<part::Rack>()) {
            shelves.take(one);
        }
    }
    return std::move(shelves).finish();
}

} // namespace reslot
