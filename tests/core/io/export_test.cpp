#include "core/io/documents/plan_file.h"
#include "core/io/export/move_sheet_file.h"
#include "core/io/import/slot_reader.h"
#include "core/io/open_files.h"
#include "core/io/text/csv_cell.h"
#include "core/io/workbook/zip_archive.h"
#include "core/simulation/plans/move_planning.h"
#include "tests/core/io/spelled_lists.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"

namespace reslot::test {

class ExportTest : public QObject {
    Q_OBJECT

    /// Codes that a spreadsheet would run or change, or that CSV or XML must escape.
    const QStringList codes_{"=1+1",    "+A",        "-2",  "@SUM(A1)", "0017", "1E5",     "a,b;c",
                             "7\" pot", "Café 商品", "'=B", "'C",       "<&>",  "_x0041_", "two\r\nlines"};
    Scratch scratch_;
    std::optional<MovePlan> moves_;

    static QString bay(qsizetype index) {
        return QStringLiteral("01-%1-L1").arg(index + 1, 2, 10, QChar(u'0'));
    }

    /// The SKUs start in bays 1, 2, 3 and so on, and each goes on to the next one's bay.
    QString slotsAfter() const {
        QStringList rows;
        for (qsizetype index = 0; index < codes_.size(); ++index) {
            rows.append(codes_[index] + '@' + bay((index + 1) % codes_.size()));
        }
        return rows.join(u' ');
    }

    QString exported(const QString& name,
                     void (&write)(const MovePlan&, const StopValue&, OutputFile&)) const {
        OutputFile file(scratch_.path(name));
        write(*moves_, moves_->curve.back(), file);
        return scratch_.path(name);
    }

    /// Of the first sheet, with nothing interpreted.
    static QList<QStringList> cellsOf(const QString& path) {
        TableFile file(InputFile(path, 1), {});
        const std::unique_ptr<Rows> rows = file.rows(file.ways().front());
        QList<QStringList> all;
        for (Cells cells; rows->next(cells);) {
            std::ranges::transform(cells, std::back_inserter(all.emplace_back()), toQt);
        }
        return all;
    }

private Q_SLOTS:
    void initTestCase() {
        QString orders = "order,sku,description,location\n";
        for (qsizetype index = 0; index < codes_.size(); ++index) {
            const QString cell = QString(codes_[index]).replace("\"", "\"\"").replace("'=", "''=");
            orders += QStringLiteral("%1,\"%2\",=A1,%3\n").arg(QString::number(index), cell, bay(index));
        }
        const PlanComparison comparison(
            prepare(openFiles({}, {scratch_.write("orders.csv", orders.toUtf8())}, {}).scenario));
        Plan plan = comparison.today().made.plan;
        std::rotate(plan.begin(), plan.begin() + 1, plan.end());
        moves_ = planMovesTo({plan}, comparison.sharedSetup());
    }

    void aPlanReadsBackUnchanged() {
        SlotList plan;
        for (const QString& code : codes_) {
            const std::string text = code.toStdString();
            plan.rows.push_back({plan.catalog.add(text, text), text});
        }
        OutputFile file(scratch_.path("plan.csv"));
        writePlan(plan, *moves_->setup, file);
        QCOMPARE(spelled(readSlots(scratch_.path("plan.csv"), {})->list), spelled(plan));
        QVERIFY(scratch_.read("plan.csv")
                    .startsWith("\xEF\xBB\xBFsku,location\n'=1+1,'=1+1\n'+A,'+A\n'-2,'-2\n'@SUM"));
    }

    void aWorkbookReadsBackAsTheSlotsAfterItsMoves() {
        QCOMPARE(spelled(readSlots(exported("moves.xlsx", writeSheetAsWorkbook), {})->list), slotsAfter());
    }

    void aCrewThatFollowsEitherFileEndsAtThePlan() {
        for (const QString& path :
             {exported("moves.csv", writeSheetAsCsv), exported("moves.xlsx", writeSheetAsWorkbook)}) {
            QMap<QString, QString> skuAt;
            for (qsizetype index = 0; index < codes_.size(); ++index) {
                skuAt[bay(index)] = codes_[index];
            }
            const QList<QStringList> rows = cellsOf(path);
            QCOMPARE(rows.front().join(u','), "step,sku,description,from,to,may_stop,walking_saved_pct");
            for (const QStringList& row : rows.mid(1)) {
                const QString sku =
                    path.endsWith(".csv") ? toQt(withoutFormulaGuard(row[1].toStdString())) : row[1];
                QCOMPARE(skuAt.take(row[3]), sku);
                QVERIFY(!skuAt.contains(row[4]));
                skuAt[row[4]] = sku;
                QCOMPARE(row.value(5), skuAt.contains("STAGING") ? "" : "yes");
            }
            for (qsizetype index = 0; index < codes_.size(); ++index) {
                QCOMPARE(skuAt[bay((index + 1) % codes_.size())], codes_[index]);
            }
        }
    }

    void noCellOfACsvSheetCanRunAsAFormula() {
        const QList<QStringList> rows = cellsOf(exported("moves.csv", writeSheetAsCsv));
        QCOMPARE(rows.size(), codes_.size() + 2);
        for (const QStringList& row : rows) {
            for (const QString& cell : row) {
                QVERIFY2(cell.isEmpty() || !QStringLiteral("=+-@").contains(cell[0]) ||
                             (&cell == &row.back() && cell.toDouble() < 0),
                         qPrintable(cell));
            }
        }
        QCOMPARE(toQt(csvCell("\t=A1")), "\"'\t=A1\"");
    }

    void aWorkbookHoldsNoFormula() {
        InputFile file(exported("moves.xlsx", writeSheetAsWorkbook), 1);
        ZipArchive archive(file.device());
        for (const char* sheet : {"1", "2", "3"}) {
            const QByteArray xml = archive.open(QStringLiteral("xl/worksheets/sheet%1.xml").arg(sheet))
                                       .value()
                                       .read(1 << 20)
                                       .value();
            QVERIFY(xml.contains(R"(t="s")"));
            QVERIFY(!xml.contains("<f>"));
            QVERIFY(!xml.contains("<f "));
        }
    }
};

RESLOT_SUITE(ExportTest);

} // namespace reslot::test

#include "export_test.moc"
