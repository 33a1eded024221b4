#include "config/layer_reader.h"

#include "config/filter_reader.h"
#include "config/learnt_reader.h"
#include "config/water_reader.h"

namespace footfall::config {
namespace {

using dsp::Range;

constexpr Limits kDelayS{0.0, 2.0};
constexpr Limits kDecayS{5e-5, 5.0};
constexpr Limits kEventsPerS{0.1, 20000.0};
constexpr Limits kOctaves{-3.0, 3.0};
constexpr Limits kMassKg{1e-4, 1e5};

footsteps::Drive read_drive(const Table& table) {
  constexpr Limits kWeight{0.0, 100.0};
  return {table.number("heel", kWeight, 0.0F),     table.number("toe", kWeight, 0.0F),
          table.number("load", kWeight, 0.0F),     table.number("lift", kWeight, 0.0F),
          table.number("slide", kWeight, 0.0F),    table.number("crack", kWeight, 0.0F),
          table.range("delay_s", kDelayS, Range{})};
}

footsteps::Settling read_settling(const Table& table) {
  const footsteps::Settling usual;
  return {table.range("attack_s", kDelayS, usual.attack_s),
          table.range("decay_s", kDecayS, usual.decay_s),
          table.number("decay_by_force", kOctaves, usual.decay_by_force),
          table.number("thinning", kShare, usual.thinning),
          table.number("surging_db", {0.0, 12.0}, usual.surging_db)};
}

footsteps::Body read_body(const Table& table) {
  constexpr std::array kColumns{kAudibleHz, kDecayS, kGainDb};
  footsteps::Body body;
  const float mass_kg = table.number("mode_mass_kg", kMassKg, 20.0F);
  for (const std::vector<float>& row : table.rows("modes", kColumns)) {
    if (!body.modes.push_back({row[0], row[1], mass_kg, dsp::gain_from_db(row[2])})) {
      table.fail("modes", "may have at most " + std::to_string(dsp::kMaxModes) + " rows");
    }
  }
  body.unevenness_db = table.number("mode_unevenness_db", {0.0, 24.0}, body.unevenness_db);
  return body;
}

footsteps::ImpactRecipe read_impact(const Table& table) {
  constexpr std::array<std::string_view, 4> kIntegrators{"am1", "verlet", "heun", "rk4"};
  return {read_body(table),
          table.number("body_mass_kg", {0.0, kMassKg.high}, 0.0F),
          {.integrator = table.choice<models::Integrator>("integrator", kIntegrators,
                                                          models::Integrator::kVerlet),
           .click = table.number("click", {0.0, 100.0}, 0.0F)}};
}

footsteps::SoftImpactRecipe read_soft_impact(const Table& table) {
  footsteps::SoftImpactRecipe recipe{.attack_s = table.range("attack_s", kDelayS, Range{0.001F}),
                                     .decay_s = table.range("decay_s", kDecayS),
                                     .sustain = table.number("sustain", kShare, 0.0F),
                                     .hold_s = table.range("hold_s", kDelayS, Range{})};
  recipe.release_s = table.range("release_s", kDecayS, recipe.decay_s);
  recipe.body = read_body(table);
  return recipe;
}

footsteps::ParticlesRecipe read_particles(const Table& table) {
  return {read_settling(table), table.range("collisions_per_s", kEventsPerS),
          table.range("burst_decay_s", {kDecayS.low, 0.5}, Range{0.001F}),
          table.number("unevenness", kShare, 0.5F)};
}

footsteps::CrumplingRecipe read_crumpling(const Table& table) {
  const models::Crumpling::Parameters usual;
  return {read_settling(table),
          table.range("events_per_s", {kEventsPerS.low, 5000.0}),
          table.range("resistance", kShare, Range{usual.resistance}),
          {.energy_exponent = table.number("energy_exponent", {-4.0, -0.1}, usual.energy_exponent),
           .fragment_hz = table.range("fragment_hz", kAudibleHz),
           .fragment_q = table.number("fragment_q", {0.5, 300.0}, usual.fragment_q)}};
}

footsteps::FrictionRecipe read_friction(const Table& table) {
  constexpr Limits kCoefficient{0.01, 3.0};
  constexpr Limits kSpeed{1e-5, 10.0};
  const models::Friction::Parameters usual;
  return {read_settling(table),
          {table.number("mass_kg", {kMassKg.low, 10.0}, usual.mass_kg),
           table.number("spring_hz", {20.0, 3000.0}, usual.spring_hz),
           table.number("spring_q", {0.7, 200.0}, usual.spring_q),
           table.number("static_friction", kCoefficient, usual.static_friction),
           table.number("dynamic_friction", kCoefficient, usual.dynamic_friction),
           table.number("stribeck_m_per_s", kSpeed, usual.stribeck_m_per_s),
           table.number("roughness", {0.0, 2.0}, usual.roughness),
           table.number("roughness_beta", {0.0, 2.0}, usual.roughness_beta)},
          table.number("normal_force_n", {0.01, 2000.0}, 1.0F),
          read_body(table),
          table.range("ramp_s", kDelayS, Range{}),
          table.range("ramp_m_per_s", kSpeed, Range{0.01F})};
}

}  // namespace

footsteps::LayerRecipe read_layer(const Table& table, const TakesReader& read_takes) {
  enum class Model {
    kImpact,
    kSoftImpact,
    kParticles,
    kCrumpling,
    kFriction,
    kParametric,
    kRecorded,
    kBubbles,
    kSplash
  };
  constexpr std::array<std::string_view, 9> kModels{"impact",    "soft_impact", "particles",
                                                    "crumpling", "friction",    "parametric",
                                                    "recorded",  "bubbles",     "splash"};
  footsteps::LayerRecipe layer;
  const auto model = table.choice<Model>("model", kModels);
  if (model == Model::kImpact) layer.model = read_impact(table);
  if (model == Model::kSoftImpact) layer.model = read_soft_impact(table);
  if (model == Model::kParticles) layer.model = read_particles(table);
  if (model == Model::kCrumpling) layer.model = read_crumpling(table);
  if (model == Model::kFriction) layer.model = read_friction(table);
  if (model == Model::kParametric) layer.model = read_parametric(table);
  if (model == Model::kRecorded) layer.model = footsteps::RecordedRecipe{read_takes(table)};
  if (model == Model::kBubbles) layer.model = read_bubbles(table, read_settling(table));
  if (model == Model::kSplash) layer.model = read_splash(table);

  layer.gain_db = table.range("gain_db", kGainDb, Range{});
  layer.chance = table.number("chance", kShare, 1.0F);
  layer.drive = read_drive(table.table("drive"));
  layer.filters = read_filters(table);
  layer.pitch_spread_oct = table.number("pitch_spread_oct", {0.0, kOctaves.high}, 0.0F);
  layer.toe_pitch_oct = table.number("toe_pitch_oct", kOctaves, 0.0F);
  layer.brightening_oct = table.number("brightening_oct", {-1.0, 1.0}, 0.25F);
  layer.shoe = table.number("shoe", {-2.0, 2.0}, 0.0F);
  return layer;
}

}  // namespace footfall::config
