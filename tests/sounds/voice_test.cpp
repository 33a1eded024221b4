#include <gtest/gtest.h>

#include "play.h"

namespace footfall::test {
namespace {

TEST(Textures, KeepTheReferenceLevelWhateverTheirColour) {
  for (const std::string voice :
       {"model = 'noise'\nslope = 1\nfilters = [{ shape = 'bandpass', hz = 900, q = 6 }]",
        "model = 'grains'\ngrains_per_s = 900\ndecay_s = 0.002\n"
        "filters = [{ shape = 'lowpass', hz = 2000 }]",
        "model = 'bubbles'\nbubbles_per_s = 300\nradius_mm = [1, 4]"}) {
    EXPECT_NEAR(rms_db(play(parse_sound("[voice.v]\n" + voice), 6.0)), -26.0, 1.0) << voice;
  }
}

TEST(Swell, ACycleMovesLevelAndColourThenPauses) {
  const Signal signal = play(parse_sound(R"(
    swell = { kind = "cycles", period_s = 2, pause_s = 1 }
    [voice.v]
    model = "noise"
    filters = [{ shape = "bandpass", hz = 1000, q = 10 }]
    swell_db = [0, 0, 0, 0, -120]
    swell_octaves = [0, 0, 1, 1, 1])"),
                             6.0);
  const auto pause = between(signal, kSoundRateHz, 2.1, 6.0);
  const double again_s = 2.1 + onset_s(pause, kSoundRateHz);
  const auto colour_hz = [&](double from_s) {
    const auto part = between(signal, kSoundRateHz, again_s + from_s, again_s + from_s + 0.45);
    return Spectrum(part, kSoundRateHz).strongest_hz(200, 8000);
  };
  EXPECT_EQ(peak_of(between(signal, kSoundRateHz, 2.1, 2.35)), 0.0);
  EXPECT_NEAR(colour_hz(0.0), 1000.0, 100.0);
  EXPECT_NEAR(colour_hz(1.0), 2000.0, 200.0);
}

TEST(Strikes, RingInTheirModesAndDecay) {
  const Signal signal =
      play(parse_sound(
               "[voice.v]\nmodel = 'strikes'\nmodes = [[800, 0.2, 0]]\nstart_s = 0\npause_s = 9"),
           1.0);
  EXPECT_NEAR(Spectrum(signal, kSoundRateHz).strongest_hz(100, 8000), 800.0, 2.0);
  EXPECT_NEAR(rms_db(between(signal, kSoundRateHz, 0.0, 0.1)) -
                  rms_db(between(signal, kSoundRateHz, 0.2, 0.3)),
              8.69, 0.1);
}

TEST(AnySound, SurvivesAFilterThatItsSweepPumps) {
  const auto recipe = parse_sound(R"(
    swell = { kind = "cycles", period_s = 0.2 }
    [voice.v]
    model = "noise"
    swell_octaves = [3, -3, 3, -3, 3, -3, 3, -3, 3, -3, 3, -3, 3]
    filters = [{ shape = "highpass", hz = 20, q = 200 }])");
  EXPECT_LE(peak_of(play(recipe, 10.0)), 4.0);
}

TEST(AnySound, StaysBoundedAtTheLimitsOfItsRecipe) {
  const std::string common = R"(
    gain_db = 24
    echo = { reverberation_s = 10, gain_db = 12 }
    swell = { kind = "cycles", period_s = 0.2, gain_db = 24 }
    [voice.v]
    count = 2
    gain_db = 24
    flutter_db = 24
    swell_db = [24, -120, 24]
    swell_octaves = [-3, 3, -3, 3, -3]
    filters = [{ shape = "peak", hz = 20000, q = 200, gain_db = 40 },
               { shape = "highpass", hz = 10, q = 200 },
               { shape = "peak", hz = 3000, q = 200, gain_db = 40 },
               { shape = "lowpass", hz = 3000, q = 200 }]
  )";
  for (const std::string model :
       {"model = 'noise'\nslope = 2", "model = 'grains'\ngrains_per_s = 20000\ndecay_s = 0.1",
        "model = 'bubbles'\nbubbles_per_s = 5000\nradius_mm = [0.2, 50]\nrise = 1",
        "model = 'strikes'\nmodes = [[10, 10, 24], [20000, 10, 24]]\npause_s = 0.01\nstart_s = 0",
        "model = 'call'\npause_s = 0.01\nstart_s = 0\nphrases = 'a*200'\nsize = 0.25\n"
        "tilt_db_per_octave = 0\n[voice.v.syllable.a]\npitch_hz = [20, 12000, 20]\ngap_s = 0\n"
        "duration_s = 0.008\nstep_semitones = 2\nstep_db = 2\njitter = 0.2\nrasp = 1\ngrowl = 1\n"
        "breath = 0.5\ntrill_hz = 500\ntrill_semitones = 6\n"
        "formants = [{ hz = [50, 16000], q = 50, gain_db = 24 }]"}) {
    for (const dsp::Timing timing : {dsp::Timing{22050, 64}, dsp::Timing{192000, 16}}) {
      const double peak = peak_of(play(parse_sound(common + model), 1.5, timing));
      EXPECT_GT(peak, 0.0) << model;
      EXPECT_LE(peak, 4.0) << model;
    }
  }
}

}  // namespace
}  // namespace footfall::test
