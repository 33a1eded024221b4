#pragma once

#include <vector>

#include "dsp/diffuse_echo.h"
#include "soundscape/sounds/voice.h"

namespace footfall::soundscape::sounds {

/// At a gain of 0 dB, a steady voice has this RMS, and so has a call while it sounds.
inline constexpr float kReferenceDb = -26.0F;

/// All that a sound is made of.
struct Ensemble {
  std::vector<Voice::Recipe> voices;
  float gain_db = 0.0F;
  Swell::Recipe swell;
  dsp::DiffuseEcho::Parameters echo;
};

}  // namespace footfall::soundscape::sounds
