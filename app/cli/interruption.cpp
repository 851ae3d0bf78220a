#include "app/cli/interruption.h"

#include <atomic>
#include <csignal>

namespace reslot::cli {
namespace {

std::atomic<bool> interrupted = false;

void noteInterruption(int signal) {
    interrupted = true;
    std::signal(signal, SIG_DFL);
}

} // namespace

Interruption::Interruption()
    : previous_(std::signal(SIGINT, noteInterruption)), watcher_([this](const std::stop_token& done) {
          while (!done.stop_requested()) {
              if (interrupted.exchange(false)) {
                  source_.request_stop();
              }
              std::this_thread::sleep_for(std::chrono::milliseconds(10));
          }
      }) {}

Interruption::~Interruption() {
    std::signal(SIGINT, previous_);
}

} // namespace reslot::cli
