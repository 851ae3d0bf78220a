#include "core/methods/in_route/policies.h"

#include "core/methods/in_route/gain/gain_policy.h"
#include "core/methods/in_route/payback/payback_policy.h"

namespace reslot {
namespace {

class NoMoves final : public InRoutePolicy {
public:
    void observe(OrderLines /*picked*/) override {}
    TourPlan plan(const TourAhead& /*tour*/) override { return {}; }
};

PolicyKind noMovesKind() {
    return {Policy::NoMoves, {}, [](const PolicyContext&) -> std::unique_ptr<InRoutePolicy> {
                return std::make_unique<NoMoves>();
            }};
}

} // namespace

const std::vector<PolicyKind>& policyKinds() {
    static const std::vector<PolicyKind> kinds{noMovesKind(), gainKind(), paybackKind()};
    return kinds;
}

std::unique_ptr<InRoutePolicy> makePolicy(Policy policy, const PolicyContext& context) {
    return entryFor(policyKinds(), policy).make(context);
}

} // namespace reslot
