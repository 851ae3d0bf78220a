#pragma once

#include "core/project/studies/reproduction.h"

namespace reslot {

Reproduction reproduceStationsStudy(const ReproductionRequest& request);

} // namespace reslot
