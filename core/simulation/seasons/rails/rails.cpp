#include "core/simulation/seasons/rails/rails.h"

#include <algorithm>
#include <stdexcept>

namespace reslot {

std::int64_t Rails::garments() const {
    std::int64_t count = 0;
    for (const std::vector<Section>& rail : sections_) {
        std::ranges::for_each(rail, [&](const Section& section) { count += section.count; });
    }
    return count;
}

void Rails::hang(const Section& section, const RailPlace& place) {
    if (!fits(section, place.rail)) {
        throw std::logic_error("a rail would be overfull");
    }
    used_[place.rail] += widthOf(section);
    std::vector<Section>& sections = sections_[place.rail];
    if (place.joins) {
        sections[place.index].count += section.count;
        sections[place.index].isFresh = sections[place.index].isFresh || section.isFresh;
    } else {
        sections.insert(sections.begin() + static_cast<std::ptrdiff_t>(place.index), section);
    }
}

Section Rails::takeOff(RailId rail, std::size_t index) {
    const Section section = sections_[rail][index];
    sections_[rail].erase(sections_[rail].begin() + static_cast<std::ptrdiff_t>(index));
    used_[rail] -= widthOf(section);
    return section;
}

void Rails::clear() {
    recount([](const Section&) { return 0; });
}

void layOut(const Rails& rails, const RailFloor& floor, std::vector<Hanging>& hangings) {
    hangings.clear();
    for (const RailId rail : rails.ids()) {
        Millimetres from = floor.railStart();
        for (const Section& section : rails.on(rail)) {
            hangings.push_back({section, rail, RailFloor::laneOf(rail), from, from + rails.widthOf(section)});
            from = hangings.back().to;
        }
    }
}

std::vector<Hanging> layOut(const Rails& rails, const RailFloor& floor) {
    std::vector<Hanging> hangings;
    layOut(rails, floor, hangings);
    return hangings;
}

} // namespace reslot
