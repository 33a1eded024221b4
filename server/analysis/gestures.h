#pragma once

#include "analysis/predictor.h"

namespace footfall::analysis {

/// Some stretches of one recording, from which its material is judged.
struct Gestures {
  std::vector<View> sounds;
  View quiet;  ///< A moment with only the background in it, if the recording has one.
};

/// Gestures with their resonances taken out.
struct Whitened {
  Whitened(const Gestures& gestures, const Predictor& predictor);

  std::vector<Series> sounds;
  /// An RMS. It is 0 unless the quiet is far enough under the gestures to be something else.
  float background = 0.0F;
};

}  // namespace footfall::analysis
