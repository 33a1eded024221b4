// Each model while it sounds, beside STK's Shakers.

#include <stk/Shakers.h>

#include "block_timing.h"
#include "footsteps/friction_voice.h"
#include "footsteps/granular_voices.h"
#include "footsteps/struck_voices.h"
#include "report.h"

namespace footfall::bench {
namespace {

/// Ten times a second, so that each voice is always sounding.
constexpr int kBlocksPerBlow = 75;

void stk_shakers(benchmark::State& state) {
  constexpr int kBigRocks = 10;
  stk::Stk::setSampleRate(kTiming.sample_rate_hz);
  stk::Shakers shakers(kBigRocks);
  int block = 0;
  time_blocks(state, [&](std::span<float> out) {
    // It stops working once its energy is spent, which takes only 40 ms.
    if (block++ % 15 == 0) shakers.controlChange(2, 128.0);
    for (float& sample : out) sample = static_cast<float>(shakers.tick());
  });
}
BENCHMARK(stk_shakers);

/// A whole layer: its energy, its model and a filter of two sections.
template <typename Voice, typename Recipe>
void time_voice(benchmark::State& state, const Recipe& recipe, float slide = 0.0F) {
  const footsteps::Landing landing({}, 1.5e9F, footsteps::kOrdinaryMassKg);
  const footsteps::Setting setting{landing, landing};
  dsp::Random random;
  Voice voice(kTiming, random.seed());
  voice.set(recipe, {setting,
                     random,
                     {{dsp::Shape::kHighpass, 300.0F}, {dsp::Shape::kBandpass, 900.0F}},
                     1.0F,
                     1.0F});
  int block = 0;
  time_blocks(state, [&](std::span<float> out) {
    voice.render(
        {.heel = block++ % kBlocksPerBlow == 0 ? 1.0F : 0.0F, .slide = slide, .force = 1.0F}, out);
  });
}

footsteps::Body sixteen_modes() {
  footsteps::Body body;
  for (int mode = 1; mode <= 16; ++mode) body.modes.push_back({170.0F * mode, 0.1F, 12.0F});
  return body;
}

void particles(benchmark::State& state) {
  time_voice<footsteps::ParticlesVoice>(state, footsteps::ParticlesRecipe{{}, {2000.0F}, {0.001F}});
}
BENCHMARK(particles);

void impact(benchmark::State& state) {
  time_voice<footsteps::ImpactVoice>(state, footsteps::ImpactRecipe{sixteen_modes()});
}
BENCHMARK(impact);

void crumpling(benchmark::State& state) {
  time_voice<footsteps::CrumplingVoice>(state, footsteps::CrumplingRecipe{{}, {1500.0F}, {0.5F}},
                                        1.0F);
}
BENCHMARK(crumpling);

void friction(benchmark::State& state) {
  time_voice<footsteps::FrictionVoice>(state, footsteps::FrictionRecipe{.normal_force_n = 100.0F,
                                                                        .body = sixteen_modes(),
                                                                        .ramp_s = {0.4F},
                                                                        .ramp_m_per_s = {0.1F}});
}
BENCHMARK(friction);

void integrator(benchmark::State& state, models::Integrator method) {
  const models::HuntCrossley law = footsteps::Sole{}.law;
  time_blocks(state, [&](std::span<float> out) {
    models::Contact contact{0.0, 0.5};
    for (float& sample : out) {
      contact = integrate(method, law, 1.0 / 0.5, 1.0 / kTiming.sample_rate_hz, contact);
      sample = static_cast<float>(contact.force_n);
    }
  });
}
BENCHMARK_CAPTURE(integrator, am1, models::Integrator::kAdamsMoulton);
BENCHMARK_CAPTURE(integrator, verlet, models::Integrator::kVerlet);
BENCHMARK_CAPTURE(integrator, heun, models::Integrator::kHeun);
BENCHMARK_CAPTURE(integrator, rk4, models::Integrator::kRungeKutta);

const bool kModelsTable =
    declare({Topic::kModels,
             "Models",
             "Each is a whole layer with its filters, timed while it sounds. The speed, where that "
             "of STK's\n"
             "Shakers (Big Rocks) is 1, and the time of a block.",
             {{"A particle layer", "4×", beside("particles", "stk_shakers")},
              {"An impact on 16 modes", "", beside("impact", "stk_shakers")},
              {"Crumpling", "", beside("crumpling", "stk_shakers")},
              {"Friction on 16 modes", "", beside("friction", "stk_shakers")},
              {"A contact while it lasts, by Verlet's method", "", block_time("integrator/verlet")},
              {"By Heun's", "", block_time("integrator/heun")},
              {"By RK4", "", block_time("integrator/rk4")},
              {"By AM1", "", block_time("integrator/am1")}}});

}  // namespace
}  // namespace footfall::bench
