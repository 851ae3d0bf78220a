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
    }

    void annealingLeadsThePatternsStudyAndMinimumDelayTrails() {
        const auto figures = quickFiguresOf("patterns");
        const auto saved = [&](const std::string& method) {
            return figures.at("saved_pct_" + method).measured;
        };
        QVERIFY(saved("mda") > 1);
        QVERIFY(saved("mda") < saved("mih") && saved("mih") < saved("annealing") &&
                saved("annealing") < saved("search"));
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
        QVERIFY(figures.at("objective_search").measured < figures.at("objective_igpso").measured);
    }
};

RESLOT_SUITE(StudiesTest);

} // namespace reslot::test

#include "studies_test.moc"
