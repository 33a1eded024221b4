#include <fmt/core.h>
#include <gtest/gtest.h>

#include <set>

#include "config/surface_reader.h"
#include "draws.h"
#include "dsp/kernels/gain.h"
#include "footsteps/basins.h"
#include "footsteps/foot_sound.h"
#include "gait/gait.h"
#include "number_watch.h"
#include "support/files.h"
#include "support/sound.h"

namespace footfall::test {
namespace {

using footsteps::Shoe;
using footsteps::Surface;

/// Above the gain that a recipe states. Grains are levelled by their power, so the rarest of them
/// peak over 60 dB higher.
constexpr double kMostStepDb = 100.0;
constexpr double kLongestTailS = 1200.0;

const std::string kModes = "modes = [[200, 0.05, 0], [900, 0.02, 0], [4000, 0.01, 0]]\n";
const std::string kEnvelope = "envelope = [[0, 0, 0], [0.01, -6, 1], [0.2, -30, 1]]\n";

/// The name of a test, and the keys that its layer needs.
const std::map<std::string, std::string> kLayers{
    {"impact_am1", "model = 'impact'\nintegrator = 'am1'\n" + kModes},
    {"impact_verlet", "model = 'impact'\nintegrator = 'verlet'\n" + kModes},
    {"impact_heun", "model = 'impact'\nintegrator = 'heun'\n" + kModes},
    {"impact_rk4", "model = 'impact'\nintegrator = 'rk4'\n" + kModes},
    {"soft_impact", "model = 'soft_impact'\ndecay_s = 0.02\n" + kModes},
    {"soft_noise", "model = 'soft_impact'\ndecay_s = 0.02\n"},
    {"particles", "model = 'particles'\ncollisions_per_s = 500\n"},
    {"crumpling", "model = 'crumpling'\nevents_per_s = 200\nfragment_hz = 2000\n"},
    {"friction", "model = 'friction'\n" + kModes},
    {"bands",
     "model = 'parametric'\nbands = [[400, 100, 1], [400, 300, 1], [3000, 9, 1]]\n" + kEnvelope},
    {"lpc",
     "model = 'parametric'\nlpc = [[-0.7, 0.9], [0.2, 0.1], [0.3, -0.4]]\nlpc_rate_hz = 8000\n"
     "collisions_per_s = 900\n" +
         kEnvelope},
    {"recorded", "model = 'recorded'\nfiles = ['take.wav']\n"},
    {"bubbles", "model = 'bubbles'\nbubbles_per_s = 100\nradius_mm = [1, 5]\n"},
    {"splash", "model = 'splash'\nradius_mm = [1, 5]\n"}};

std::string layer_of(const std::string& name, dsp::Random& random) {
  return "[layer.a]\ndrive = { heel = 1, toe = 1, load = 1, lift = 1, slide = 1 }\n" +
         kLayers.at(name) + draw_filters(random);
}

/// One foot, with nothing after it: no fader, panner or limiter.
class Treading {
 public:
  Treading(const Surface& surface, const Shoe& shoe, dsp::Random& random)
      : timing_(draw_timing(random)),
        gait_(timing_, random.seed()),
        foot_(timing_, random.seed(), Foot::kLeft),
        basins_(timing_),
        footing_{.surface = &surface,
                 .shoe = &shoe,
                 .mass_kg = static_cast<float>(draw_within(random, {5, 400})),
                 .basins = &basins_} {}

  /// Steps that cut each other short, and a scrape.
  void tread(dsp::Random& random) {
    for (int step = 0; step < 3; ++step) {
      gait_.set_style(static_cast<gait::Style>(random.index(5)));
      gait_.step(Foot::kLeft, static_cast<float>(draw_within(random, {0.001, 1})),
                 random.index(timing_.block_frames));
      if (step == 1) {
        gait_.slide(Foot::kLeft, static_cast<float>(draw_within(random, {-20, 20})), 0);
      }
      for (float left_s = random.uniform(0.0F, 0.5F); left_s > 0.0F; left_s -= timing_.block_s()) {
        render();
      }
    }
  }

  /// How long that took, or `kLongestTailS`.
  double die_away() {
    double tail_s = 0.0;
    for (; tail_s < kLongestTailS && !(gait_.idle() && foot_.silent());
         tail_s += timing_.block_s()) {
      render();
    }
    return tail_s;
  }

  [[nodiscard]] double peak_db() const { return power_db(peak_ * peak_); }
  [[nodiscard]] double last_peak() const { return last_peak_; }
  [[nodiscard]] std::string describe() const {
    return fmt::format("{} Hz, {} frames, {} kg", timing_.sample_rate_hz, timing_.block_frames,
                       footing_.mass_kg);
  }

