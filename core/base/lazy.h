#pragma once

#include <memory>
#include <mutex>

namespace reslot {

/// A value that is worked out when it is first asked for, on whichever thread that is. Copies share it.
template <class Value>
class Lazy {
public:
    template <class Make>
    const Value& get(const Make& make) const {
        std::call_once(shared_->once, [&] { shared_->value = std::make_unique<const Value>(make()); });
        return *shared_->value;
    }

private:
    struct Shared {
        std::once_flag once;
        std::unique_ptr<const Value> value;
    };

    std::shared_ptr<Shared> shared_ = std::make_shared<Shared>();
};

} // namespace reslot
