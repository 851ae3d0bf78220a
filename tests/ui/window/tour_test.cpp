#include "tests/support/suite.h"
#include "tests/ui/window/tour.h"
#include "ui/kit/theme/colours.h"

#include <QAbstractSpinBox>
#include <QAccessible>
#include <QDir>
#include <QGraphicsTextItem>
#include <QGraphicsView>
#include <QLabel>
#include <QPushButton>
#include <QTabBar>
#include <QTableView>

namespace reslot::test {

class TourTest : public QObject {
    Q_OBJECT

    static QStringList cutShortIn(const QWidget& window) {
        QStringList texts;
        for (const QLabel* label : window.findChildren<QLabel*>()) {
            if (label->isVisible() && !label->wordWrap() &&
                label->fontMetrics().size(Qt::TextShowMnemonic, label->text()).width() >
                    label->contentsRect().width() + 1) {
                texts.append(label->text());
            }
        }
        for (const QPushButton* button : window.findChildren<QPushButton*>()) {
            if (button->isVisible() &&
                button->fontMetrics().horizontalAdvance(button->text()) > button->width()) {
                texts.append(button->text());
            }
        }
        return texts + shortenedAxesIn(window) + narrowCellsIn(window);
    }

    static QStringList shortenedAxesIn(const QWidget& window) {
        QStringList texts;
        for (const QGraphicsView* chart : window.findChildren<QGraphicsView*>()) {
            for (const QGraphicsItem* item : chart->items()) {
                const auto* label = qgraphicsitem_cast<const QGraphicsTextItem*>(item);
                if (chart->isVisible() && label != nullptr && label->isVisible() &&
                    label->toPlainText().endsWith("...")) {
                    texts.append(chart->parentWidget()->accessibleName() + ": " + label->toPlainText());
                }
            }
        }
        return texts;
    }

    /// The first of each table, in the rows that are on screen.
    static QStringList narrowCellsIn(const QWidget& window) {
        QStringList texts;
        for (const QTableView* table : window.findChildren<QTableView*>()) {
            QString first;
            for (int column = 0; table->isVisible() && column < table->model()->columnCount(); ++column) {
                for (int y = 2; y < table->viewport()->height() && !table->isColumnHidden(column); y += 10) {
                    const QModelIndex cell = table->model()->index(table->rowAt(y), column);
                    if (first.isEmpty() && cell.isValid() && table->columnSpan(cell.row(), column) == 1 &&
                        table->sizeHintForIndex(cell).width() > table->columnWidth(column) + 1) {
                        first = cell.data().toString();
                    }
                }
            }
            if (!first.isEmpty()) {
                texts.append(table->accessibleName() + ": " + first);
            }
        }
        return texts;
    }

    static QStringList namelessIn(const QWidget& window) {
        QStringList classes;
        for (QWidget* widget : window.findChildren<QWidget*>()) {
            // Tabs and spin boxes name their own parts.
            const bool isPart = qobject_cast<QAbstractSpinBox*>(widget->parent()) != nullptr ||
                                qobject_cast<QTabBar*>(widget) != nullptr;
            if (widget->isVisible() && (widget->focusPolicy() & Qt::TabFocus) != 0 &&
                widget->focusProxy() == nullptr && !isPart && widget->accessibleName().isEmpty() &&
                QAccessible::queryAccessibleInterface(widget)->text(QAccessible::Name).isEmpty()) {
                classes.append(widget->metaObject()->className());
            }
        }
        return classes;
    }

    static void savePictures(const QString& name, QWidget& window, const QDir& folder) {
        for (const auto& [theme, suffix] :
             {std::pair(ui::Theme::Dark, "-dark.png"), std::pair(ui::Theme::Light, "-light.png")}) {
            ui::applyTheme(theme);
            QTest::qWait(60);
            QVERIFY(window.grab().save(folder.filePath(name + suffix)));
        }
    }

private Q_SLOTS:
    /// With RESLOT_PICTURES it also saves each stop in that folder, light and dark.
    void allFitsASmallScreenAndHasAName() {
        WindowDriver app;
        const QSize screen = app.window.size();
        QStringList faults;
        tourTheWindow(app, [&](const QString& name, QWidget& window) {
            if (window.size().boundedTo(screen) != window.size()) {
                faults.append(
                    QStringLiteral("%1 needs %2 × %3").arg(name).arg(window.width()).arg(window.height()));
            }
            for (const QString& text : cutShortIn(window)) {
                faults.append(name + " cuts short: " + text);
            }
            for (const QString& kind : namelessIn(window)) {
                faults.append(name + " has a nameless " + kind);
            }
            app.window.resize(screen);
            if (qEnvironmentVariableIsSet("RESLOT_PICTURES")) {
                savePictures(name, window, qEnvironmentVariable("RESLOT_PICTURES"));
            }
        });
        for (const QString& fault : faults) {
            qWarning("%s", qPrintable(fault));
        }
        QCOMPARE(faults.size(), 0);
    }
};

RESLOT_SUITE(TourTest);

} // namespace reslot::test

#include "tour_test.moc"
