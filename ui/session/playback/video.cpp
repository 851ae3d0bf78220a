#include "ui/session/playback/video.h"

#include "core/io/files/files.h"
#include "ui/kit/theme/colours.h"
#include "ui/kit/theme/format.h"
#include "ui/kit/theme/typeface.h"
#include "ui/kit/widgets/file_dialogs.h"
#include "ui/kit/widgets/table_saving.h"

#include <QComboBox>
#include <QCoreApplication>
#include <QDialog>
#include <QDialogButtonBox>
#include <QDir>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>
#include <QPainter>
#include <QPointer>
#include <QProcess>
#include <QProgressDialog>
#include <QScopeGuard>
#include <QSpinBox>
#include <QStandardPaths>
#include <QTemporaryDir>

namespace reslot::ui {
namespace {

constexpr int framesPerSecond = 25;
constexpr auto keptProperty = "isKeptInVideos";

QString ffmpegPath() {
    return QStandardPaths::findExecutable("ffmpeg");
}

/// While it lives, nothing that is only there to be clicked is in the picture.
class ControlsHidden {
public:
    explicit ControlsHidden(QWidget& page) : focus_(page.focusWidget()) {
        for (QWidget* widget : page.findChildren<QWidget*>()) {
            const bool isControl =
                widget->inherits("QAbstractButton") || widget->inherits("QComboBox") ||
                widget->inherits("reslot::ui::FloorTools") || widget->inherits("reslot::ui::TransportBar") ||
                widget->inherits("reslot::ui::PinnedSettings") || widget->objectName() == "inspector";
            if (isControl && !widget->property(keptProperty).toBool() && widget->isVisibleTo(&page)) {
                hidden_.emplace_back(widget)->hide();
            }
        }
        QCoreApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
    }
    ~ControlsHidden() {
        hidden_.removeAll(nullptr);
        std::ranges::for_each(hidden_, [](QWidget* widget) { widget->show(); });
        if (focus_ != nullptr) {
            focus_->setFocus();
        }
    }
    Q_DISABLE_COPY_MOVE(ControlsHidden)

private:
    QPointer<QWidget> focus_;
    QList<QPointer<QWidget>> hidden_;
};

/// Takes frames one by one, and is told when there are no more.
class Film {
public:
    Film(const QString& path, QSize size) : path_(path), size_(size) {
        if (ffmpegPath().isEmpty()) {
            const QString stem =
                QFileInfo(path).absoluteDir().filePath(QFileInfo(path).completeBaseName() + "-frames");
            path_ = stem;
            for (int number = 2; QFileInfo::exists(path_); ++number) {
                path_ = stem + QString::number(number);
            }
            require(QDir().mkdir(path_), Player::tr("the folder cannot be made"));
            return;
        }
        output_.emplace(path);
        encoded_ = scratch_.filePath("video." + QFileInfo(path).suffix());
        encoder_.start(ffmpegPath(),
                       {"-loglevel", "error", "-f", "rawvideo", "-pixel_format", "rgba", "-video_size",
                        QStringLiteral("%1x%2").arg(size.width()).arg(size.height()), "-framerate",
                        QString::number(framesPerSecond), "-i", "-", "-pix_fmt", "yuv420p", encoded_});
        require(encoder_.waitForStarted(), encoder_.errorString());
    }

    void add(const QImage& picture) {
        const QImage frame = picture.copy(QRect(QPoint(), size_)).convertToFormat(QImage::Format_RGBA8888);
        if (!output_) {
            return require(frame.save(QDir(path_).filePath(
                               QStringLiteral("%1.png").arg(++frames_, 5, 10, QLatin1Char('0')))),
                           Player::tr("a picture cannot be saved"));
        }
        encoder_.write(reinterpret_cast<const char*>(frame.constBits()), frame.sizeInBytes());
        while (encoder_.bytesToWrite() > 0) {
            const bool isTaken = encoder_.waitForBytesWritten();
            require(isTaken, "ffmpeg: " + QString::fromLocal8Bit(isTaken ? QByteArray()
                                                                         : encoder_.readAllStandardError())
                                              .trimmed());
        }
    }

    QString finish() {
        if (output_) {
            encoder_.closeWriteChannel();
            const bool isDone = encoder_.waitForFinished(-1) &&
                                encoder_.exitStatus() == QProcess::NormalExit && encoder_.exitCode() == 0;
            require(isDone, "ffmpeg: " + QString::fromLocal8Bit(encoder_.readAllStandardError()).trimmed());
            output_->copyFrom(encoded_);
            output_->commit();
        }
        return path_;
    }

private:
    void require(bool holds, const QString& otherwise) const {
        if (!holds) {
            throw std::runtime_error(
                Player::tr("%1 could not be written: %2.").arg(path_, otherwise).toStdString());
        }
    }

