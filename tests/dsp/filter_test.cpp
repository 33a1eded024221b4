#include "dsp/filter.h"

#include <gtest/gtest.h>

#include <complex>

#include "dsp/units.h"
#include "support/measure.h"

namespace footfall::dsp {
namespace {

double response_db(const Biquad& biquad, double hz, double rate_hz) {
  const std::complex<double> z = std::polar(1.0, -kTwoPi * hz / rate_hz);
  return test::power_db(std::norm((biquad.b0 + z * (biquad.b1 + z * biquad.b2)) /
                                  (1.0 + z * (biquad.a1 + z * biquad.a2))));
}

TEST(Filter, FollowsTheAnalogueCurveTo12KilohertzAtEveryRate) {
  for (const Shape shape : {Shape::kLowpass, Shape::kHighpass, Shape::kBandpass, Shape::kPeak,
                            Shape::kLowShelf, Shape::kHighShelf}) {
    for (const float rate_hz : {44100.0F, 96000.0F}) {
      for (const float hz : {40.0F, 500.0F, 3000.0F, 8000.0F}) {
        for (const float q : {0.5F, 1.0F, 4.0F}) {
          if (shape > Shape::kPeak && q > kSteepestShelfQ) continue;
          const Section section{shape, hz, q, q == 1.0F ? -9.0F : 9.0F};
          const Biquad biquad = matched_biquad(section, rate_hz);
          for (const double at_hz : {30.0, 120.0, 500.0, 2000.0, 6000.0, 12000.0}) {
            EXPECT_NEAR(response_db(biquad, at_hz, rate_hz),
                        test::power_db(section.power_gain(at_hz)), 1.0)
                << static_cast<int>(shape) << " " << hz << " Hz, Q " << q << " at " << at_hz;
          }
        }
      }
    }
  }
}

}  // namespace
}  // namespace footfall::dsp
