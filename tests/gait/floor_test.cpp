#include "gait/floor.h"

#include <gtest/gtest.h>

#include <memory>

#include "rig.h"
#include "walks.h"

namespace footfall::gait {
namespace {

/// Someone walks 12 steps along a row of tiles, whose joints fall under most of the steps.
class TiledWalk {
 public:
  static constexpr std::size_t kTiles = 18;
  static constexpr float kTileM = 0.5F;
  static constexpr float kStepM = 0.7F;

  TiledWalk(bool placed, bool corners) : corners_(corners) {
    for (std::size_t tile = 0; placed && tile < kTiles; ++tile) {
      floor->place(tile, {{0.0F, (tile + 0.5F) * kTileM}, kTileM, kTileM});
    }
  }

  void run_until(double end_s) {
    for (; scan_ < 100 * end_s; ++scan_) {
      const double time_s = scan_ / 100.0;
      for (std::size_t tile = 0; tile < kTiles; ++tile) {
        const std::array<float, 4> four = corners_of(tile, time_s);
        const float total_n = four[0] + four[1] + four[2] + four[3];
        const auto forces_n = floor->press(
            tile, corners_ ? std::span<const float>(four) : std::span(&total_n, 1), time_s);
        for (const Foot foot : kBothFeet) {
          if (forces_n) {
            rig.gait.load(foot, Load::kForce, (*forces_n)[index_of(foot)], rig.at(time_s));
          }
        }
      }
    }
  }

  std::array<IdealFoot, 2> feet{IdealFoot{0.5, 1.2, 0.72, 6}, IdealFoot{1.1, 1.2, 0.72, 6}};
  std::unique_ptr<Floor> floor = std::make_unique<Floor>();
  Rig rig;

 private:
  std::array<float, 4> corners_of(std::size_t tile, double time_s) {
    std::array<float, 4> corners_n{};
    for (float& corner_n : corners_n) corner_n = 3.0F * tile + random_.normal();
    for (const IdealFoot& foot : feet) {
      const double steps =
          2 * std::floor((time_s - foot.first_s) / foot.stride_s) + (&foot - feet.data());
      const float right = &foot == feet.data() ? 0.3F : 0.7F;
      const auto on_ball = dsp::smoothstep(static_cast<float>(foot.progress(time_s) - 0.15) / 0.7F);
      for (const auto& [ahead_m, share] : {std::pair{0.0F, 1 - on_ball}, {0.18F, on_ball}}) {
        const auto front = static_cast<float>((0.35 + steps * kStepM + ahead_m) / kTileM - tile);
        if (front < 0.0F || front >= 1.0F) continue;
        const auto force_n = static_cast<float>(800 * share * foot.force(time_s));
        corners_n[0] += force_n * front * (1 - right);
        corners_n[1] += force_n * front * right;
        corners_n[2] += force_n * (1 - front) * right;
        corners_n[3] += force_n * (1 - front) * (1 - right);
      }
    }
    return corners_n;
  }

  bool corners_;
  int scan_ = 0;
  dsp::Random random_{{9}};
};

TEST(Floor, MakesOneStepOfAFootAcrossTwoTilesAndAlternatesTheFeet) {
  for (const auto& [placed, corners] : {std::pair{true, true}, {true, false}, {false, false}}) {
    TiledWalk walk(placed, corners);
    walk.run_until(9.0);
    for (const Foot foot : kBothFeet) {
      Match match;
      match.add(walk.feet[index_of(foot)].landings(), walk.rig.landings(foot));
      EXPECT_EQ(match.found, 6) << placed << corners;
      EXPECT_EQ(match.extra, 0) << placed << corners;
      EXPECT_LT(match.median_lateness_s(), 0.025);
    }
    EXPECT_NEAR(median_of(walk.rig.contacts, &Contact::peak), kOrdinaryStrength, 0.04);
  }
}

TEST(Floor, KnowsWhereEachFootIs) {
  TiledWalk walk(true, true);
  walk.run_until(1.18);
  const auto off_by_m = [&](Foot foot, Vec3 expected) {
    return length(walk.floor->centre_of_pressure(foot).value_or(Vec3{}) - expected);
  };
  EXPECT_LT(off_by_m(Foot::kLeft, {-0.1F, 0.53F}), 0.03F);
  EXPECT_LT(off_by_m(Foot::kRight, {0.1F, 1.05F}), 0.03F);
  EXPECT_LT(off_by_m(Foot::kAny, {0.03F, 0.88F}), 0.08F);
  walk.run_until(9.0);
  EXPECT_FALSE(walk.floor->centre_of_pressure());
}

TEST(Floor, TakesTheTileOnTheRightForTheRightFoot) {
  const auto floor = std::make_unique<Floor>();
  floor->place(0, {{-0.25F, 0.0F}, 0.5F, 0.5F});
  floor->place(1, {{0.25F, 0.0F}, 0.5F, 0.5F});
  std::array<float, 2> forces_n{};
  for (int scan = 0; scan < 40; ++scan) {
    const float force_n = scan < 30 ? 0.0F : 600.0F;
    forces_n = floor->press(1, {&force_n, 1}, scan / 100.0).value_or(forces_n);
  }
  EXPECT_EQ(forces_n[0], 0.0F);
  EXPECT_NEAR(forces_n[1], 600.0, 1.0);
}

}  // namespace
}  // namespace footfall::gait
