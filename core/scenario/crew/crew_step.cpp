#include "core/scenario/crew/crew_step.h"

#include "core/scenario/setup.h"

namespace reslot {

std::string Address::code(const Setup& setup) const {
    switch (kind) {
    case Kind::PickSlot:
        return setup.floor->codeOf(slot);
    case Kind::ReserveLocation:
        return setup.reserve.locations()[reserve].code;
    case Kind::Trolley:
        return std::string(stagingCode);
    case Kind::SomeReserve:
        return std::string(reserveCode);
    case Kind::NoSlot:
        return std::string(noSlotCode);
    case Kind::NoStock:
        return std::string(noStockCode);
    case Kind::Receiving:
        return std::string(receivingCode);
    }
    return {};
}

void carryOut(const CrewStep& step, Stock& stock) {
    if (step.task != CrewStep::Task::Rest) {
        carryOut(std::array{StockMove{step.move.sku, step.from.isTrolley() ? noSlot : step.move.from,
                                      step.to.isTrolley() ? noSlot : step.move.to}},
                 stock);
    }
}

} // namespace reslot
