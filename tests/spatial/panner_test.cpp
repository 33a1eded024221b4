#include <gtest/gtest.h>

#include <numeric>

#include "arrays.h"
#include "spatial/harmonics.h"

namespace footfall::spatial {
namespace {

TEST(Harmonics, AreAmbixAndOrthogonal) {
  const Harmonics left = spherical_harmonics({-1, 0, 0}, 3, kFullWeights);
  EXPECT_FLOAT_EQ(left[1], 1.0F);
  EXPECT_FLOAT_EQ(left[8], -std::sqrt(0.75F));
  EXPECT_FLOAT_EQ(left[9], -std::sqrt(0.625F));
  EXPECT_FLOAT_EQ(spherical_harmonics({0, 1, 0}, 1, kFullWeights)[3], 1.0F);

  std::array<Harmonics, 36> products{};
  for (const Vec3 target : even_directions(5000)) {
    const Harmonics harmonics = spherical_harmonics(target, 5, kFullWeights);
    for (int pair = 0; pair < 36 * 36; ++pair) {
      products[pair / 36][pair % 36] += harmonics[pair / 36] * harmonics[pair % 36] / 5000;
    }
  }
  for (int a = 0; a < 36; ++a) {
    for (int b = 0; b < 36; ++b) {
      EXPECT_NEAR(products[a][b], a == b ? 1.0 / (2 * std::floor(std::sqrt(a)) + 1) : 0.0, 1e-3);
    }
  }
}

TEST(SpeakerPanner, ARingOfEightHasTheEnergyVectorOfThirdOrderMaxRe) {
  const Layout layout = ring8();
  const auto panner = make_panner(layout);
  for (int azimuth = 0; azimuth < 360; azimuth += 7) {
    const Vec3 target = direction(dsp::radians(azimuth), 0.0F);
    const Heard heard = hear(layout, *panner, {target, 0.0F, 0.0F, true});
    EXPECT_LT(angle_deg(heard.energy_vector, target), 0.1F);
    EXPECT_NEAR(length(heard.energy_vector), std::cos(dsp::kPi / 8), 1e-3);
  }
}

TEST(SpeakerPanner, ASourceWidensSmoothlyThroughTheCentreAtConstantLoudness) {
  const Layout layout = ring8();
  const auto panner = make_panner(layout);
  float before = -std::cos(dsp::kPi / 8);
  for (int centimetres = -150; centimetres <= 150; ++centimetres) {
    const Heard heard = hear(layout, *panner, {{0.01F * centimetres, 0.0F, kEarHeightM}});
    EXPECT_NEAR(heard.power, 1.0F, 1e-4);
    EXPECT_NEAR(heard.energy_vector.x, before, 0.035F) << centimetres;
    before = heard.energy_vector.x;
  }
  EXPECT_LT(length(hear(layout, *panner, {kCentre}).energy_vector), 1e-5F);
}

TEST(SpeakerPanner, AimsAtAListenerWhoIsOffCentre) {
  const Layout layout = ring8();
  const auto panner = make_panner(layout);
  std::vector<float> errors_deg;
  for (const float off_centre_m : {0.3F, 0.6F, 0.9F, 1.2F}) {
    for (int bearing = 0; bearing < 45; bearing += 5) {
      const Vec3 ears = kCentre + direction(dsp::radians(bearing), 0.0F) * off_centre_m;
      for (int azimuth = 0; azimuth < 360; azimuth += 5) {
        const Vec3 source = kCentre + direction(dsp::radians(azimuth), 0.0F) * 6.0F;
        const Heard heard = hear(layout, *panner, {source}, ears);
        errors_deg.push_back(angle_deg(heard.energy_vector, source - ears));
        ASSERT_NEAR(heard.power, 1.0F, 1e-3);
      }
    }
  }
  const float mean_deg = std::reduce(errors_deg.begin(), errors_deg.end()) / errors_deg.size();
  const float worst_deg = *std::max_element(errors_deg.begin(), errors_deg.end());
  RecordProperty("mean_deg", std::to_string(mean_deg));
  RecordProperty("worst_deg", std::to_string(worst_deg));
  EXPECT_LT(mean_deg, 0.5F);
  EXPECT_LT(worst_deg, 2.0F);
}

TEST(SpeakerPanner, NothingGrowsLoudBesideASpeaker) {
  const Layout layout = ring8();
  const auto panner = make_panner(layout);
  const Vec3 ears{0.0F, 1.7F, kEarHeightM};
  EXPECT_NEAR(hear(layout, *panner, {{0.0F, 6.0F, kEarHeightM}}, ears).power, 1.0F, 0.01F);
  EXPECT_LE(hear(layout, *panner, {on_floor(ears), 0.0F, 0.0F, true}, ears).power, 4.01F);
}

TEST(SpeakerPanner, AnUnevenRingStillPointsTheRightWay) {
  const Layout layout =
      array_of({{0, 0}, {30, 0}, {-30, 0}, {75, 0}, {-90, 0}, {140, 0}, {-150, 0}});
  const auto panner = make_panner(layout);
  for (int azimuth = 0; azimuth < 360; azimuth += 3) {
    const Vec3 target = direction(dsp::radians(azimuth), 0.0F);
    const Heard heard = hear(layout, *panner, {kCentre + target * 5.0F});
    EXPECT_LT(angle_deg(heard.energy_vector, target), 3.0F) << azimuth;
    EXPECT_NEAR(heard.power, 1.0F, 1e-3);
  }
}

TEST(SpeakerPanner, ASphereOf64PlacesEveryDirectionAtFifthOrder) {
  Layout layout{.order = 5};
  for (const Vec3 target : even_directions(64)) {
    layout.speakers.push_back({kCentre + target * 2.0F});
  }
  const auto panner = make_panner(layout);
  for (const Vec3 target : even_directions(97)) {
    const Heard heard = hear(layout, *panner, {kCentre + target * 5.0F});
    EXPECT_LT(angle_deg(heard.energy_vector, target), std::abs(target.z) > 0.95F ? 10.0F : 3.0F);
    EXPECT_GT(length(heard.energy_vector), 0.88F);
  }
}

TEST(SpeakerPanner, ADomePlaysHeightAndKeepsFootstepsOnItsLowestRing) {
  const Layout layout = array_of({{0, 0},
                                  {45, 0},
                                  {90, 0},
                                  {135, 0},
                                  {180, 0},
                                  {-135, 0},
                                  {-90, 0},
                                  {-45, 0},
                                  {45, 45},
                                  {135, 45},
                                  {-135, 45},
                                  {-45, 45}});
  const auto panner = make_panner(layout);
  for (int azimuth = 0; azimuth < 360; azimuth += 11) {
    const Vec3 raised = direction(dsp::radians(azimuth), dsp::radians(35.0F));
    EXPECT_LT(angle_deg(hear(layout, *panner, {kCentre + raised * 5.0F}).energy_vector, raised),
              12.0F);
    const Vec3 foot = unit(on_floor(raised));
    const Vec3 heard = hear(layout, *panner, {foot, 0.0F, 0.0F, true}).energy_vector;
    EXPECT_LT(angle_deg(on_floor(heard), foot), 3.0F);
    EXPECT_LT(angle_deg(heard, foot), 10.0F);
  }
}

}  // namespace
}  // namespace footfall::spatial
