#include "core/experiments/reproduction.h"

#include "core/experiments/mixed_slots_study.h"
#include "core/experiments/patterns_study.h"

namespace reslot {

const std::vector<Study>& studies() {
    static const std::vector<Study> all{
        {{"patterns", "Zhang, Wang and Pan (2019)", "Table 5 and the sweep of correlation."},
         {&setting::instances},
         reproducePatternsStudy},
        {{"mixed-slots", "Wan, Wang, Hu and Xie (2023)", "Tables II to VII, and the plans."},
         {},
         reproduceMixedSlotsStudy}};
    return all;
}

} // namespace reslot
