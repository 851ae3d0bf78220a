#pragma once

#include "core/experiments/reproduction.h"

namespace reslot {

Reproduction reproduceStationsStudy(const ReproductionRequest& request);

} // namespace reslot
