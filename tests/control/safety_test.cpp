#include <gtest/gtest.h>

#include "config/surface_reader.h"
#include "protocol/input_error.h"
#include "support/measure.h"
#include "support/realtime_trap.h"
#include "support/studio.h"

namespace footfall::control {
namespace {

/// At either end of its range as often as anywhere within it.
float extreme(dsp::Random& random, float low, float high) {
  if (random.chance(0.3F)) return random.chance(0.5F) ? low : high;
  return random.chance(0.5F) ? random.uniform(low, high) : std::clamp(random.normal(), low, high);
}

protocol::Message any_message(dsp::Random& random, const config::Library& library) {
  using protocol::Address;
  const protocol::AddressRow& row =
      protocol::address_table()[random.index(static_cast<int>(Address::kDefine))];
  protocol::Request request{{.address = row.address,
                             .index = 1 + random.index(3),
                             .foot = static_cast<Foot>(random.index(3))}};
  if (row.arguments.type == protocol::Type::kName) {
    const config::Kind kind = row.address == Address::kSurface       ? config::Kind::kSurface
                              : row.address == Address::kShoe        ? config::Kind::kShoe
                              : row.address == Address::kSourceSound ? config::Kind::kSound
                              : row.address == Address::kRoom        ? config::Kind::kRoom
                                                                     : config::Kind::kSoundscape;
    const std::vector<std::string> names = library.names(kind);
    request.words = {names[random.index(names.size())]};
  }
  for (; request.words.empty() && request.count < std::min(row.arguments.most, 4);
       ++request.count) {
    request.numbers[request.count] = row.arguments.choices.empty()
                                         ? extreme(random, row.arguments.low, row.arguments.high)
                                         : random.index(row.arguments.choices.size());
  }
  return to_message(request);
}

/// Returns the loudest sample.
double play_and_render(test::Studio& studio, const protocol::Message& message, int blocks) {
  try {
    studio.play(message);
  } catch (const InputError&) {
    // A refusal is as good an answer as any.
  }
  double loudest = 0.0;
  int violations = 0;
  for (int block = 0; block < blocks; ++block) {
    const test::RealtimeTrap trap;
    loudest = std::max(loudest, test::peak_of(studio.render()));
    violations += trap.violations();
  }
  studio.collect();
  EXPECT_EQ(violations, 0) << "after " << message.address;
  return loudest;
}

TEST(Safety, TheTrapCatchesAnAllocation) {
  const test::RealtimeTrap trap;
  const config::Library library;
  EXPECT_GT(trap.violations(), 0);
}

TEST(Safety, AnyMessagesGiveBoundedSoundWithNoAllocationOrLock) {
  const config::Library library;
  for (const std::string layout : {"square8", "binaural", "shoes"}) {
    test::Studio studio("audio = { layout = '" + layout + "' }\nhaptics = { left = 20 }");
    dsp::Random random(dsp::Seed{}.child(layout));
    double loudest = 0.0;
    for (int count = 0; count < 1500 && !HasFailure(); ++count) {
      loudest =
          std::max(loudest, play_and_render(studio, any_message(random, library), random.index(8)));
    }
    EXPECT_GT(loudest, 0.5);
    EXPECT_LT(loudest, 1.0);
  }
}

TEST(Safety, AnyRecipeGivesBoundedSoundAndLeavesNoHarm) {
  const config::Library library;
  for (const std::string surface : {"creaking_wood", "gravel", "metal"}) {
    config::Document document(library.find(config::Kind::kSurface, surface).parse(), surface);
    static_cast<void>(config::read_surface(document.root()));
    const std::vector<config::Parameter>& parameters = document.parameters();

    test::Studio studio("walkers = { surface = '" + surface + "' }\nreverb = { room = 'office' }");
    studio.play({"/walker/1/walk", {300}});
    dsp::Random random(dsp::Seed{}.child(surface));
    for (int count = 0; count < 600 && !HasFailure(); ++count) {
      const config::Parameter& parameter = parameters[random.index(parameters.size())];
      const double value = extreme(random, static_cast<float>(parameter.limits.low),
                                   static_cast<float>(parameter.limits.high));
      EXPECT_LT(
          play_and_render(studio, {"/surface/" + surface + "/" + parameter.path, {value}}, 10),
          1.0);
    }
    play_and_render(studio, {"/walker/1/surface", {"concrete"}}, 4000);
    const double afterwards = play_and_render(studio, {"/ping", {}}, 750);
    EXPECT_GT(afterwards, 0.02) << surface;
    EXPECT_LT(afterwards, 0.9) << surface;
  }
}

}  // namespace
}  // namespace footfall::control
