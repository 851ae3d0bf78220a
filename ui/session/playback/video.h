#pragma once

#include "ui/session/playback/player.h"

#include <QWidget>

#include <functional>

namespace reslot::ui {

/// Records so many seconds of the widget, from the playhead on and at the player's speed, or up to its end.
/// With ffmpeg that is a video at `path`. Without, it is numbered pictures in a new folder beside it.
///
/// `goOn` gets the frames done and their number, and returns false to end early. Returns what was written,
/// and throws std::runtime_error if that failed.
QString recordVideo(QWidget& widget, Player& player, const QString& path, Seconds length,
                    const std::function<bool(int, int)>& goOn = {});

/// Controls are left out of a video, but for those that are part of the picture too.
void keepInVideos(QWidget& control);

/// Asks how long and where, and shows the progress.
void askAndRecordVideo(QWidget& widget, Player& player);

} // namespace reslot::ui
