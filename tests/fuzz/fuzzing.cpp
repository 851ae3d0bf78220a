#include "tests/fuzz/fuzzing.h"

#include "core/io/import/item_reader.h"
#include "core/io/import/location_reader.h"
#include "core/io/import/order_reader.h"
#include "core/io/import/slot_reader.h"
#include "core/model/floor_inference/inferred_building.h"
#include "core/model/floor_inference/inferred_floor.h"

namespace reslot::fuzz {

void readAsEveryTable(const QByteArray& bytes) {
    // A reader uses up its table, so each gets one of its own.
    const auto attempt = [&](Expect expect, const auto& read) {
        Table table(InputFile(bytes, "input"), {}, expect);
        try {
            read(table);
        } catch (const InputError&) {
            // The next reader may still take it.
        }
    };
    attempt(Expect::Skus, [](Table& table) { readItems(table, "input"); });
    attempt(Expect::Anything, [](Table& table) { readSlots(table, "input"); });
    attempt(Expect::Anything, [](Table& table) {
        const std::shared_ptr<const LocationList> list = readLocations(table, "input");
        if (!inferBuilding(*list, {})) {
            inferFloor(*list, {});
        }
    });
    attempt(Expect::Anything, [](Table& table) { readOrders(table, "input"); });
}

} // namespace reslot::fuzz

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer chooses the name.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    try {
        reslot::fuzz::readInput({reinterpret_cast<const char*>(data), static_cast<qsizetype>(size)});
    } catch (const reslot::InputError&) {
        // A refusal is the right answer to most inputs.
    }
    return 0;
}
