#pragma once

#include <span>

#include "dsp/biquad.h"
#include "dsp/fixed_vector.h"

namespace footfall::models {

/// One row of table 7.1 in Serafin et al.
struct Band {
  float hz = 1000.0F;
  float bandwidth_hz = 100.0F;
  float gain = 1.0F;
};

inline constexpr int kMaxBands = 8;
using Bands = dsp::FixedVector<Band, kMaxBands>;

/// Second-order band-passes, side by side. Neighbouring rows with the same centre are one band with
/// steeper skirts: they are in series, at the gain of the last.
class BandPasses {
 public:
  /// `pitch` scales every frequency. The state stays, so a sounding filter can be changed.
  void set(const Bands& bands, float pitch, float sample_rate_hz) noexcept;

  /// Sets each band ringing at the level that white noise of level 1 will keep it at. The ring dies
  /// as fast as the noise builds up, so even a narrow band is steady from its first cycle.
  void stir() noexcept { stirred_ = true; }

  /// Filters a block in place. With no bands, it leaves it as it is. Audio thread.
  void process(std::span<float> signal) noexcept;

 private:
  struct Stage {
    dsp::Biquad biquad;
    std::array<double, 2> state{};
    float gain = 0.0F;
    float stirring = 0.0F;  ///< The impulse that stirs it.
    bool ends_band = true;

    void filter(std::span<float> signal) noexcept;
  };

  std::array<Stage, kMaxBands> stages_;
  std::size_t count_ = 0;
  bool stirred_ = false;
};

}  // namespace footfall::models
