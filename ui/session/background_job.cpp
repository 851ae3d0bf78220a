#include "ui/session/background_job.h"

#include "core/base/errors.h"

namespace reslot::ui {

void BackgroundJob::Context::post(std::function<void()> action) const {
    const auto unlessCancelled = [stop = stop_, action = std::move(action)] {
        if (!stop.stop_requested()) {
            action();
        }
    };
    QMetaObject::invokeMethod(&receiver_, unlessCancelled, Qt::QueuedConnection);
}

void BackgroundJob::start(std::function<void(const Context&)> work, Failure onFailure) {
    worker_.start(
        [this, work = std::move(work), onFailure = std::move(onFailure)](const std::stop_token& stop) {
            const Context context(*this, stop);
            try {
                work(context);
            } catch (const Cancelled&) {
                throw;
            } catch (const std::exception&) {
                context.post([onFailure, thrown = std::current_exception()] {
                    try {
                        std::rethrow_exception(thrown);
                    } catch (const std::exception& error) {
                        onFailure(error);
                    }
                });
            }
        });
}

} // namespace reslot::ui
