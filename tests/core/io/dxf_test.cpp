#include "core/io/drawing/dxf.h"
#include "core/io/files/files.h"
#include "tests/support/made_up_lists.h"
#include "tests/support/suite.h"

namespace reslot::test {

class DxfTest : public QObject {
    Q_OBJECT

    static LineDrawing drawingOf(const QString& entities, const QString& before = {},
                                 const std::vector<std::string>& layers = {}) {
        return readDxf(dxfOf(before + "0 SECTION 2 ENTITIES " + entities + " 0 ENDSEC 0 EOF"), "plan.dxf",
                       layers);
    }

    static QString extentOf(const LineDrawing& drawing) {
        const auto rounded = [](Metres length) { return std::round(length.value() * 10) / 10 + 0.0; };
        const Bounds all = drawing.bounds();
        return QString::asprintf("%g %g %g %g", rounded(all.low.x), rounded(all.low.y), rounded(all.high.x),
                                 rounded(all.high.y));
    }

private Q_SLOTS:
    void eachEntityHasItsExtent_data() {
        QTest::addColumn<QString>("entities");
        QTest::addColumn<QString>("extent");
        QTest::newRow("invisible") << "0 LINE 10 0 20 0 11 5 21 1 0 LINE 60 1 10 0 20 0 11 90 21 90"
                                   << "0 0 5 1";
        QTest::newRow("solid") << "0 SOLID 10 1 20 1 11 4 21 1 12 1 22 3 13 4 23 3"
                               << "1 1 4 3";
        QTest::newRow("face") << "0 3DFACE 10 2 20 2 11 7 21 2 12 7 22 5 13 2 23 5"
                              << "2 2 7 5";
        QTest::newRow("spline by fit points") << "0 SPLINE 71 3 74 3 11 0 21 0 11 5 21 4 11 10 21 0"
                                              << "0 0 10 4";
        // A parabola rises half as high as its middle control point.
        QTest::newRow("spline by control points")
            << "0 SPLINE 71 2 40 0 40 0 40 0 40 1 40 1 40 1 10 0 20 0 10 5 20 8 10 10 20 0"
            << "0 0 10 4";
        QTest::newRow("mirrored half ellipse")
            << "0 ELLIPSE 10 0 20 0 11 6 21 0 230 -1 40 0.5 41 0 42 3.14159265"
            << "-6 -3 6 0";
        QTest::newRow("mesh of faces") << "0 POLYLINE 70 64 0 VERTEX 10 20 20 30 70 192 0 VERTEX 10 24 20 30 "
                                          "70 192 0 VERTEX 10 24 20 32 70 192 "
                                          "0 VERTEX 10 0 20 0 70 128 71 1 72 2 73 3 0 SEQEND"
                                       << "20 30 24 32";
        QTest::newRow("wall of two lines")
            << "0 MLINE 72 2 73 2 10 0 20 0 11 0 21 0 12 1 22 0 13 0 23 1 74 2 41 0.2 41 0 75 0 74 2 41 -0.2 "
               "41 0 75 0 "
               "11 8 21 0 12 1 22 0 13 0 23 1 74 2 41 0.2 41 0 75 0 74 2 41 -0.2 41 0 75 0"
            << "0 -0.2 8 0.2";
    }

    void eachEntityHasItsExtent() {
        QFETCH(const QString, entities);
        QTEST(extentOf(drawingOf(entities)), "extent");
    }

    void aBlockIsFoundInAnyLetterCase() {
        QCOMPARE(extentOf(drawingOf(
                     "0 INSERT 2 RACK 10 5 20 5",
                     "0 SECTION 2 BLOCKS 0 BLOCK 2 Rack 0 LINE 10 0 20 0 11 2 21 1 0 ENDBLK 0 ENDSEC ")),
                 "5 5 7 6");
    }

    void layersAreAsTheFileHasThemUnlessChosen() {
        const QString tables =
            "0 SECTION 2 TABLES 0 LAYER 2 Frozen 70 1 62 7 0 LAYER 2 Off 70 0 62 -7 0 ENDSEC ";
        const QString lines = "0 LINE 8 On 10 0 20 0 11 9 21 1 0 LINE 8 Frozen 10 0 20 0 11 1 21 20 0 LINE 8 "
                              "Off 10 0 20 0 11 30 21 1";
        QCOMPARE(extentOf(drawingOf(lines, tables)), "0 0 9 1");
        QCOMPARE(extentOf(drawingOf(lines, tables, {"On", "Frozen"})), "0 0 9 20");
        QCOMPARE(drawingOf(lines, tables).layers.size(), 3U);
    }

    void aUnitThatGivesNoBuildingIsDoubted() {
        const QString millimetres = "0 SECTION 2 HEADER 9 $INSUNITS 70 4 0 ENDSEC ";
        const LineDrawing tiny = drawingOf("0 LINE 10 0 20 0 11 55 21 30", millimetres);
        QCOMPARE(tiny.likeliestUnit(), 1);
        QVERIFY_HAS(toQt(tiny.doubtAboutUnit("plan.dxf").value()), "55.0 m");
        const LineDrawing hall = drawingOf("0 LINE 10 0 20 0 11 55000 21 30000", millimetres);
        QCOMPARE(hall.likeliestUnit(), 0.001);
        QVERIFY(!hall.doubtAboutUnit("plan.dxf"));
    }
};

RESLOT_SUITE(DxfTest);

} // namespace reslot::test

#include "dxf_test.moc"
