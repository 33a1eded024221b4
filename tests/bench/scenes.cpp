// The whole engine, playing each scene to one walker.

#include <fmt/core.h>

#include "analysis/series.h"
#include "block_timing.h"
#include "report.h"
#include "support/studio.h"

namespace footfall::bench {
namespace {

void scene(benchmark::State& state, const std::string& name, const std::string& room) {
  test::Studio studio;
  studio.play({"/soundscape/scene", {name}});
  studio.play({"/reverb/room", {room}});
  studio.play({"/distractor/mode", {"dynamic"}});
  studio.play({"/walker/1/circle", {1.4}});
  studio.play({"/walker/1/walk", {100}});
  analysis::Series shares;
  shares.reserve(state.max_iterations);
  time_blocks(state, [&](std::span<float> /*out*/) {
    const Clock::time_point start = Clock::now();
    studio.render();
    shares.push_back(static_cast<float>(seconds_since(start)) / kTiming.block_s());
  });
  state.counters["slow_block"] = quantile(shares, 0.999);
}

Row scene_row(const std::string& name, const std::string& room, const std::string& target) {
  const std::string label = fmt::format("scene/{}/{}", name, room);
  benchmark::RegisterBenchmark(label.c_str(), scene, name, room)
      ->Iterations(60L * kBlocksPerS)
      ->Repetitions(room == "none" ? 3 : 1);
  return {room == "none" ? fmt::format("`{}`", name) : fmt::format("`{}` in the `{}`", name, room),
          target, [=](const Figures& figures) {
            return fmt::format("{}; {:.0f}%", core_share(label)(figures),
                               100.0 * figures.of(label, "slow_block"));
          }};
}

const bool kScenesTable = declare(
    {Topic::kEngine,
     "Scenes",
     "A minute of a walker on gravel, the moving distractor and a whole scene, on 8 speakers. The\n"
     "first figure is the share of a core. Within the second, as a share of their time, 99.9% of\n"
     "blocks are done. The `hall` is a reverb of 2 s.",
     {scene_row("forest", "none", "2%; 25%"), scene_row("forest", "hall", "5%"),
      scene_row("autumn_park", "hall", "5%"), scene_row("beach", "hall", "5%"),
      scene_row("farm", "hall", "5%"), scene_row("ski_slope", "hall", "5%")}});

}  // namespace
}  // namespace footfall::bench
