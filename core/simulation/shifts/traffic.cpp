#include "core/simulation/shifts/traffic.h"

#include <algorithm>
#include <utility>

namespace reslot {

Traffic::Ticket Traffic::book(const LaneVisit& visit, std::size_t post) {
    const auto ticket = static_cast<Ticket>(bookings_.size());
    Booking booking{visit.lane, post};
    std::vector<Use>& uses = lanes_[visit.lane].uses;
    const std::size_t earlier = uses.size();
    for (const Handling& handling : visit.handlings) {
        const bool isMove = handling.kind != Handling::Kind::Pick;
        for (const Use& use : std::span(uses).first(earlier)) {
            if (use.slot == handling.slot && (isMove || use.isMove)) {
                booking.after.push_back(use.ticket);
            }
        }
        uses.push_back({ticket, handling.slot, isMove});
    }
    bookings_.push_back(std::move(booking));
    return ticket;
}

bool Traffic::mayEnter(const Booking& booking) const {
    return (!(areAllNarrow_ || floor_.isNarrow(booking.lane)) || lanes_[booking.lane].inside == 0) &&
           std::ranges::all_of(booking.after, [this](Ticket earlier) { return bookings_[earlier].isOver; });
}

bool Traffic::tryToEnter(Ticket ticket) {
    LaneState& lane = lanes_[bookings_[ticket].lane];
    if (!mayEnter(bookings_[ticket])) {
        lane.queue.push_back(ticket);
        return false;
    }
    ++lane.inside;
    return true;
}

std::vector<std::size_t> Traffic::leave(Ticket ticket) {
    bookings_[ticket].isOver = true;
    LaneState& lane = lanes_[bookings_[ticket].lane];
    --lane.inside;
    std::erase_if(lane.uses, [ticket](const Use& use) { return use.ticket == ticket; });
    std::vector<std::size_t> entering;
    for (const Ticket waiting : std::exchange(lane.queue, {})) {
        if (tryToEnter(waiting)) {
            entering.push_back(bookings_[waiting].post);
        }
    }
    return entering;
}

} // namespace reslot
