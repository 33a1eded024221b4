#include <fmt/core.h>
#include <gtest/gtest.h>

#include "config/scene_reader.h"
#include "config/surface_reader.h"
#include "draws.h"
#include "protocol/input_error.h"
#include "protocol/score.h"
#include "support/measure.h"
#include "support/realtime_trap.h"
#include "support/studio.h"

namespace footfall::test {
namespace {

using config::Kind;
using protocol::Address;
using protocol::Message;

constexpr int kIndicesUsed = 3;
/// Before the limiter. Three faders in a row, each at its top, come to 72 dB.
constexpr double kMostMixDb = 100.0;

std::string draw_config(dsp::Random& random) {
  return fmt::format(
      "audio = {{ layout = '{}', rate = {} }}\nhaptics = {{ left = 20 }}\n",
      draw_one_of<std::string_view>(random, {"square8", "binaural", "shoes", "ambix", "stereo"}),
      draw_one_of(random, {8000, 16000, 48000}));
}

std::string draw_name(dsp::Random& random, Kind kind) {
  const std::vector<std::string> names = config::Library().names(kind);
  return names[random.index(names.size())];
}

Message draw_message(dsp::Random& random) {
  const protocol::AddressRow& row =
      protocol::address_table()[random.index(static_cast<int>(Address::kDefine))];
  const protocol::Arguments& wanted = row.arguments;
  protocol::Request request{{.address = row.address,
                             .index = 1 + random.index(kIndicesUsed),
                             .foot = static_cast<Foot>(random.index(kFootNames.size()))}};
  if (wanted.type == protocol::Type::kName) {
    request.words = {draw_name(random, row.address == Address::kSurface       ? Kind::kSurface
                                       : row.address == Address::kShoe        ? Kind::kShoe
                                       : row.address == Address::kSourceSound ? Kind::kSound
                                       : row.address == Address::kRoom        ? Kind::kRoom
                                                                              : Kind::kSoundscape)};
    return to_message(request);
  }
  for (; request.count < std::min(wanted.most, 4); ++request.count) {
    request.numbers[request.count] =
        static_cast<float>(wanted.choices.empty() ? draw_within(random, {wanted.low, wanted.high})
                                                  : random.index(wanted.choices.size()));
  }
  return to_message(request);
}

/// A studio whose every block is watched, before the limiter and after it.
class Rehearsal {
 public:
  explicit Rehearsal(const std::string& config) : studio_(config), story_(config) {}

  void play(const Message& message) {
    story_ += protocol::score_line(blocks_, message);
    studio_.play(message);
  }
  /// A refusal is as good an answer as any.
  void offer(const Message& message) {
    try {
      play(message);
    } catch (const InputError&) {
      story_ += "# refused\n";
    }
  }

  /// Returns the greatest sample.
  double render(int blocks) {
    double peak = 0.0;
    for (int block = 0; block < blocks && !testing::Test::HasFailure(); ++block, ++blocks_) {
      int violations = 0;
      {
        const RealtimeTrap trap;
        peak = std::max(peak, peak_of(studio_.render()));
        violations = trap.violations();
      }
      studio_.collect();
      // A sample that is not finite makes the level so too.
      EXPECT_TRUE(violations == 0 && peak < 1.0 && studio_.level_db() < kMostMixDb)
          << violations << " allocations or locks, a peak of " << peak << " and a mix of "
          << studio_.level_db() << " dB, at block " << blocks_ << " of\n"
          << story_;
    }
    return peak;
  }

  /// Ends all that goes on by itself. Feet that are down and streams that have ceased are left.
  void expect_silence_once_stopped() {
    for (int index = 1; index <= kIndicesUsed; ++index) {
      offer({fmt::format("/walker/{}/walk", index), {0}});
      offer({fmt::format("/speaker/{}/test", index), {0}});
      play({fmt::format("/walker/{}/gain", index), {0}});
      play({fmt::format("/walker/{}/mute", index), {0}});
    }
    play({"/distractor/mode", {"off"}});
    play({"/soundscape/scene", {"none"}});
    for (const char* fader : {"/master/gain", "/master/mute", "/footsteps/gain"}) {
      play({fader, {0}});
    }
    // The level is that of the last second, so several must pass.
    constexpr int kBlocksASecond = 750;
    constexpr int kPatience = 40;
    int quiet = 0;
    for (int round = 0; round < kPatience && quiet < 3; ++round) {
      quiet = render(kBlocksASecond) < 1e-5 ? quiet + 1 : 0;
    }
    EXPECT_EQ(quiet, 3) << story_;
  }

