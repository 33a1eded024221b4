#include "dsp/limiter.h"

#include "dsp/kernels/gain.h"
#include "dsp/units.h"

namespace footfall::dsp {
namespace {

/// Longer than a cycle of the lowest sound, so the gain does not ride on the waveform.
constexpr float kLimiterHoldS = 0.03F;
constexpr float kLimiterReleaseS = 0.15F;
/// The release aims a little high, and so arrives.
constexpr float kReleaseTarget = 1.05F;

}  // namespace

Limiter::Limiter(Timing timing, Ceilings ceilings) noexcept
    : timing_(timing),
      ceilings_(ceilings),
      release_(1.0F - decay_factor(1.0F / timing.sample_rate_hz, kLimiterReleaseS)) {}

float Limiter::allowed_gain(float largest, float sum) const noexcept {
  return 1.0F / std::max({1.0F, largest / ceilings_.channel, sum / ceilings_.sum});
}

Block Limiter::allowed_gains(std::span<const Block> channels) const noexcept {
  Block gains;
  for (int frame = 0; frame < timing_.block_frames; ++frame) {
    float largest = 0.0F;
    float sum = 0.0F;
    for (const Block& channel : channels) {
      largest = std::max(largest, std::abs(channel.samples[frame]));
      sum += std::abs(channel.samples[frame]);
    }
    gains.samples[frame] = allowed_gain(largest, sum);
  }
  return gains;
}

void Limiter::process(std::span<Block> channels) noexcept {
  constexpr float kAbsurd = 1e12F;
  const int frames = timing_.block_frames;
  float largest = 0.0F;
  float sum = 0.0F;
  for (Block& channel : channels) {
    const float size = peak(channel.first(frames));
    if (size > kAbsurd) {
      channel.clear();
      continue;
    }
    largest = std::max(largest, size);
    sum += size;
  }
  if (gain_ == 1.0F && allowed_gain(largest, sum) == 1.0F) return;

  Block gains = allowed_gains(channels);
  for (int frame = 0; frame < frames; ++frame) {
    // Falls along the gentlest straight line that clears every peak still to come in the block.
    float fall = 0.0F;
    for (int ahead = frame; ahead < frames; ++ahead) {
      fall = std::max(fall, (gain_ - gains.samples[ahead]) / (ahead - frame + 1));
    }
    if (fall > 0.0F) hold_frames_ = static_cast<int>(kLimiterHoldS * timing_.sample_rate_hz);
    hold_frames_ = std::max(hold_frames_ - 1, 0);
    const float rise = hold_frames_ == 0 ? (kReleaseTarget - gain_) * release_ : 0.0F;
    gains.samples[frame] = gain_ = std::min(gain_ - fall + rise, gains.samples[frame]);
  }
  for (Block& channel : channels) {
    for (int frame = 0; frame < frames; ++frame) channel.samples[frame] *= gains.samples[frame];
  }
}

}  // namespace footfall::dsp
