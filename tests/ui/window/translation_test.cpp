#include "core/base/errors.h"
#include "tests/support/fixtures.h"
#include "tests/support/own_export.h"
#include "tests/support/suite.h"
#include "tests/ui/window/tour.h"
#include "ui/kit/theme/language.h"

#include <QDir>
#include <QLibraryInfo>
#include <QMutex>
#include <QProcess>
#include <QTabBar>
#include <QTranslator>
#include <QXmlStreamReader>

#include <algorithm>

namespace reslot::test {

/// Translates as a file made from the collected texts would, by adding a mark, and notes what that would
/// lack.
class MarkingTranslator final : public QTranslator {
public:
    explicit MarkingTranslator(QSet<QString> collected) : collected_(std::move(collected)) {}

    bool isEmpty() const override { return false; }
    QString translate(const char* context, const char* text, const char* /*comment*/,
                      int /*count*/) const override {
        const QString key = context + QStringLiteral(": ") + text;
        const bool isQts = key.startsWith(u'Q') || key.startsWith("CloseButton");
        // A study's table also has labels that are put together of translated parts, or are a method's key.
        const bool needsNone = QString(text).contains(QRegularExpression("§|^[a-z_]+$|^[^a-z]*$"));
        if (!collected_.contains(key) && !isQts && !needsNone) {
            const QMutexLocker lock(&mutex_);
            uncollected_.insert(key);
        }
        return text + QStringLiteral("§");
    }
    QStringList uncollected() const { return uncollected_.values(); }

private:
    QSet<QString> collected_;
    mutable QMutex mutex_;
    mutable QSet<QString> uncollected_;
};

class TranslationTest : public QObject {
    Q_OBJECT

    static QString lrelease() { return QLibraryInfo::path(QLibraryInfo::BinariesPath) + "/lrelease"; }

    /// The words on its labels, buttons, tabs and lists, and in their tool tips.
    static QStringList wordsIn(const QWidget& window) {
        QStringList texts;
        for (const QWidget* widget : window.findChildren<QWidget*>()) {
            texts << widget->toolTip() << widget->accessibleName();
            const bool isUsersText = widget->objectName() == "scenarios";
            if (!isUsersText && (widget->inherits("QLabel") || widget->inherits("QAbstractButton"))) {
                texts << widget->property("text").toString();
            }
            std::ranges::transform(widget->actions(), std::back_inserter(texts), &QAction::text);
            const auto* tabs = qobject_cast<const QTabBar*>(widget);
            for (int tab = 0; tabs != nullptr && tab < tabs->count(); ++tab) {
                texts << tabs->tabText(tab);
            }
        }
        return texts;
    }

    /// Each as its context and its source.
    static QSet<QString> collectedTexts(const QString& path) {
        QFile file(path);
        file.open(QIODevice::ReadOnly);
        QSet<QString> texts;
        QString context;
        for (QXmlStreamReader xml(&file); !xml.atEnd();) {
            if (xml.readNext() == QXmlStreamReader::StartElement && xml.name() == u"name") {
                context = xml.readElementText();
            } else if (xml.isStartElement() && xml.name() == u"source") {
                texts.insert(context + ": " + xml.readElementText());
            }
        }
        return texts;
    }

private Q_SLOTS:
    void initTestCase() {
        if (!QFile::exists(lrelease())) {
            QSKIP("Qt's translation tools are not installed.");
        }
    }

    void allWordsCanBeTranslated() {
        const Scratch scratch;
        const QString collect = QString::fromUtf8(sourceFolder()) + "/resources/translations/collect";
        QCOMPARE(QProcess::execute(collect, {scratch.path("reslot_de.ts")}), 0);
        MarkingTranslator marker(collectedTexts(scratch.path("reslot_de.ts")));
        QCoreApplication::installTranslator(&marker);
        QStringList faults;
        {
            WindowDriver app;
            tourTheWindow(app, [&](const QString& /*name*/, const QWidget& window) {
                faults += wordsIn(window).filter(QRegularExpression("^[^§]*[a-z]{3}[^§]*$"));
            });
        }
        faults.removeDuplicates();
        faults.removeIf([](const QString& text) { return ownExport().contains(text.toUtf8()); });
        faults += marker.uncollected();
        for (const QString& fault : faults) {
            qWarning().noquote() << fault;
        }
        QVERIFY(faults.isEmpty());
    }

    void theEngineSpeaksFromATranslationInTheDataFolder() {
        const Scratch scratch;
        const QString source =
            scratch.write("reslot_de.ts", R"(<TS version="2.1" language="de"><context><name>Engine</name>
            <message><source>%1, row %2: %3</source><translation>Zeile %2 von %1: %3</translation></message>
            <message><source>{moves} moves</source><translation>{Umzüge} Umzüge</translation></message>
            <message numerus="yes"><source>%1 row(s)</source><translation>
                <numerusform>%1 Zeile</numerusform><numerusform>%1 Zeilen</numerusform></translation></message>
            </context></TS>)");
        QVERIFY(QDir(scratch.path()).mkpath("reslot/translations"));
        QCOMPARE(QProcess::execute(lrelease(), {"-silent", source, "-qm",
                                                scratch.path("reslot/translations/reslot_de.qm")}),
                 0);
        const auto restore = qScopeGuard([locale = QLocale(), folder = qgetenv("XDG_DATA_HOME")] {
            QLocale::setDefault(locale);
            qputenv("XDG_DATA_HOME", folder);
            qDeleteAll(qApp->findChildren<QTranslator*>());
        });
        qputenv("XDG_DATA_HOME", scratch.path().toLocal8Bit());
        QLocale::setDefault(QLocale(QLocale::German));
        ui::loadTranslation();

        QCOMPARE(rowError("50%3.csv", 7, "leer").what(), "Zeile 7 von 50%3.csv: leer");
        QCOMPARE(counted(1, "row"), "1 Zeile");
        QCOMPARE(counted(1200, "row"), "1.200 Zeilen");
        QCOMPARE(say("%1 of %2", 0.75, counted(2, "order")), "0,75 of 2 orders");
        QCOMPARE(translateWithBraces("{moves} moves"), "{moves} moves");
    }
};

RESLOT_SUITE(TranslationTest);

} // namespace reslot::test

#include "translation_test.moc"
