#include <gmock/gmock.h>

#include <set>

#include "config/surface_reader.h"
#include "footsteps/foot_sound.h"
#include "protocol/input_error.h"
#include "support/files.h"
#include "support/realtime_trap.h"
#include "support/sound.h"

namespace footfall::test {
namespace {

using footsteps::Surface;
using testing::HasSubstr;

constexpr const char* kFlatEnvelope = "envelope = [[0, 0, 0], [2, 0, 0]]\n";

Surface layer_surface(const std::string& model, const std::string& keys,
                      const std::string& folder = {}) {
  return config::read_surface({config::Kind::kSurface, "test",
                               "[layer.a]\nmodel = '" + model + "'\ndrive = { heel = 1 }\n" + keys,
                               folder, "test.toml"});
}

std::string layer_complaint(const std::string& model, const std::string& keys) {
  try {
    layer_surface(model, keys);
  } catch (const InputError& error) {
    return error.what();
  }
  return "accepted";
}

struct Tap {
  float strength = 1.0F;
  float rate_hz = 48000.0F;
  double seconds = 2.0;
  std::uint64_t seed = 1;
  Foot foot = Foot::kLeft;

  [[nodiscard]] Signal on(const Surface& surface) const {
    const footsteps::Shoe shoe;
    const auto step = std::make_unique<footsteps::Step>();
    step->begin({rate_hz}, {seed}, {.surface = &surface, .shoe = &shoe, .foot = foot}, strength);
    step->touch({.strength = strength * gait::kOrdinaryStrength});
    return record({rate_hz}, seconds, [&](std::span<float> out) { step->render({}, out); });
  }
};

TEST(ParametricLayer, KeepsItsLpcResonanceAndLevelAtEveryRate) {
  // Poles of radius 0.99 at 1 kHz.
  const Surface surface = layer_surface(
      "parametric", std::string(kFlatEnvelope) + "lpc_rate_hz = 8000\nlpc = [[-0.70707, 0.9801]]");
  for (const float rate_hz : {22050.0F, 48000.0F, 96000.0F}) {
    const Signal sound = Tap{.rate_hz = rate_hz}.on(surface);
    EXPECT_NEAR(Spectrum(sound, rate_hz).strongest_hz(100, 10000), 1000.0, 25.0) << rate_hz;
    EXPECT_NEAR(rms_db(sound), 0.0, 1.0) << rate_hz;
  }
}

TEST(ParametricLayer, BandsAreSideBySideUnlessTheyShareACentre) {
  const auto spectrum_of = [](const std::string& bands) {
    return Spectrum(Tap{}.on(layer_surface("parametric", kFlatEnvelope + bands)), 48000.0);
  };
  const Spectrum apart = spectrum_of("bands = [[500, 200, 1], [5000, 200, 0.5]]");
  EXPECT_NEAR(apart.band_db(400, 600) - apart.band_db(4900, 5100), 6.0, 1.0);
  const Spectrum one = spectrum_of("bands = [[500, 250, 1]]");
  const Spectrum two = spectrum_of("bands = [[500, 250, 1], [500, 250, 1]]");
  EXPECT_NEAR(one.band_db(2500, 2600) - two.band_db(2500, 2600), 19.9, 1.0);
}

TEST(ParametricLayer, ANarrowBandIsAtItsFullLevelFromTheStart) {
  const Surface surface =
      layer_surface("parametric", std::string(kFlatEnvelope) + "bands = [[1000, 10, 1]]");
  const double steady_db = power_db(0.5 * std::numbers::pi * 10.0 / 24000.0);
  EXPECT_NEAR(rms_db(Tap{.seconds = 0.002}.on(surface)), steady_db, 3.0);
}

TEST(ParametricLayer, AHarderStepIsShorterAndHasTheSameEnergy) {
  const Surface surface = layer_surface("parametric", "envelope = [[0, 0, 0], [0.2, -6, 0]]");
  const auto length_s = [](const Signal& sound) {
    return (sound.rend() - std::find_if(sound.rbegin(), sound.rend(), std::identity())) / 48000.0;
  };
  const Signal soft = Tap{.strength = 0.36F, .seconds = 0.5}.on(surface);
  const Signal hard = Tap{.strength = 1.44F, .seconds = 0.5}.on(surface);
  EXPECT_NEAR(length_s(soft), 0.2 / 0.6, 0.002);
  EXPECT_NEAR(length_s(hard), 0.2 / 1.2, 0.002);
  EXPECT_NEAR(rms_db(soft), rms_db(hard), 0.2);
}

TEST(ParametricLayer, StepsDeviateAboutTheMeanPower) {
  models::StepEnvelope envelope;
  dsp::Random random;
  double power = 0.0;
  double sum_db = 0.0;
  double sum_of_squares = 0.0;
  constexpr int kSteps = 4000;
  for (int step = 0; step < kSteps; ++step) {
    envelope.draw({{0.0F, -10.0F, 4.0F}, {1.0F, -10.0F, 0.0F}}, random);
    envelope.start(1.0F, 1.0F);
    const double level = envelope.advance(0.0F);
    power += level * level / kSteps;
    sum_db += power_db(level * level) / kSteps;
    sum_of_squares += std::pow(power_db(level * level), 2) / kSteps;
  }
  EXPECT_NEAR(power_db(power), -10.0, 0.2);
  EXPECT_NEAR(std::sqrt(sum_of_squares - sum_db * sum_db), 4.0, 0.2);
}

TEST(ParametricLayer, ShippedRecipesPeakAtTheirBandsAndStartAtOnce) {
  const std::pair<std::string, double> peaks[] = {
      {"snow", 400}, {"leaves", 100}, {"metal", 220}, {"wood", 250}};
  for (const auto& [name, hz] : peaks) {
    const Signal sound = Tap{.seconds = 0.6}.on(config::read_surface(config::Asset::read(
        config::Kind::kSurface, project_path("config/surfaces/parametric_" + name + ".toml"))));
    const Spectrum spectrum(sound, 48000.0);
    EXPECT_GT(spectrum.band_db(hz - 25, hz + 25), spectrum.band_db(3 * hz - 25, 3 * hz + 25) + 3.0)
        << name;
    EXPECT_LT(onset_s(sound, 48000.0), 0.002) << name;
  }
}

TEST(LearntLayers, NameTheLineAndCauseOfAFault) {
  EXPECT_THAT(layer_complaint("parametric", ""), HasSubstr("from 2 to 16 rows"));
  EXPECT_THAT(layer_complaint("parametric", "envelope = [[0.2, 0, 0], [0.1, 0, 0]]"),
              testing::AllOf(HasSubstr("test.toml:4"), HasSubstr("row 2")));
  EXPECT_THAT(layer_complaint("parametric", std::string(kFlatEnvelope) + "lpc = [[0.5, 1.5]]"),
              HasSubstr("test.toml:5"));
  EXPECT_THAT(layer_complaint("recorded", "files = ['absent.wav']"), HasSubstr("absent.wav"));
}

/// Six takes, each of one steady level: 0.1, 0.2 and so on.
Surface numbered_takes(const ScratchFolder& folder) {
  std::string files;
  for (int take = 1; take <= 6; ++take) {
    Sound{{Signal(4800, 0.1F * take)}}.write(folder.path(std::to_string(take) + ".wav"));
    files += "'" + std::to_string(take) + ".wav',";
  }
  return layer_surface("recorded", "files = [" + files + "]", folder.path());
}

TEST(RecordedLayer, EachFootDrawsFromItsOwnTakes) {
  const ScratchFolder folder;
  const Surface surface = numbered_takes(folder);
  const auto takes_of = [&](Foot foot) {
    std::set<long> takes;
    for (std::uint64_t seed = 0; seed < 30; ++seed) {
      takes.insert(
          std::lround(10.0F * Tap{.seconds = 0.001, .seed = seed, .foot = foot}.on(surface)[0]));
    }
    return takes;
  };
  EXPECT_THAT(takes_of(Foot::kLeft), testing::ElementsAre(1, 3, 5));
  EXPECT_THAT(takes_of(Foot::kRight), testing::ElementsAre(2, 4, 6));
}

TEST(RecordedLayer, OutlivesItsOldSurfaceAndNeverAllocates) {
  const ScratchFolder folder;
  auto old = std::make_unique<Surface>(numbered_takes(folder));
  Surface changed = numbered_takes(folder);
  changed.gain_db = -20.0F;
  old->layers.push_back(
      layer_surface("parametric", std::string(kFlatEnvelope) + "gain_db = -100").layers[0]);
  const footsteps::Shoe shoe;
  const auto foot = std::make_unique<footsteps::FootSound>(dsp::Timing{}, dsp::Seed{}, Foot::kLeft);
  const gait::Tread landing{.force = 0.5F, .touches = {{.strength = gait::kOrdinaryStrength}}};

  float before = 0.0F;
  {
    const RealtimeTrap trap;
    before = foot->render(landing, {old.get(), &shoe})->samples[32];
    foot->revise(changed);
    EXPECT_EQ(trap.violations(), 0);
  }
  old.reset();
  const RealtimeTrap trap;
  foot->render({.force = 0.5F}, {&changed, &shoe});
  const float after = foot->render({.force = 0.5F}, {&changed, &shoe})->samples[32];
  EXPECT_EQ(trap.violations(), 0);
  EXPECT_NEAR(after, 0.1F * before, 1e-4F);
}

}  // namespace
}  // namespace footfall::test
