#include "core/simulation/seasons/rails/rail_policy.h"

#include "core/simulation/seasons/common/season_settings.h"
#include "core/simulation/seasons/rails/layered_genetic.h"
#include "core/simulation/seasons/rails/rail_search.h"
#include "core/simulation/seasons/rails/static_policies.h"

namespace reslot {
namespace {

template <class Policy>
std::unique_ptr<RailPolicy> makeOnRails(const RailContext& context) {
    return std::make_unique<Policy>(context);
}

} // namespace

const std::vector<RailPolicyKind>& railPolicyKinds() {
    static const std::vector<RailPolicyKind> kinds{{RailMethod::Systematic, makeOnRails<SystematicPolicy>},
                                                   {RailMethod::ByDemand, makeOnRails<ByDemandPolicy>},
                                                   {RailMethod::Genetic, makeLayeredGenetic, true, true},
                                                   {RailMethod::Search, makeRailSearch, true}};
    return kinds;
}

} // namespace reslot