 private:
  void render() {
    basins_.advance();
    if (const dsp::Block* block = foot_.render(gait_.advance()[index_of(Foot::kLeft)], footing_)) {
      last_peak_ = dsp::peak(block->first(timing_.block_frames));
      peak_ = std::max(peak_, last_peak_);
    }
  }

  dsp::Timing timing_;
  gait::Gait gait_;
  footsteps::FootSound foot_;
  footsteps::Basins basins_;
  footsteps::Footing footing_;
  double peak_ = 0.0;
  double last_peak_ = 0.0;
};

/// Returns whether it made any sound.
bool expect_well_behaved(const Surface& surface, const Shoe& shoe, double stated_gain_db,
                         dsp::Random& random) {
  const auto treading = std::make_unique<Treading>(surface, shoe, random);
  SCOPED_TRACE(treading->describe());
  const NumberWatch watch;
  treading->tread(random);
  const double tail_s = treading->die_away();
  EXPECT_FALSE(watch.saw_overflow_or_nan());
  EXPECT_LT(treading->peak_db() - stated_gain_db, kMostStepDb);
  EXPECT_LT(tail_s, kLongestTailS) << "it is still at " << treading->last_peak();
  return treading->peak_db() > -200.0;
}

class AnyLayer : public testing::TestWithParam<std::string> {
 protected:
  AnyLayer() { Sound{{Signal(480, 0.5F)}}.write(folder_.path("take.wav")); }

  [[nodiscard]] Surface surface_of(const std::string& toml) const {
    return config::read_surface({config::Kind::kSurface, "drawn", toml, folder_.path()});
  }

  /// Returns whether it made any sound.
  bool try_one(const std::string& layer, dsp::Random& random) const {
    const bool wet = random.chance(0.2F);
    const DrawnRecipe surface = draw_recipe(
        random,
        (wet ? "depth_m = 0.05\n" : "") + layer_of(layer, random) +
            (wet ? "by_depth = [[0.001, 0, 0, 1], [0.1, 0, 0, 1]]" : ""),
        [&](const config::Table& root) { (void)config::read_surface(root, folder_.path()); });
    // A shoe may have any layer but a recorded one.
    const bool layered = layer != "recorded" && random.chance(0.3F);
    const DrawnRecipe shoe = draw_recipe(
        random,
        "heel = { mass_kg = 0.1, stiffness = 1e8 }\ntoe = { mass_kg = 0.1, stiffness = 1e8 }\n" +
            (layered ? layer_of(layer, random) : ""),
        [](const config::Table& root) { (void)config::read_shoe(root); });
    SCOPED_TRACE("surface:\n" + surface.toml + "\nshoe:\n" + shoe.toml);
    return expect_well_behaved(surface_of(surface.toml),
                               config::read_asset({.text = shoe.toml}, config::read_shoe),
                               std::max(surface.stated_gain_db, shoe.stated_gain_db), random);
  }

  ScratchFolder folder_;
};

TEST_P(AnyLayer, UnderAnyShoeIsFiniteAndBoundedAndDiesAway) {
  for_seeds(GetParam(), 3, [&](dsp::Random& random) {
    // Many recipes are silent, which passes every check, so each seed draws until one is not.
    bool heard = false;
    for (int left = 20; left > 0 && !heard; --left) heard = try_one(GetParam(), random);
    EXPECT_TRUE(heard);
  });
}

std::vector<std::string> layer_names() {
  std::vector<std::string> names;
  names.reserve(kLayers.size());
  for (const auto& [name, keys] : kLayers) names.push_back(name);
  return names;
}

INSTANTIATE_TEST_SUITE_P(Steps, AnyLayer, testing::ValuesIn(layer_names()),
                         [](const auto& test) { return test.param; });

TEST_F(AnyLayer, IsAmongThoseTried) {
  std::set<std::size_t> models;
  dsp::Random random;
  for (const std::string& name : layer_names()) {
    models.insert(surface_of(layer_of(name, random)).layers[0].model.index());
  }
  EXPECT_EQ(models.size(), std::variant_size_v<decltype(footsteps::LayerRecipe::model)>);
}

TEST_F(AnyLayer, ThatBlowsUpIsSeenThoughItsGuardHidesIt) {
  dsp::Random random;
  Surface surface = surface_of(layer_of("soft_impact", random));
  for (auto& mode : std::get<footsteps::SoftImpactRecipe>(surface.layers[0].model).body.modes) {
    mode.pickup = std::numeric_limits<float>::max();
  }
  const Shoe shoe;
  const auto treading = std::make_unique<Treading>(surface, shoe, random);
  const NumberWatch watch;
  treading->tread(random);
  EXPECT_TRUE(watch.saw_overflow_or_nan());
  EXPECT_TRUE(std::isfinite(treading->peak_db()));
}

}  // namespace
}  // namespace footfall::test
