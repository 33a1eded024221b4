#include "analysis/gestures.h"

#include <algorithm>
#include <cmath>

namespace footfall::analysis {

Whitened::Whitened(const Gestures& gestures, const Predictor& predictor) {
  constexpr std::size_t kFrameLength = 128;
  constexpr float kLeastRange = 0.03F;
  float loudest = 0.0F;
  for (const View sound : gestures.sounds) {
    sounds.push_back(predictor.whiten(sound));
    loudest = std::max(loudest, largest(frame_powers(sounds.back(), kFrameLength)));
  }
  // Under the median, since even the quiet may hold a collision.
  const float quiet = quantile(frame_powers(predictor.whiten(gestures.quiet), kFrameLength), 0.3);
  if (quiet < kLeastRange * loudest) background = std::sqrt(quiet);
}

}  // namespace footfall::analysis
