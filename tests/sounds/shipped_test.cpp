#include <gtest/gtest.h>

#include "play.h"
#include "support/realtime_trap.h"

namespace footfall::test {
namespace {

std::vector<std::string> shipped_names() {
  std::vector<std::string> names;
  for (const auto& file : std::filesystem::directory_iterator(project_path("config/sounds"))) {
    names.push_back(file.path().stem());
  }
  return names;
}

TEST(ShippedSounds, StartSoonAndSoundNearTheReferenceLevel) {
  for (const std::string& name : shipped_names()) {
    const Signal signal = play(shipped_sound(name), 20.0);
    EXPECT_LT(onset_s(signal, kSoundRateHz), 5.5) << name;
    EXPECT_NEAR(sounding_db(signal), -26.0, 4.0) << name;
    EXPECT_LT(peak_of(signal), 1.0) << name;
  }
}

TEST(ShippedSounds, AreTheSameForOneSeedAndDifferForAnother) {
  for (const std::string& name : shipped_names()) {
    const auto recipe = shipped_sound(name);
    const Signal signal = play(recipe, 6.0, {22050}, 1);
    EXPECT_TRUE(signal == play(recipe, 6.0, {22050}, 1)) << name;
    EXPECT_FALSE(signal == play(recipe, 6.0, {22050}, 2)) << name;
  }
}

TEST(ShippedSounds, KeepTheirLevelAndColourAtEveryRateAndBlock) {
  for (const std::string name : {"surf", "stream", "rain", "crow", "sheep", "wren", "bells"}) {
    const auto recipe = shipped_sound(name);
    const Spectrum usual(play(recipe, 5.0), kSoundRateHz);
    for (const dsp::Timing timing : {dsp::Timing{22050, 32}, dsp::Timing{96000, 16}}) {
      const Spectrum other(play(recipe, 5.0, timing), timing.sample_rate_hz);
      for (const double hz : {250.0, 1000.0, 4000.0}) {
        if (usual.band_db(hz / 2, hz * 2) < usual.band_db(100, 8000) - 20.0) continue;
        EXPECT_NEAR(other.band_db(hz / 2, hz * 2), usual.band_db(hz / 2, hz * 2), 2.0)
            << name << " at " << timing.sample_rate_hz << ", around " << hz;
      }
    }
  }
}

TEST(ShippedSounds, NeitherAllocateNorLock) {
  for (const std::string& name : shipped_names()) {
    const auto generator = make_generator(shipped_sound(name), {}, dsp::Seed{5});
    dsp::Block block;
    const RealtimeTrap trap;
    for (int count = 0; count < 4500; ++count) {
      if (count == 3000) generator->startle();
      generator->hush(count > 3000);
      generator->render(block.samples);
    }
    EXPECT_EQ(trap.violations(), 0) << name;
  }
}

TEST(Animals, FallSilentWhenHushedRaiseTheAlarmAndComeBack) {
  for (const std::string name :
       {"blackbird", "chaffinch", "robin", "wren", "great_tit", "sparrows", "cuckoo", "pigeon",
        "woodpecker", "crow", "gull", "hens", "rooster", "sheep", "cow", "dog", "insects"}) {
    const dsp::Timing timing{22050};
    const auto animal = make_generator(shipped_sound(name), timing, dsp::Seed{6});
    play(*animal, 2.5, timing);
    animal->hush(true);
    play(*animal, 12.0, timing);
    dsp::Block block;
    EXPECT_FALSE(animal->render(block.samples)) << name;
    EXPECT_EQ(peak_of(play(*animal, 10.0, timing)), 0.0) << name;

    animal->startle();
    EXPECT_GT(rms_db(play(*animal, 0.7, timing)), -45.0) << name;
    play(*animal, 8.0, timing);
    EXPECT_FALSE(animal->render(block.samples)) << name;

    animal->hush(false);
    EXPECT_GT(peak_of(play(*animal, 20.0, timing)), 0.02) << name;
  }
}

TEST(Weather, TakesNoNoticeOfTheListener) {
  const auto wind = make_generator(shipped_sound("wind"), {}, dsp::Seed().child(1));
  wind->hush(true);
  wind->startle();
  EXPECT_TRUE(play(*wind, 1.0) == play(shipped_sound("wind"), 1.0));
}

TEST(PinkNoise, IsAtTheReferenceLevelWithEqualOctaves) {
  const Signal signal = play(shipped_sound("noise"), 10.0);
  const Spectrum spectrum(signal, kSoundRateHz);
  EXPECT_NEAR(rms_db(signal), -26.0, 0.3);
  EXPECT_NEAR(spectrum.octave_db(125), spectrum.octave_db(8000), 1.0);
}

}  // namespace
}  // namespace footfall::test
