#include "core/io/documents/examples.h"
#include "core/io/sample_site.h"
#include "core/simulation/waves/telling_waves.h"
#include "ui/kit/theme/colours.h"
#include "ui/kit/theme/language.h"
#include "ui/parts/floor/floor_canvas.h"
#include "ui/session/pages/page.h"
#include "ui/session/playback/video.h"
#include "ui/window/main_window.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QStandardPaths>
#include <QTimer>

#include <iostream>

namespace {

using reslot::ui::MainWindow;

int complain(const QString& reason, int status) {
    std::cerr << "reslot: " << reason.toStdString() << '\n';
    return status;
}

/// Qt aborts when it finds no display, even if it is only to print its help or draw a picture.
bool useOffscreenIfNoDisplay() {
#if defined(Q_OS_UNIX) && !defined(Q_OS_MACOS)
    if (qEnvironmentVariableIsEmpty("DISPLAY") && qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") &&
        qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM")) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
        return true;
    }
#endif
    return false;
}

/// The middle of the wave or, if it has a move, a moment at which that is on the cart.
void showTellingMoment(reslot::ui::Playback& playback, std::size_t wave) {
    playback.seek(wave);
    const reslot::Timeline& timeline = playback.timeline(reslot::ComparedRun::Policy);
    const auto handlings = timeline.handlings();
    const auto put = std::ranges::find(handlings, reslot::Handling::Kind::Put, &reslot::Handling::kind);
    playback.seek(wave, put == handlings.end() ? timeline.duration() / 2 : ((put - 1)->end + put->start) / 2);
}

void startShow(reslot::ui::Playback& playback, const QString& show) {
    if (show == "time-lapse") {
        playback.playTimeLapse();
    } else if (show == "difference") {
        playback.showDifference(reslot::ui::Playback::Showing::Played);
    } else if (show == "move") {
        playback.playAMove();
    } else if (show == "race") {
        playback.setRacing(true);
    }
}

/// Off screen. Returns the exit status, which is 0 once all has been worked out.
int settle(MainWindow& window, QSize size) {
    window.setFixedSize(size);
    window.setAttribute(Qt::WA_DontShowOnScreen);
    window.show();
    const auto fail = [](const QString& reason) { QApplication::exit(complain(reason, 2)); };
    QObject::connect(&window.document(), &reslot::ui::Document::refused, &window, fail);
    QObject::connect(&window.document(), &reslot::ui::Document::datesAreAmbiguous, &window,
                     [fail](const QStringList&, const QString& date) {
                         fail("The date " + date +
                              " could have the day or the month first. Open a scenario that says which.");
                     });
    QObject::connect(&window.run(), &reslot::ui::Run::failed, &window,
                     [](const QString& reason) { QApplication::exit(complain(reason, 1)); });
    for (const auto& [name, page] : window.pages().named) {
        QObject::connect(page, &reslot::ui::Page::failed, &window, fail);
    }
    QTimer poll;
    poll.callOnTimeout([&window] {
        if (window.document().setup() && !window.isBusy()) {
            QApplication::exit(0);
        }
    });
    poll.start(20);
    return QApplication::exec();
}

int recordView(MainWindow& window, const QCommandLineParser& parser) try {
    const double seconds = parser.value("video-seconds").toDouble();
    const QString size = parser.value("video-size");
    if (!QStringList{"", "720p", "1080p"}.contains(size)) {
        return complain("--video-size must be 720p or 1080p.", 2);
    }
    const reslot::ui::VideoForm form{seconds, size.section(u'p', 0, 0).toInt(),
                                     parser.isSet("caption") ? parser.value("caption") : window.lessonText()};
    reslot::ui::Player* player = window.currentPage().player();
    if (player == nullptr || !(seconds > 0 && seconds <= 600)) {
        return complain("--video needs a view that plays, and up to 600 seconds.", 2);
    }
    std::cout << recordVideo(window.currentPage(), *player, parser.value("video"), form).toStdString()
              << '\n';
    return 0;
} catch (const std::exception& error) {
    return complain(error.what(), 1);
}

int takeScreenshot(MainWindow& window, const QString& path, std::optional<std::size_t> wave) {
    if (reslot::ui::Player* player = window.currentPage().player()) {
        player->setPlaying(false);
    }
    if (const auto& trace = window.run().trace(); trace && trace->isComplete()) {
        if (wave >= trace->waveCount()) {
            return complain(QStringLiteral("--wave is past the last wave, %1.").arg(trace->waveCount()), 2);
        }
        const std::optional<std::size_t> move = reslot::tellingMove(*trace);
        showTellingMoment(window.playback(),
                          wave.value_or(move ? trace->waveOfMove(*move) : reslot::typicalLateWave(*trace)));
    }
    QApplication::processEvents();
    return window.grab().save(path) ? 0 : complain(path + " cannot be written.", 2);
}

int drawAndExit(MainWindow& window, const QCommandLineParser& parser, std::optional<std::size_t> wave) {
    const QSize asked(parser.value("size").section(u'x', 0, 0).toInt(),
                      parser.value("size").section(u'x', 1).toInt());
    if (asked.expandedTo({800, 500}).boundedTo({7680, 4320}) != asked) {
        return complain("--size must be from 800x500 to 7680x4320, as in 1366x768.", 2);
    }
    if (const int status = settle(window, asked); status != 0) {
        return status;
    }
    if (parser.isSet("present")) {
        const QSize size = window.size();
        window.setPresenting(true);
        window.showNormal(); // The picture keeps its size, whatever the screen's.
        window.resize(size);
        QApplication::processEvents();
    }
    if (parser.isSet("video") || parser.isSet("show")) {
        window.playback().seek(wave.value_or(0));
        startShow(window.playback(), parser.value("show"));
    }
    if (parser.isSet("video")) {
        return recordView(window, parser);
    }
    return takeScreenshot(window, parser.value("screenshot"),
                          parser.value("show") == "difference" && window.playback().isReady()
                              ? window.playback().wave()
                              : wave);
}

/// Unless a wave or a show is asked for, Watch begins with its opening.
void playOnceReady(MainWindow& window, std::optional<std::size_t> wave, const QString& show) {
    if (wave || !show.isEmpty()) {
        window.playback().seek(wave.value_or(0));
    }
    window.playback().setPlaying(window.currentPage().player() == &window.playback());

    const auto type = static_cast<Qt::ConnectionType>(Qt::QueuedConnection | Qt::SingleShotConnection);
    QObject::connect(
        &window.playback(), &reslot::ui::Playback::restarted, &window,
        [&window, show] { startShow(window.playback(), show); }, type);
}

QString viewAskedFor(const QCommandLineParser& parser) {
    const QHash<QString, QString> firstOfPlace{
        {"watch", "floor"}, {"improve", "summary"}, {"lab", "experiments"}};
    const QString asked = parser.value("view");
    // A video of staffing is that of its day.
    return asked == "staffing" && parser.isSet("video") ? "crew" : firstOfPlace.value(asked, asked);
}

void openWhatWasAskedFor(MainWindow& window, const QCommandLineParser& parser) {
    if (!parser.positionalArguments().isEmpty()) {
        window.files().open(parser.positionalArguments());
    } else {
        window.document().openExample(parser.isSet("example") ? parser.value("example")
                                                              : reslot::exampleNames().front());
    }
}

} // namespace