    QString path_;
    QSize size_;
    int frames_ = 0;
    /// These four are for a video. A file that is there stays as it is until the new one is whole.
    std::optional<OutputFile> output_;
    QTemporaryDir scratch_;
    QString encoded_;
    QProcess encoder_;
};

/// The widget between a band that says what it shows and when, and any caption.
QImage titledFrame(QWidget& widget, const Player& player, const VideoForm& form) {
    const Colours& colours = Colours::of(widget.palette());
    const QString mark = exportMarkOf(widget).isEmpty() ? QString() : Player::tr("Generated orders") + " · ";
    const QRect band(0, 0, widget.width(), 5 * widget.fontMetrics().height() / 2);
    const QFont captionFont = styled(widget.font(), TextStyle::Lead);
    constexpr int wrapped = Qt::AlignCenter | Qt::TextWordWrap;
    const int captionHeight = form.caption.isEmpty()
                                  ? 0
                                  : QFontMetrics(captionFont)
                                            .boundingRect(band.adjusted(20, 0, -20, 0), wrapped, form.caption)
                                            .height() +
                                        20;
    const QSizeF whole = widget.size() + QSize(0, band.height() + captionHeight);
    const QSize size = form.lines > 0 ? QSize(form.lines * 16 / 9, form.lines)
                                      : (whole * widget.devicePixelRatioF()).toSize();
    const double scale = std::min(size.width() / whole.width(), size.height() / whole.height());
    // It is drawn at that scale, and not enlarged afterwards, so text stays sharp. But Qt draws at no scale
    // below 1.
    QImage frame(size / std::min(scale, 1.0), QImage::Format_RGB32);
    frame.setDevicePixelRatio(std::max(scale, 1.0));
    frame.fill(widget.palette().color(QPalette::Window));
    QPainter painter(&frame);
    const QSizeF spare = (QSizeF(size) / scale - whole) / 2;
    const QPoint corner = QPointF(spare.width(), spare.height()).toPoint();
    widget.render(&painter, corner + QPoint(0, band.height()));
    painter.translate(corner);
    painter.setFont(captionFont);
    painter.setPen(colours.ink);
    painter.drawText(QRect(20, band.height() + widget.height(), widget.width() - 40, captionHeight), wrapped,
                     form.caption);
    const QRect words = band.adjusted(10, 0, -10, 0);
    painter.setFont(widget.font());
    painter.setPen(colours.faintInk);
    painter.drawText(words, Qt::AlignRight | Qt::AlignVCenter, mark + player.describe(player.step()));
    painter.setFont(styled(widget.font(), TextStyle::Lead));
    painter.setPen(colours.ink);
    const QString title =
        widget.window()->windowTitle().chopped(widget.window()->windowTitle().endsWith("[*]") ? 3 : 0);
    painter.drawText(words, Qt::AlignVCenter,
                     painter.fontMetrics().elidedText(title, Qt::ElideRight, words.width() / 2));
    painter.end();
    return frame.scaled(size, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
}

std::optional<VideoForm> askForForm(QWidget& parent, const QString& title, const QString& suggestedCaption) {
    QDialog dialog(&parent);
    dialog.setWindowTitle(title);
    dialog.setMinimumWidth(parent.fontMetrics().horizontalAdvance(u'0') * 64);
    auto* seconds = new QSpinBox;
    seconds->setRange(1, 600);
    seconds->setValue(10);
    auto* size = new QComboBox;
    size->addItem(Player::tr("720p (1280 × 720)"), 720);
    size->addItem(Player::tr("1080p (1920 × 1080)"), 1080);
    auto* caption = new QLineEdit(suggestedCaption);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    auto* form = new QFormLayout(&dialog);
    form->addRow(new QLabel(Player::tr("It starts at the playhead, and plays at the speed that is set.")));
    form->addRow(Player::tr("&Length in seconds"), seconds);
    form->addRow(Player::tr("&Size"), size);
    form->addRow(Player::tr("&Caption"), caption);
    form->addRow(buttons);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    if (dialog.exec() != QDialog::Accepted) {
        return std::nullopt;
    }
    return VideoForm{static_cast<double>(seconds->value()), size->currentData().toInt(), caption->text()};
}

} // namespace

void keepInVideos(QWidget& control) {
    control.setProperty(keptProperty, true);
}

QString recordVideo(QWidget& widget, Player& player, const QString& path, const VideoForm& form,
                    const std::function<bool(int, int)>& goOn) {
    player.setPlaying(false);
    const ControlsHidden uncluttered(widget);
    player.setRecording(true);
    const auto stopRecording = qScopeGuard([&player] { player.setRecording(false); });
    const QSize size = titledFrame(widget, player, form).size();
    Film film(path, {size.width() / 2 * 2, size.height() / 2 * 2}); // Encoders need even sides.
    const int frames = std::max(qRound(form.length.value() * framesPerSecond), 1);
    for (int done = 1; film.add(titledFrame(widget, player, form)),
             done < frames && !player.isAtEnd() && (!goOn || goOn(done, frames));
         ++done) {
        player.advance(1.0 / framesPerSecond);
        QCoreApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
    }
    return film.finish();
}

void askAndRecordVideo(QWidget& widget, Player& player, const QString& caption) {
    player.setPlaying(false);
    const QString title = Player::tr("Export a video");
    const std::optional<VideoForm> form = askForForm(widget, title, caption);
    if (!form) {
        return;
    }
    askAndSave(widget, title, "reslot.mp4", {Player::tr("Video (*.mp4)"), Player::tr("Web video (*.webm)")},
               [&, form = *form](const QString& path) {
                   QProgressDialog progress(Player::tr("Recording"), Player::tr("End here"), 0, 0, &widget);
                   progress.setWindowModality(Qt::WindowModal);
                   progress.setMinimumDuration(0);
                   const QString written = recordVideo(widget, player, path, form, [&](int done, int frames) {
                       progress.setMaximum(frames);
                       progress.setValue(done);
                       return !progress.wasCanceled();
                   });
                   progress.reset();
                   if (written != path) {
                       QMessageBox note(
                           QMessageBox::Information, title,
                           Player::tr("ffmpeg is not installed, so the frames are numbered pictures in %1.")
                               .arg(QDir::toNativeSeparators(written)),
                           QMessageBox::Ok, &widget);
                       note.setTextFormat(Qt::PlainText);
                       note.exec();
                   }
               });
}

} // namespace reslot::ui
