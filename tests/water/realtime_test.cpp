#include <fmt/core.h>
#include <gtest/gtest.h>

#include "config/surface_reader.h"
#include "support/measure.h"
#include "support/realtime_trap.h"
#include "support/studio.h"

namespace footfall::test {
namespace {

/// Expects the audio thread neither to allocate nor to lock.
double loudest_of_blocks(Studio& studio, int blocks) {
  double loudest = 0.0;
  const RealtimeTrap trap;
  for (int block = 0; block < blocks; ++block) {
    loudest = std::max(loudest, peak_of(studio.render()));
  }
  const int violations = trap.violations();
  EXPECT_EQ(violations, 0);
  return loudest;
}

TEST(WaterAndIce, ACrowdAtAnyDepthNeverAllocatesOrLocks) {
  Studio studio("audio = { layout = 'stereo' }\nhaptics = { left = 3 }");
  const std::array<std::string, 3> surfaces{"water", "puddles", "ice"};
  for (int walker = 1; walker <= 15; ++walker) {
    const std::string who = "/walker/" + std::to_string(walker);
    studio.play({who + "/surface", {surfaces[walker % 3]}});
    studio.play({who + "/mass", {40 + 10 * walker}});
    studio.play({who + "/walk", {90 + 13 * walker}});
  }
  for (const double depth_m : {0.0, 0.03, 1.0}) {
    studio.play({"/surface/water/depth_m", {depth_m}});
    studio.play({"/surface/ice/breaking_load_n", {100.0 + 800.0 * depth_m}});
    studio.play({"/ice/freeze", {}});
    const double loudest = loudest_of_blocks(studio, 600);
    EXPECT_TRUE(loudest > 0.1 && loudest < 1.0) << loudest;
  }
}

TEST(WaterAndIce, ParametersAtTheirLimitsGiveBoundedSoundAndLeaveNoHarm) {
  for (const std::string surface : {"water", "ice"}) {
    config::Document recipe(config::Library().find(config::Kind::kSurface, surface).parse(),
                            surface);
    static_cast<void>(config::read_surface(recipe.root()));
    Studio studio("walkers = { surface = '" + surface + "' }");
    studio.play({"/walker/1/walk", {300}});
    dsp::Random random;
    for (int count = 0; count < 400; ++count) {
      const auto& [path, numbers, text, limits] =
          recipe.parameters()[random.index(recipe.parameters().size())];
      // The depths of a curve must stay in order.
      const bool is_depth = path.find("by_depth") != std::string::npos && path.ends_with("/1");
      if (numbers.empty() || is_depth) continue;
      // A hair inside, since a message carries a float.
      const double value = std::lerp(limits.low, limits.high, random.chance(0.5F) ? 1e-7 : 0.9999);
      studio.play({fmt::format("/surface/{}/{}", surface, path), {value}});
      ASSERT_LT(loudest_of_blocks(studio, 8), 1.0) << path;
    }
    studio.play({"/walker/1/surface", {"puddles"}});
    loudest_of_blocks(studio, 3000);
    EXPECT_GT(loudest_of_blocks(studio, 750), 0.02);
  }
}

}  // namespace
}  // namespace footfall::test
