#include "dsp/diffuse_echo.h"

namespace footfall::dsp {
namespace {

constexpr float kFirstEchoS = 0.011F;
constexpr float kEchoSpacing = 1.29F;
constexpr float kReverberationDb = 60.0F;
constexpr float kEchoTailDb = 70.0F;

}  // namespace

DiffuseEcho::DiffuseEcho(const Parameters& parameters, float sample_rate_hz, Seed seed) {
  const float fall_db_per_s = kReverberationDb / parameters.reverberation_s;
  Random random(seed);
  float kept_power = 0.0F;
  float delay_s = 0.0F;
  for (int index = 0; index < kEchoLines; ++index) {
    delay_s = kFirstEchoS * std::pow(kEchoSpacing, index + random.uniform(0.0F, 0.7F));
    const float keep = gain_from_db(-fall_db_per_s * delay_s) / std::sqrt(float{kEchoLines});
    lines_[index] = EchoLine(static_cast<int>(delay_s * sample_rate_hz), keep);
    kept_power += keep * keep;
  }
  input_gain_ = parameters.gain * std::sqrt((1.0F - kept_power) / kept_power);
  tail_s_ = delay_s + (kEchoTailDb + db_from_gain(parameters.gain)) / fall_db_per_s;
}

}  // namespace footfall::dsp
