#include "core/project/studies/reproduction.h"
#include "tests/support/suite.h"

namespace reslot::test {

/// For each study, a figure or a ranking that a fault in its methods would upset.
class StudiesTest : public QObject {
    Q_OBJECT

    static std::map<std::string, ReproducedFigure> quickFiguresOf(std::string_view key) {
        ReproductionRequest request;
        request.quick = true;
        std::map<std::string, ReproducedFigure> figures;
        for (const ReproducedFigure& figure :
             std::ranges::find(studies(), key, &Study::key)->reproduce(request).figures) {
            figures[figure.id] = figure;
        }
        return figures;
    }

private Q_SLOTS:
    void aStudyOpensWithWhatWasReproducedAndHasWordsInItsLegends() {
        Reproduction result;
        result.figures = {{"a", "Table 1: near", "1", "igpso", 10, 10.9, 1},
                          {"b", "Table 2: far", "x", "igpso: hours", 10, 11.1},
                          {"c", "Table 2: far", "y", "ours", std::nullopt, 1}};
        result.words = {{"igpso", "The hybrid"}};
        QCOMPARE(QString::fromStdString(result.agreement()),
                 "Of 2 published figures, 1 are reproduced to within a tenth and 1 are not. Most are met in "
                 "'Table 1'. Half or more are missed in 'Table 2'.");
        QCOMPARE(result.linesOf({"Table 1: near", "", "", ""}).front().label, "The hybrid");
        QCOMPARE(result.tables().back().rows.front().at(1), "The hybrid: hours");
    }

    void theStationsModelGivesThePrintedTable() {
        const auto figures = quickFiguresOf("stations");
        for (const char* id :
             {"table3_pick_area_m_model", "table3_batch_service_s_model", "table3_orders_finished_model"}) {
            QVERIFY2(std::abs(figures.at(id).measured / figures.at(id).published.value_or(0) - 1) < 1e-3, id);
        }
    }

    void movesInRouteSaveMoreHoursOnSmallOrders() {
        const auto figures = quickFiguresOf("in-route");
        QVERIFY(figures.at("hours_saved_pct_gain_order_size_20").measured > 0);
        QVERIFY(figures.at("hours_saved_pct_gain_order_size_5").measured >
                figures.at("hours_saved_pct_gain_order_size_20").measured);
        QVERIFY(figures.at("walking_saved_pct_gain_zoned").measured <
                0.75 * figures.at("walking_saved_pct_gain").measured);
        for (const std::string start : {"", "_zoned"}) {
            QVERIFY(figures.at("hours_saved_payback" + start).measured >
                    figures.at("hours_saved_gain" + start).measured);
            QCOMPARE(figures.at("scenarios_losing_payback" + start).measured, 0.0);
        }
    }

    void aChartHasALineForEachColumnOfItsTable() {
        const Reproduction result{.figures = {{"", "drawn", "1", "a", 5, 4, 1},
                                              {"", "drawn", "1", "b", std::nullopt, 6, 1},
                                              {"", "other", "1", "a", 0, 0, 1},
                                              {"", "drawn", "2", "a", std::nullopt, 3, 2}},
                                  .charts = {},
                                  .notes = {}};
        using Points = std::vector<std::pair<double, double>>;
        const std::vector<ReproducedLine> lines = result.linesOf({"drawn", "", "", ""});
        QCOMPARE(lines.size(), 2U);
        QVERIFY((lines[0].measured == Points{{1, 4}, {2, 3}} && lines[0].published == Points{{1, 5}}));
        QVERIFY((lines[1].measured == Points{{1, 6}} && lines[1].published.empty()));
    }

    void annealingLeadsThePatternsStudyAndMinimumDelayTrails() {
        const auto figures = quickFiguresOf("patterns");
        const auto saved = [&](const std::string& method) {
            return figures.at("saved_pct_" + method).measured;
        };
        QVERIFY(saved("mda") > 1);
        QVERIFY(saved("mda") < saved("mih") && saved("mih") < saved("annealing") &&
                saved("annealing") < saved("search"));
        QVERIFY(saved("annealing_sets_support_40") > saved("annealing_no_run") + 2);
    }

    void theThesissKilometresComeOutOnlyByTheAislesEnds() {
        const auto figures = quickFiguresOf("periodic");
        const double printed = figures.at("total_km_ssa").published.value_or(0);
        QVERIFY(figures.at("total_km_ssa").measured < 0.5 * printed);
        QVERIFY(std::abs(figures.at("total_km_ssa_by_ends").measured / printed - 1) < 0.1);
        QVERIFY(figures.at("total_km_dsa_by_ends").measured < figures.at("total_km_sad_by_ends").measured);
    }

    void theHybridSwarmBeatsBothOfItsParents() {
        const auto figures = quickFiguresOf("mixed-slots");
        QVERIFY(figures.at("objective_igpso").measured <
                std::min(figures.at("objective_ga").measured, figures.at("objective_pso").measured));
        QVERIFY(figures.at("small_objective_igpso_250").measured <
                figures.at("small_objective_pso_250").measured);
        QVERIFY(figures.at("mean_response_before_3_typical").measured >
                figures.at("mean_response_before_9_typical").measured);
        QVERIFY(figures.at("objective_search").measured < figures.at("objective_igpso").measured);
    }
};

RESLOT_SUITE(StudiesTest);

} // namespace reslot::test

#include "studies_test.moc"
