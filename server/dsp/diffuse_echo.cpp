#include "dsp/diffuse_echo.h"

namespace footfall::dsp {
namespace {

constexpr float kFirstEchoS = 0.013F;
constexpr float kEchoSpacing = 1.29F;

}  // namespace

DiffuseEcho::DiffuseEcho(const Parameters& parameters, float sample_rate_hz, Seed seed)
    : tail_s_(0.1F + 1.2F * parameters.reverberation_s) {
  Random random(seed);
  float kept_power = 0.0F;
  for (int index = 0; index < kLines; ++index) {
    const float delay_s = kFirstEchoS * std::pow(kEchoSpacing, index + random.uniform(0.0F, 0.7F));
    const float keep = gain_from_db(-60.0F * delay_s / parameters.reverberation_s);
    const auto frames = static_cast<int>(delay_s * sample_rate_hz);
    lines_[index].samples.resize(std::max(frames, kMaxBlockFrames));
    lines_[index].keep = keep / std::sqrt(float{kLines});
    kept_power += keep * keep / kLines;
  }
  input_gain_ = parameters.gain * std::sqrt((1.0F - kept_power) / kept_power);
}

void DiffuseEcho::Line::read(std::span<float> out) const noexcept {
  const std::size_t before_end = std::min(out.size(), samples.size() - place);
  std::copy_n(samples.begin() + place, before_end, out.begin());
  std::copy_n(samples.begin(), out.size() - before_end, out.begin() + before_end);
}

void DiffuseEcho::Line::write(std::span<const float> in) noexcept {
  const std::size_t before_end = std::min(in.size(), samples.size() - place);
  std::copy_n(in.begin(), before_end, samples.begin() + place);
  std::copy(in.begin() + before_end, in.end(), samples.begin());
  place += in.size();
  if (place >= samples.size()) place -= samples.size();
}

void DiffuseEcho::process(std::span<float> signal) noexcept {
  for (int line = 0; line < kLines; ++line) lines_[line].read(arrivals_[line].first(signal.size()));

  // The inner loops unroll, and the compiler then takes a vector of frames at a time.
  for (std::size_t frame = 0; frame < signal.size(); ++frame) {
    std::array<float, kLines> waves;
#pragma GCC unroll 8
    for (int line = 0; line < kLines; ++line) {
      waves[line] = arrivals_[line].samples[frame] * lines_[line].keep;
    }
    // Hadamard's matrix scatters each line into all, and its first row is their sum.
#pragma GCC unroll 3
    for (int stride = 1; stride < kLines; stride *= 2) {
#pragma GCC unroll 8
      for (int line = 0; line < kLines; ++line) {
        if ((line & stride) != 0) continue;
        const float difference = waves[line] - waves[line + stride];
        waves[line] += waves[line + stride];
        waves[line + stride] = difference;
      }
    }
    const float input = signal[frame] * input_gain_;
    signal[frame] += waves[0];
#pragma GCC unroll 8
    for (int line = 0; line < kLines; ++line) {
      arrivals_[line].samples[frame] = waves[line] + (line % 3 == 0 ? -input : input);
    }
  }

  for (int line = 0; line < kLines; ++line)
    lines_[line].write(arrivals_[line].first(signal.size()));
}

}  // namespace footfall::dsp
