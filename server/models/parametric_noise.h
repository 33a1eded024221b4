#pragma once

#include "models/all_pole.h"
#include "models/band_passes.h"
#include "models/particles.h"
#include "models/varispeed.h"

namespace footfall::models {

/// Steady noise with the colour of a material (Serafin et al., 7.2.5): smooth or made of grains,
/// through an LPC filter, then through band-passes. The caller gives it an envelope.
class ParametricNoise {
 public:
  struct Colour {
    Reflections lpc;
    /// The filter runs at this rate whatever the output's, and so keeps its spectrum. A low rate
    /// spends all of its poles on low frequencies.
    float lpc_rate_hz = 48000.0F;
    Bands bands;
  };

  /// Collisions in every sample, all alike, are plain white noise.
  static constexpr Particles::Parameters kSmooth{1e9F, 0.0F, 0.0F};

  ParametricNoise(dsp::Timing timing, dsp::Seed seed) noexcept
      : grains_(timing, seed), seed_(seed), sample_rate_hz_(timing.sample_rate_hz) {}

  /// `pitch` scales every frequency.
  void set(const Colour& colour, const Particles::Parameters& grains, float pitch) noexcept;

  /// Overwrites a block. Before the band-passes its RMS is 1. Audio thread.
  void render(std::span<float> out) noexcept;

 private:
  [[nodiscard]] float next_predicted() noexcept;

  dsp::Block predicted_;  ///< At the LPC filter's rate.
  Particles grains_;
  AllPole all_pole_;
  Varispeed varispeed_;
  BandPasses band_passes_;
  dsp::Seed seed_;
  float sample_rate_hz_;
  float grain_rate_hz_ = 0.0F;
  float speed_ = 0.0F;  ///< 0 with no LPC filter.
  std::size_t taken_ = dsp::kMaxBlockFrames;
};

}  // namespace footfall::models
