// The whole engine, with many walkers and many sources.

#include <fmt/core.h>

#include "block_timing.h"
#include "config/library.h"
#include "report.h"
#include "support/studio.h"

namespace footfall::bench {
namespace {

/// The built-in sounds that never pause, which are the dearest.
constexpr std::array kUnbrokenSounds{"wind",   "trees", "leaves",  "rain",
                                     "stream", "surf",  "insects", "crickets"};

void add_sources(test::Studio& studio, int count, dsp::Random& random) {
  for (int index = 0; index < count; ++index) {
    // Source 1 is the listener's feet.
    const std::string source = fmt::format("/source/{}/", index + 2);
    studio.play({source + "sound", {kUnbrokenSounds[index % kUnbrokenSounds.size()]}});
    studio.play({source + "position", {random.uniform(-9.0F, 9.0F), random.uniform(-9.0F, 9.0F)}});
  }
}

void add_walkers(test::Studio& studio, int count, dsp::Random& random) {
  const std::vector<std::string> surfaces = config::Library().names(config::Kind::kSurface);
  const std::vector<std::string> shoes = config::Library().names(config::Kind::kShoe);
  for (int index = 0; index < count; ++index) {
    const std::string walker = fmt::format("/walker/{}/", index + 1);
    studio.play({walker + "surface", {surfaces[index % surfaces.size()]}});
    studio.play({walker + "shoe", {shoes[index % shoes.size()]}});
    studio.play({walker + "circle", {random.uniform(1.0F, 8.0F)}});
    studio.play({walker + "walk", {random.uniform(90.0F, 120.0F)}});
    // They set off one after another, so that they do not march in step.
    for (int block = 0; block < kBlocksPerS / count; ++block) studio.render();
  }
}

void crowd(benchmark::State& state, int walkers, int sources) {
  test::Studio studio(fmt::format("soundscape.sources = {}", sources + 1));
  dsp::Random random;
  add_sources(studio, sources, random);
  add_walkers(studio, walkers, random);
  for (int block = 0; block < kBlocksPerS; ++block) studio.render();
  time_blocks(state, [&](std::span<float> /*out*/) { studio.render(); });
}

std::string add_crowd(int walkers, int sources) {
  std::string label = fmt::format("crowd/{}/{}", walkers, sources);
  benchmark::RegisterBenchmark(label.c_str(), crowd, walkers, sources)
      ->Iterations(5L * kBlocksPerS)
      ->Repetitions(1);
  return label;
}

Row linear_row(int walkers, int sources) {
  const std::string label = add_crowd(walkers, sources);
  const int count = walkers + sources;
  return {fmt::format("{} {}", count, walkers > 0 ? "walkers" : "sources"), "Linear",
          [=](const Figures& figures) {
            return fmt::format("{} ({:.1f} µs each)", core_share(label)(figures),
                               1e6 * figures.of(label) / count);
          }};
}

const bool kCrowdsTable = declare(
    {Topic::kCrowds,
     "Crowds",
     "The share of a core, for 5 s on 8 speakers. The walkers take every built-in surface and "
     "shoe\n"
     "in turn, and all walk, at 90 to 120 steps a minute. The sources are those that never pause:\n"
     "wind, trees, leaves, rain, stream, surf, insects and crickets.",
     {{"128 walkers and 64 sources", "50%", core_share(add_crowd(128, 64))},
      linear_row(64, 0),
      linear_row(128, 0),
      linear_row(256, 0),
      linear_row(0, 32),
      linear_row(0, 64),
      linear_row(0, 120)}});

}  // namespace
}  // namespace footfall::bench
