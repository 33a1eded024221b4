#include <gtest/gtest.h>

#include <cmath>

#include "play.h"

namespace footfall::test {
namespace {

/// A voice with no randomness in pitch or level, and one syllable called `a`.
soundscape::SoundRecipe steady_call(const std::string& syllable, const std::string& phrase = "a") {
  return parse_sound(
      "[voice.v]\nmodel = 'call'\nstart_s = 0\npause_s = 60\nwaver = 0\nshimmer = 0\nphrases = '" +
      phrase + "'\n[voice.v.syllable.a]\n" + syllable);
}

Spectrum spectrum_of(const std::string& syllable, dsp::Timing timing = {}) {
  const auto recipe = steady_call("duration_s = 1\nattack_s = 0.3\nrelease_s = 0.3\n" + syllable);
  return {play(recipe, 1.0, timing), timing.sample_rate_hz};
}

TEST(Call, KeepsTheReferenceLevelWhateverItsTimbre) {
  for (const std::string timbre :
       {"pitch_hz = 4000", "pitch_hz = 120\nformants = [{ hz = 700 }, { hz = 1900, q = 9 }]",
        "pitch_hz = 300\nbreath = 1\nformants = [{ hz = 2000 }]"}) {
    EXPECT_NEAR(sounding_db(play(steady_call("duration_s = 1\n" + timbre), 1.0)), -26.0, 1.5)
        << timbre;
  }
}

TEST(Call, AFormantPicksOutTheHarmonicUnderIt) {
  EXPECT_NEAR(
      spectrum_of("pitch_hz = 300\nformants = [{ hz = 1500, q = 8 }]").strongest_hz(100, 8000),
      1500.0, 5.0);
}

TEST(Call, GrowlPutsSubharmonicsBetweenTheHarmonics) {
  const auto between_db = [](const Spectrum& spectrum) {
    return spectrum.band_db(580, 620) - spectrum.band_db(380, 420);
  };
  EXPECT_LT(between_db(spectrum_of("pitch_hz = 400")), -40.0);
  EXPECT_GT(between_db(spectrum_of("pitch_hz = 400\ngrowl = 0.8")), -10.0);
}

TEST(Call, DoesNotAlias) {
  // At 22.05 kHz, the fifth and sixth harmonics would fold down to 8.55 and 5.85 kHz.
  const Spectrum spectrum = spectrum_of("pitch_hz = 2700", {22050});
  EXPECT_LT(spectrum.band_db(5750, 5950) - spectrum.band_db(2600, 2800), -80.0);
  EXPECT_LT(spectrum.band_db(8450, 8650) - spectrum.band_db(2600, 2800), -80.0);
}

TEST(Call, StartsAndStopsWithoutAClick) {
  const auto recipe = steady_call("pitch_hz = 300\nbrightness_hz = 100\ngap_s = 0", "a*5");
  const Spectrum spectrum(play(recipe, 1.2), kSoundRateHz);
  EXPECT_LT(spectrum.band_db(4000, 20000) - spectrum.band_db(200, 400), -70.0);
}

TEST(Call, RepeatsASyllableAsOftenAsItsPhraseSays) {
  const Signal signal =
      play(steady_call("pitch_hz = 900\nduration_s = 0.1\ngap_s = 0.1", "a*2 a*0 a"), 1.0);
  for (int tenth = 0; tenth < 9; ++tenth) {
    const auto part = between(signal, kSoundRateHz, 0.1 * tenth + 0.02, 0.1 * tenth + 0.08);
    EXPECT_EQ(peak_of(part) > 0.0, tenth == 0 || tenth == 2 || tenth == 4) << tenth;
  }
}

TEST(Cuckoo, FallsByAThirdAndEachBirdHasItsOwnPitch) {
  std::vector<double> pitches_hz;
  for (const int seed : {1, 2, 3}) {
    const Signal signal = play(shipped_sound("cuckoo"), 3.0, {}, seed);
    const double start_s = onset_s(signal, kSoundRateHz);
    const auto pitch_hz = [&](double from_s, double to_s) {
      return Spectrum(between(signal, kSoundRateHz, start_s + from_s, start_s + to_s), kSoundRateHz)
          .strongest_hz(300, 1000);
    };
    pitches_hz.push_back(pitch_hz(0.0, 0.15));
    EXPECT_NEAR(pitches_hz.back(), 680.0, 70.0);
    EXPECT_NEAR(12.0 * std::log2(pitches_hz.back() / pitch_hz(0.35, 0.55)), 3.5, 1.0);
  }
  EXPECT_NE(pitches_hz[0], pitches_hz[1]);
}

}  // namespace
}  // namespace footfall::test
