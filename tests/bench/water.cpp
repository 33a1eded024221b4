// Bubbles and the particle splash.

#include "block_timing.h"
#include "footsteps/water_voices.h"
#include "report.h"

namespace footfall::bench {
namespace {

/// Each that dies is replaced at once, so their births are paid for too.
void bubbles_16(benchmark::State& state) {
  models::Bubbles bubbles(kTiming);
  dsp::Random random;
  time_blocks(state, [&](std::span<float> out) {
    while (bubbles.sounding() < 16) bubbles.add({.radius_m = random.logarithmic({0.001F, 0.006F})});
    bubbles.render(out);
  });
}
BENCHMARK(bubbles_16);

/// Whole layers in full basins: the fluid, its survey, the chirps and a filter. Each foot plunges
/// anew as soon as its water is calm.
void splash(benchmark::State& state, int feet) {
  const auto basins = std::make_unique<footsteps::Basins>(kTiming);
  const footsteps::Setting setting{.basins = basins.get()};
  dsp::Random random;
  std::vector<footsteps::SplashVoice> voices;
  for (int foot = 0; foot < feet; ++foot) {
    voices.emplace_back(kTiming, random.seed())
        .set({}, {setting, random, {{dsp::Shape::kHighpass, 200.0F}}, 1.0F, 1.0F});
  }
  time_blocks(state, [&](std::span<float> out) {
    basins->advance();
    for (footsteps::SplashVoice& voice : voices) {
      voice.render({.heel = voice.has_water() ? 0.0F : 1.0F}, out);
    }
  });
}
BENCHMARK_CAPTURE(splash, one_foot, 1);
BENCHMARK_CAPTURE(splash, every_basin, footsteps::Basins::kCount);

const bool kWaterTable =
    declare({Topic::kWater,
             "Water",
             "The time of a block, or its share of a core.",
             {{"16 bubbles", "", block_time("bubbles_16")},
              {"One foot's simulated splash", "", core_share("splash/one_foot")},
              {"Four at once, the most that there can be", "", core_share("splash/every_basin")}}});

}  // namespace
}  // namespace footfall::bench
