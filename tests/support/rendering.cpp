#include "support/rendering.h"

#include <cmath>
#include <numbers>

namespace footfall::test {

Sound Rendering::render(const std::string& score, const Words& flags) {
  Words arguments{"render", folder_.write("in.score", score), "-o", folder_.path("out.wav")};
  arguments.insert(arguments.end(), flags.begin(), flags.end());
  const Outcome outcome = run(footfall(arguments));
  if (outcome.status != 0) throw std::runtime_error(outcome.errors);
  return Sound::read(folder_.path("out.wav"));
}

void Rendering::expect_error(const Words& arguments, const std::string& part) {
  const Outcome outcome = run(footfall(arguments));
  EXPECT_TRUE(outcome.status == 1 || outcome.status == 2) << outcome.status;
  // Only the progress of a render that was slow may come before the message.
  EXPECT_THAT(outcome.errors, testing::ContainsRegex("^( *[0-9]+% [^\n]*\n)*footfall: "));
  EXPECT_THAT(outcome.errors, testing::HasSubstr(part));
}

std::string stream(const std::string& address, double rate_hz, double from_s, double to_s,
                   const std::function<std::string(double)>& value) {
  std::string score;
  for (int index = 0; from_s + index / rate_hz <= to_s; ++index) {
    const double time_s = from_s + index / rate_hz;
    score += std::to_string(time_s) + " " + address + " " + value(time_s) + "\n";
  }
  return score;
}

double ring_azimuth_deg(const Sound& sound, double from_s, double to_s) {
  double left = 0.0;
  double front = 0.0;
  for (int channel = 0; channel < 8; ++channel) {
    const double power = std::pow(10.0, sound.channel_db(channel, from_s, to_s) / 10.0);
    left -= power * std::sin(channel * std::numbers::pi / 4.0);
    front += power * std::cos(channel * std::numbers::pi / 4.0);
  }
  return std::atan2(left, front) * 180.0 / std::numbers::pi;
}

double degrees_apart(double a, double b) { return std::abs(std::remainder(a - b, 360.0)); }

double sharpest_edge(const Sound& sound, double from_s, double to_s) {
  double sharpest = 0.0;
  for (const Signal& channel : sound.channels) {
    const auto x = between(channel, sound.rate_hz, from_s, to_s);
    for (std::size_t n = 3; n < x.size(); ++n) {
      sharpest = std::max(sharpest, std::abs(x[n] - 3.0 * x[n - 1] + 3.0 * x[n - 2] - x[n - 3]));
    }
  }
  return sharpest;
}

Sound tone(double hz, double seconds, double rate_hz) {
  Signal samples(static_cast<std::size_t>(seconds * rate_hz));
  for (std::size_t n = 0; n < samples.size(); ++n) {
    samples[n] = static_cast<float>(0.1 * std::sin(2.0 * std::numbers::pi * hz * n / rate_hz));
  }
  return {{samples}, rate_hz};
}

}  // namespace footfall::test
