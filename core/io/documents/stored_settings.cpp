#include "core/io/documents/stored_settings.h"

#include "core/io/documents/json.h"
#include "core/io/files/files.h"

namespace reslot {
namespace {

// These are records of released formats. Nothing is ever added to them.
constexpr std::string_view keysOfRunsVersion1 =
    "aisle_bays aisle_gaps aisle_pitch aisles arrival_seconds arrivals baseline_batching baseline_routing "
    "batch batching bay_width bays bin_height bin_length blocked blocks break_minutes buffer_totes "
    "carry_limit cart_orders cart_skus cart_units class_zones code_pattern compare_solvers conveyor_speed "
    "coordinate_scale coordinates correlation correlation_weight cross_aisle_widths cross_aisles_after "
    "crossover_chance day demand_in_units depot_aisle depot_cross_aisle depot_pull depot_seconds drift "
    "dsa_mutation dsa_patience dsa_population empty_pattern end_gap face_layers fill_every_slot "
    "fill_minutes foresight frequency_weight generations genes_per_move grip_seconds heavy_level "
    "heavy_weight hold_back horizon_days hourly_profile hourly_wage item_volume itemset_chance iterations "
    "keep_popular kept_products lead_waves left_rails level_seconds levels lift_speed line_seconds "
    "lookback machine_price machine_speed margin mean_lines method middle_aisle min_confidence "
    "min_support move_seconds moves_per_tour mutation_chance narrow_aisles obey_rules objective "
    "oldest_weight open_hours order_count order_interval order_model order_size order_sizes "
    "orders_per_day overlap pattern_support peak_orders period_days pick_seconds picker_speed pickers "
    "pinned policy popularity_weight popularity_window population products promotion_orders "
    "promotion_share promotions rack_columns racks_per_side rail_length rail_margin rail_pitch "
    "real_positions reorder_level replenish reshuffle_seconds response_hours response_of right_rails "
    "routing scale_as_printed season_data seconds seed shared_batches sheet_moves shift_hours shift_moves "
    "shift_start shifts sides size_shares skew skus_per_slot slot_volume slot_weight solver staffing_plan "
    "starting_slots starting_units station_days station_layout station_orders station_pickers "
    "station_products station_runs station_skew station_spacing stations stores swarm_generations "
    "swarm_size threads units_per_slot volume_weight walking_speed warmup warmup_days wave_minutes "
    "wave_orders zone_a zone_b ";
constexpr std::string_view furtherKeysOfScenarioVersion3 =
    "baseline_policy date_column date_order description_column encoding exclude location_column "
    "order_column quantity_column sheet sku_column table_form time_column ";

bool isListedInFull(const Setting& setting, StoredIn format) {
    static const QStringList ofRuns = toQt(keysOfRunsVersion1).split(u' ');
    static const QStringList ofScenarios = ofRuns + toQt(furtherKeysOfScenarioVersion3).split(u' ');
    return (format == StoredIn::Scenario ? ofScenarios : ofRuns).contains(toQt(setting.key));
}

} // namespace

QJsonObject toStoredJson(const Settings& settings, SettingList which, StoredIn format) {
    std::erase_if(which, [&](const Setting* one) {
        return settings.value(*one) == one->initial && !isListedInFull(*one, format);
    });
    return toJson(settings, which);
}

} // namespace reslot
