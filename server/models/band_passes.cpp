#include "models/band_passes.h"

#include <utility>

#include "dsp/kernels/gain.h"
#include "dsp/noise.h"

namespace footfall::models {

void BandPasses::set(const Bands& bands, float pitch, float sample_rate_hz) noexcept {
  count_ = bands.size();
  for (std::size_t row = 0; row < count_; ++row) {
    const Band& band = bands[row];
    Stage& stage = stages_[row];
    stage.biquad = dsp::matched_biquad(
        {dsp::Shape::kBandpass, band.hz * pitch, band.hz / band.bandwidth_hz}, sample_rate_hz);
    stage.gain = band.gain;
    stage.ends_band = row + 1 == count_ || bands[row + 1].hz != band.hz;
    const bool begins_band = row == 0 || stages_[row - 1].ends_band;
    const float memory_frames = sample_rate_hz / (dsp::kTwoPi * band.bandwidth_hz * pitch);
    stage.stirring =
        begins_band ? dsp::noise_scale(sample_rate_hz) * std::sqrt(memory_frames) : 0.0F;
  }
}

void BandPasses::Stage::filter(std::span<float> signal) noexcept {
  for (float& sample : signal) {
    const double out = biquad.b0 * sample + state[0];
    state = {biquad.b1 * sample - biquad.a1 * out + state[1], biquad.b2 * sample - biquad.a2 * out};
    sample = static_cast<float>(out);
  }
}

void BandPasses::process(std::span<float> signal) noexcept {
  if (count_ == 0) return;
  const bool stirred = std::exchange(stirred_, false);
  dsp::Block input;
  std::copy(signal.begin(), signal.end(), input.samples.begin());
  std::fill(signal.begin(), signal.end(), 0.0F);

  dsp::Block band = input;
  for (Stage& stage : std::span(stages_).first(count_)) {
    if (stirred) band.samples[0] += stage.stirring;
    stage.filter(band.first(signal.size()));
    if (!stage.ends_band) continue;
    dsp::add_scaled(band.first(signal.size()), {stage.gain}, signal);
    band = input;
  }
}

}  // namespace footfall::models
