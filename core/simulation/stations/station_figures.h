#pragma once

#include "core/base/ids.h"
#include "core/base/units.h"

#include <array>
#include <string_view>

namespace reslot {

enum class StationFigure : std::uint8_t {
    OnFace,
    PickArea,
    Reshuffled,
    OrderService,
    WorkerTime,
    BatchService,
    BatchReshuffle,
    Cycle,
    Response,
    Finished
};

struct StationFigureName {
    StationFigure figure;
    std::string_view key;
    std::string_view label;
    std::string_view unit;
};

inline constexpr std::array<StationFigureName, 10> stationFigureNames{
    {{StationFigure::OnFace, "products_on_face", "Products on a face", ""},
     {StationFigure::PickArea, "pick_area_m", "Length of a face", "m"},
     {StationFigure::Reshuffled, "products_reshuffled", "Bins per restocking", ""},
     {StationFigure::OrderService, "order_service_s", "Picking an order", "s"},
     {StationFigure::WorkerTime, "worker_s_per_order", "Worker time per order", "s"},
     {StationFigure::BatchService, "batch_service_s", "Picking a batch", "s"},
     {StationFigure::BatchReshuffle, "batch_reshuffle_s", "Restocking", "s"},
     {StationFigure::Cycle, "batch_cycle_s", "A batch's cycle", "s"},
     {StationFigure::Response, "response_s", "Response", "s"},
     {StationFigure::Finished, "orders_finished", "Orders finished", ""}}};

/// Means, but for the orders finished. What does not apply is 0.
struct StationFigures {
    std::array<double, stationFigureNames.size()> values{};

    double& operator[](StationFigure figure) { return values.at(indexOf(figure)); }
    double operator[](StationFigure figure) const { return values.at(indexOf(figure)); }
};

} // namespace reslot
