#include "analysis/envelope.h"

#include <algorithm>
#include <cmath>

#include "dsp/denormals.h"
#include "dsp/units.h"

namespace footfall::analysis {

Envelope::Envelope(const Recording& recording) {
  // The poles at 0.8 and 0.998 of Serafin et al., (7.10).
  constexpr float kRiseS = 0.0001F;
  constexpr float kFallS = 0.0113F;
  const float rate_hz = recording.rate_hz();
  const float rise = 1.0F - dsp::decay_factor(1.0F / rate_hz, kRiseS);
  const float fall = 1.0F - dsp::decay_factor(1.0F / rate_hz, kFallS);
  const std::size_t hop = recording.frames_in(0.001);
  step_s_ = hop / double{rate_hz};

  const dsp::FlushDenormals flush;
  const Series sound = filtered(recording.samples(), {kAboveRumble}, rate_hz);
  float level = 0.0F;
  for (std::size_t start = 0; start < sound.size(); start += hop) {
    for (const float sample : View(sound).subspan(start, std::min(hop, sound.size() - start))) {
      const float gap = std::abs(sample) - level;
      level += std::max(rise * gap, fall * gap);
    }
    values_.push_back(level);
  }
}

View Envelope::between(double from_s, double to_s) const {
  const auto index_at = [this](double time_s) {
    return std::clamp<long long>(std::llround(time_s / step_s_), 0, std::ssize(values_) - 1);
  };
  return values().subspan(index_at(from_s), std::max(index_at(to_s) - index_at(from_s), 1LL));
}

}  // namespace footfall::analysis
