#pragma once

#include "ui/session/playback/player.h"

#include <QWidget>

#include <functional>

namespace reslot::ui {

struct VideoForm {
    Seconds length = 10;
    /// 720 or 1080, of a picture that is 16 to 9. With 0 it has the widget's own size.
    int lines = 0;
    /// It stands under the picture all the while.
    QString caption = {};
};

/// Records the widget, from the playhead on and at the player's speed, or up to its end.
/// With ffmpeg that is a video at `path`. Without, it is numbered pictures in a new folder beside it.
///
/// `goOn` gets the frames done and their number, and returns false to end early. Returns what was written,
/// and throws std::runtime_error if that failed.
QString recordVideo(QWidget& widget, Player& player, const QString& path, const VideoForm& form,
                    const std::function<bool(int, int)>& goOn = {});

/// Controls are left out of a video, but for those that are part of the picture too.
void keepInVideos(QWidget& control);

/// Asks for its form and where to save it, and shows the progress. `caption` is a suggestion.
void askAndRecordVideo(QWidget& widget, Player& player, const QString& caption);

} // namespace reslot::ui