 private:
  Studio studio_;
  std::string story_;
  int blocks_ = 0;
};

TEST(RealtimeTrap, CatchesAnAllocation) {
  const RealtimeTrap trap;
  const config::Library library;
  EXPECT_GT(trap.violations(), 0);
}

TEST(AnyMessages, GiveBoundedSoundWithNoAllocationOrLockAndThenSilence) {
  for_seeds("messages", 3, [](dsp::Random& random) {
    Rehearsal rehearsal(draw_config(random));
    double peak = 0.0;
    for (int count = 0; count < 600; ++count) {
      rehearsal.offer(draw_message(random));
      peak = std::max(peak, rehearsal.render(random.index(8)));
    }
    EXPECT_GT(peak, 1e-3);
    rehearsal.expect_silence_once_stopped();
  });
}

TEST(AnyMessages, ThatChangeASurfaceUnderfootLeaveNoHarm) {
  for_seeds("surface messages", 2, [](dsp::Random& random) {
    const std::string surface = draw_name(random, Kind::kSurface);
    config::Document document(config::Library().find(Kind::kSurface, surface).parse(), surface);
    (void)config::read_surface(document.root());
    std::vector<config::Parameter> parameters = document.parameters();
    // Gains would only test the limiter, and leave the level before it with no bound.
    std::erase_if(parameters, [](const config::Parameter& each) { return each.limits.low <= -40; });

    Rehearsal rehearsal("walkers = { surface = '" + surface +
                        "' }\nreverb = { room = 'office' }\n");
    rehearsal.play({"/walker/1/walk", {300}});
    for (int count = 0; count < 100; ++count) {
      const config::Parameter& parameter = parameters[random.index(parameters.size())];
      rehearsal.offer({fmt::format("/surface/{}/{}", surface, parameter.path),
                       {draw_within(random, parameter.limits)}});
      rehearsal.render(10);
    }
    rehearsal.play({"/walker/1/surface", {surface == "concrete" ? "wood" : "concrete"}});
    rehearsal.render(3000);
    const double afterwards = rehearsal.render(750);
    EXPECT_TRUE(afterwards > 0.02 && afterwards < 0.9) << surface << ": " << afterwards;
  });
}

TEST(AnyScene, GivesBoundedSoundAndThenSilence) {
  const config::Library library;
  for_seeds("scene", 2, [&](dsp::Random& random) {
    const auto place = [&] {
      const auto axis = [&] {
        return random.chance(0.3F) ? 0.0 : draw_within(random, {-1e4, 1e4});
      };
      return fmt::format("[{:.3f}, {:.3f}, {:.3f}]", axis(), axis(), axis());
    };
    const auto reaction = [&] {
      return draw_one_of<std::string_view>(random, {"none", "hush", "flee"});
    };
    std::string skeleton = fmt::format("[source.still]\nsound = 'noise'\nposition = {}\n", place());
    for (const Kind kind : {Kind::kSound, Kind::kSurface}) {
      skeleton +=
          fmt::format("[source.{0}]\n{0} = '{1}'\n", name_of(kind), draw_name(random, kind));
      skeleton += fmt::format("reaction = '{}'\nspeed_m_per_s = 1\npath = [", reaction());
      for (int left = 2 + random.index(3); left > 0; --left) skeleton += place() + ',';
      skeleton += "]\n";
    }
    const DrawnRecipe scene = draw_recipe(random, skeleton, [&](const config::Table& root) {
      (void)config::read_scene(root, {}, library);
    });

    Rehearsal rehearsal(draw_config(random));
    rehearsal.play({"/define/soundscape", {"drawn", scene.toml, "."}});
    rehearsal.play({"/soundscape/gain", {-24}});
    rehearsal.play({"/soundscape/scene", {"drawn"}});
    rehearsal.play({"/walker/1/walk", {120}});
    for (const char* mode : {"interactive", "dynamic", "static"}) {
      rehearsal.play({"/soundscape/mode", {mode}});
      rehearsal.render(400);
    }
    rehearsal.expect_silence_once_stopped();
  });
}

}  // namespace
}  // namespace footfall::test
