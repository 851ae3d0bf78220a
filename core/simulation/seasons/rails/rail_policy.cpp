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
    static const std::vector<RailPolicyKind> kinds{
        {{"ssa", "Systematic", "Sardha's SSA: each delivery goes to the first rail with room."},
         makeOnRails<SystematicPolicy>},
        {{"sad", "By demand",
          "Sardha's SAD: the higher a product's demand, the nearer it hangs. Nothing is reshuffled."},
         makeOnRails<ByDemandPolicy>},
        {{"dsa", "Genetic",
          "Sardha's DSA: by demand, with reshuffles that a genetic algorithm breeds on the whole year. It "
          "always knows future demand."},
         makeLayeredGenetic,
         true,
         true},
        {{"search", "Search",
          "Reslot's own: deliveries and reshuffles are chosen on the tours themselves, and a reshuffle must "
          "pay for its walk."},
         makeRailSearch,
         true}};
    return kinds;
}

std::vector<Choice> railPolicyChoices() {
    return choicesOf(railPolicyKinds());
}

} // namespace reslot
