#pragma once

#include "core/methods/routing/route.h"
#include "core/model/floor/floor.h"

namespace reslot {

/// A routing rule on one floor, which must outlive it. It keeps working memory, so each thread needs its own.
class Router {
public:
    explicit Router(const Floor& floor) : floor_(floor) {}
    virtual ~Router() = default;
    Router(const Router&) = delete;
    Router& operator=(const Router&) = delete;

    /// Spots may repeat and come in any order. With none, nobody sets out.
    virtual Metres length(std::span<const SpotId> spots) = 0;
    virtual Route route(std::span<const SpotId> spots) = 0;
    /// For a rule that is too slow for a search: a faster one whose tours are nearly the same. Otherwise
    /// null.
    virtual std::unique_ptr<Router> quickTwin() const { return nullptr; }

    const Floor& floor() const { return floor_; }

private:
    const Floor& floor_;
};

/// The router's quick twin if it has one, and otherwise itself.
inline std::unique_ptr<Router> forSearching(std::unique_ptr<Router> router) {
    std::unique_ptr<Router> twin = router->quickTwin();
    return twin ? std::move(twin) : std::move(router);
}

} // namespace reslot
