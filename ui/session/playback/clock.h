#pragma once

#include "ui/session/playback/player.h"

#include <functional>

namespace reslot::ui {

/// A player of plain time.
class Clock : public Player {
    Q_OBJECT

public:
    using Words = std::function<QString(Seconds)>;

    /// The time stays what it was, if it can.
    void setSpan(Seconds start, Seconds end, Seconds stepLength, Words words);
    Seconds time() const { return time_; }
    void seek(Seconds time);

    int stepCount() const override {
        return words_ ? static_cast<int>(std::ceil((end_ - start_) / stepLength_)) + 1 : 0;
    }
    int step() const override { return static_cast<int>((time_ - start_) / stepLength_ + 1e-9); }
    void seekStep(int step) override { seek(start_ + step * stepLength_); }
    void seekEnd() override { seek(end_); }
    QString describe(int step) const override { return words_(start_ + step * stepLength_); }
    bool isAtEnd() const override { return words_ && time_ >= end_; }
    void advance(Seconds elapsed) override;

private:
    Seconds start_ = 0;
    Seconds end_ = 0;
    Seconds stepLength_ = 1;
    Seconds time_ = 0;
    Words words_;
};

} // namespace reslot::ui
