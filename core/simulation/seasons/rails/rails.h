#pragma once

#include "core/simulation/seasons/rails/rail_floor.h"

#include <span>

namespace reslot {

/// Garments of one product that hang together between two cards.
struct Section {
    SkuId sku{};
    Units count = 0;
    /// It has just been put there, or added to.
    bool isFresh = false;

    bool operator==(const Section&) const = default;
};

/// Where on the rails something goes.
struct RailPlace {
    RailId rail{};
    /// The sections from this one on slide outwards.
    std::size_t index = 0;
    /// It becomes part of the section that is there.
    bool joins = false;
};

/// What hangs on each rail, from the middle aisle outwards and closed up. No rail can be overfilled.
class Rails {
public:
    /// The widths must outlive it.
    Rails(const RailFloor& floor, const IdVector<SkuId, Millimetres>& widths)
        : widths_(&widths), length_(floor.railLength()), sections_(floor.rails().size()),
          used_(sections_.size()) {}

    IdRange<RailId> ids() const { return sections_.ids(); }
    std::span<const Section> on(RailId rail) const { return sections_[rail]; }
    std::size_t skuCount() const { return widths_->size(); }
    Millimetres widthOf(const Section& section) const { return section.count * (*widths_)[section.sku]; }
    Millimetres roomOn(RailId rail) const { return length_ - used_[rail]; }
    bool fits(const Section& section, RailId rail) const { return widthOf(section) <= roomOn(rail); }
    std::int64_t garments() const;
    /// So many of the product fill a rail.
    Units railfulOf(SkuId sku) const { return length_ / (*widths_)[sku]; }

    /// Throws std::logic_error if it does not fit.
    void hang(const Section& section, const RailPlace& place);
    void append(const Section& section, RailId rail) { hang(section, {rail, sections_[rail].size()}); }
    Section takeOff(RailId rail, std::size_t index);
    void clear();
    /// A section that is left empty goes. None is fresh afterwards.
    template <class CountOf>
    void recount(const CountOf& next) {
        for (const RailId rail : ids()) {
            used_[rail] = 0;
            for (Section& section : sections_[rail]) {
                section = {section.sku, next(section)};
                used_[rail] += widthOf(section);
            }
            std::erase_if(sections_[rail], [](const Section& section) { return section.count == 0; });
        }
    }

    bool operator==(const Rails&) const = default;

private:
    const IdVector<SkuId, Millimetres>* widths_;
    Millimetres length_;
    IdVector<RailId, std::vector<Section>> sections_;
    IdVector<RailId, Millimetres> used_;
};

/// A section at its place for the day.
struct Hanging {
    Section section;
    RailId rail{};
    int lane = 0;
    /// Its two ends, as RailSpot::out.
    Millimetres from = 0;
    Millimetres to = 0;
};

/// Rail by rail, from the middle aisle outwards.
void layOut(const Rails& rails, const RailFloor& floor, std::vector<Hanging>& hangings);
std::vector<Hanging> layOut(const Rails& rails, const RailFloor& floor);

} // namespace reslot
