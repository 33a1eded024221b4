#include <gtest/gtest.h>

#include <numeric>

#include "spatial/air.h"
#include "spatial/crossover.h"
#include "spatial/room_response.h"
#include "support/measure.h"

namespace footfall::spatial {
namespace {

double correlation(const test::Signal& a, const test::Signal& b) {
  const auto product = [](const test::Signal& x, const test::Signal& y) {
    return std::inner_product(x.begin(), x.begin() + std::min(x.size(), y.size()), y.begin(), 0.0);
  };
  return product(a, b) / std::sqrt(product(a, a) * product(b, b));
}

void expect_decorrelated(const Responses& responses) {
  for (std::size_t a = 0; a < responses.size(); ++a) {
    for (std::size_t b = 0; b < a; ++b) {
      EXPECT_LT(std::abs(correlation(responses[a], responses[b])), 0.15);
    }
  }
}

TEST(Room, DecaysAsItWasDescribedAndDiffersBetweenSpeakers) {
  const Room hall{{20, 30, 12}, 2.4F, 2.0F, 1.0F};
  const Responses responses = generate_responses(hall, 8, 48000.0F, dsp::Seed{1});
  expect_decorrelated(responses);
  for (const auto& [hz, decay_s] : {std::pair{125.0, 2.4}, {1000.0, 2.0}, {8000.0, 1.0}}) {
    double fall_db = 0.0;
    for (const test::Signal& response : responses) {
      const auto level_db = [&, band_hz = hz](double from_s) {
        return test::Spectrum(test::between(response, 48000.0, from_s, from_s + 0.2), 48000.0)
            .octave_db(band_hz);
      };
      fall_db += (level_db(0.1) - level_db(0.5)) / responses.size();
    }
    EXPECT_NEAR(0.4 * 60.0 / fall_db / decay_s, 1.0, 0.15) << hz;
  }
}

TEST(Room, OneMeasuredResponseIsSpreadWithoutChangingItsColour) {
  const Responses measured = generate_responses({}, 1, 48000.0F, dsp::Seed{2});
  const Responses spread = spread_responses(measured, 8, 48000.0F, dsp::Seed{3});
  expect_decorrelated(spread);
  const auto tilt_db = [](const test::Signal& response) {
    const test::Spectrum spectrum(response, 48000.0);
    return spectrum.octave_db(250.0) - spectrum.octave_db(4000.0);
  };
  EXPECT_NEAR(tilt_db(spread[5]), tilt_db(measured[0]), 0.2);
}

TEST(Crossover, ItsBandsMeet6DbDownAndAddUpFlat) {
  Crossover crossover;
  crossover.set(200.0F, 48000.0F);
  test::Signal high(1 << 15);
  test::Signal low(high.size());
  high[0] = 1.0F;
  const test::Spectrum click(high, 48000.0);
  crossover.split(high, low);
  EXPECT_NEAR(test::Spectrum(low, 48000.0).band_db(197, 203) - click.band_db(197, 203), -6.0, 0.3);
  std::transform(high.begin(), high.end(), low.begin(), high.begin(), std::plus());
  for (const double hz : {50.0, 200.0, 800.0}) {
    EXPECT_NEAR(test::Spectrum(high, 48000.0).octave_db(hz), click.octave_db(hz), 0.1);
  }
}

TEST(Air, TakesATenthOfADecibelAMetreAt8Kilohertz) {
  test::Signal sound(4096);
  sound[0] = 1.0F;
  const test::Spectrum click(sound, 48000.0);
  AirAbsorption(48000.0F).process(40.0F, sound);
  const test::Spectrum far(sound, 48000.0);
  EXPECT_NEAR(click.band_db(7900, 8100) - far.band_db(7900, 8100), 4.0, 0.7);
  EXPECT_NEAR(click.octave_db(500), far.octave_db(500), 0.1);
}

TEST(Doppler, RaisesThePitchOfWhatComesNearer) {
  Doppler doppler({});
  int frame = 0;
  const auto sound = test::record({}, 2.0, [&](std::span<float> out) {
    for (float& sample : out) sample = std::sin(dsp::kTwoPi * (frame++ % 48) / 48.0F);
    doppler.process(60.0F - 20.0F * frame / 48000.0F, 1.0F, out);
  });
  EXPECT_NEAR(test::Spectrum(sound, 48000.0).strongest_hz(500, 2000), 1000.0 * (1.0 + 20.0 / 343.0),
              1.0);
}

}  // namespace
}  // namespace footfall::spatial
