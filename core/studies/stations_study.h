#pragma once

#include "core/studies/reproduction.h"

namespace reslot {

Reproduction reproduceStationsStudy(const ReproductionRequest& request);

} // namespace reslot