int main(int argc, char** argv) {
    const bool hasNoDisplay = useOffscreenIfNoDisplay();
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("Reslot");
    QApplication::setApplicationName("reslot");
    QApplication::setApplicationDisplayName("Reslot");
    QApplication::setDesktopFileName("org.reslot.Reslot");
    QApplication::setApplicationVersion(RESLOT_VERSION);

    reslot::ui::loadTranslation();
    reslot::ui::giveEngineQtsLanguage();

    QCommandLineParser parser;
    parser.setApplicationDescription(
        "Shows a warehouse where its stock should stand, and what moving it there is worth.");
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addPositionalArgument(
        "files",
        "A project, a scenario, or order files or folders with any slots, items, locations and layout.",
        "[FILE...]");
    parser.addOptions(
        {{"example", "Open a built-in scenario: " + reslot::namesOfAllExamples().join(", ") + ".", "NAME"},
         {"wave", "Start at this wave, counted from 1.", "N"},
         {"screenshot", "Draw the window when the run is over, save it and exit.", "FILE.png"},
         {"size", "The size of the window for a screenshot or a video.", "WxH", "1440x900"},
         {"view",
          "Open on a place, which is watch, improve or lab, or on a view: " +
              MainWindow::pageNames().join(", ") + ".",
          "NAME", "floor"},
         {"lesson", "Start a lesson: a file, or the name of a built-in one.", "NAME"},
         {"3d", "Show the floors in 3D."},
         {"show",
          "In Watch: a race, the difference in a typical wave, a time-lapse, or the story of one move.",
          "race|difference|time-lapse|move"},
         {"present", "Fill the screen, in large type."},
         {"video", "Record the view, save that and exit. Without ffmpeg it is numbered pictures.",
          "FILE.mp4"},
         {"video-seconds", "The video's length.", "N", "10"},
         {"video-size", "The video's size, if it is not to be that of the view.", "720p|1080p"},
         {"caption", "Words under the video's picture. In a lesson they are its text.", "TEXT"},
         {"dark", "Use the dark theme this time."}});
    if (!parser.parse(QApplication::arguments())) {
        return complain(parser.errorText(), 2);
    }
    parser.process(application);
    std::optional<std::size_t> wave;
    if (parser.isSet("wave")) {
        if (parser.value("wave").toInt() < 1) {
            return complain("--wave must be a whole number from 1.", 2);
        }
        wave = parser.value("wave").toInt() - 1;
    }

    if (!QStringList{"", "race", "difference", "time-lapse", "move"}.contains(parser.value("show"))) {
        return complain("--show must be one of: race, difference, time-lapse, move.", 2);
    }
    reslot::ui::applyTheme(reslot::ui::Theme::Light);
    MainWindow window(reslot::ui::makePages);
    const bool onlyDraws = parser.isSet("screenshot") || parser.isSet("video");
    if (!onlyDraws) {
        window.rememberAppearance();
    }
    if (parser.isSet("dark")) {
        reslot::ui::applyTheme(reslot::ui::Theme::Dark);
    }
    const QString view = viewAskedFor(parser);
    if (!MainWindow::pageNames().contains(view)) {
        return complain(
            "--view must be one of: watch, improve, lab, " + MainWindow::pageNames().join(", ") + ".", 2);
    }
    window.showPage(view);
    if (parser.isSet("view") || parser.isSet("wave") ||
        parser.isSet("video")) { // Files would otherwise choose the view that suits them.
        QObject::connect(
            &window.document(), &reslot::ui::Document::opened, &window, [&] { window.showPage(view); },
            Qt::SingleShotConnection);
    }
    const bool isInteractive = !onlyDraws && !hasNoDisplay;
    if (!isInteractive ||
        !window.guardWork(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) +
                          "/recovery")) {
        openWhatWasAskedFor(window, parser);
    }
    if (parser.isSet("view")) { // And so would an example.
        window.showPage(view);
    }
    if (parser.isSet("lesson")) {
        QObject::connect(
            &window.document(), &reslot::ui::Document::settled, &window,
            [&] { window.openLesson(parser.value("lesson")); }, Qt::SingleShotConnection);
    }
    if (parser.isSet("3d")) {
        for (const auto* floor : window.findChildren<reslot::ui::FloorCanvas*>()) {
            floor->viewport().setSolid(true);
        }
    }
    if (onlyDraws) {
        return drawAndExit(window, parser, wave);
    }
    if (hasNoDisplay) {
        return complain("There is no display. reslot-cli works without one.", 2);
    }
    playOnceReady(window, wave, parser.value("show"));
    window.show();
    window.setPresenting(parser.isSet("present"));
    return QApplication::exec();
}
