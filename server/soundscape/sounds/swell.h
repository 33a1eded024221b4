#pragma once

#include "soundscape/sounds/wander.h"

namespace footfall::soundscape::sounds {

/// The slow movement that all of a sound's voices share, so that leaves rustle when the wind roars
/// and foam hisses after the wave has broken. Each voice reads its contours at the swell's place.
class Swell {
 public:
  enum class Kind {
    kSteady,  ///< The place stays at 0.
    kGusts,   ///< The place drifts between a lull, at 0, and the strongest gust, at 1.
    kCycles,  ///< The place runs from 0 to 1, once for each wave or passer-by.
  };

  struct Recipe {
    Kind kind = Kind::kSteady;
    dsp::Range period_s{5.0F};
    dsp::Range pause_s{0.0F};  ///< Between cycles, spent at a place of 1.
    dsp::Range gain_db{0.0F};  ///< Drawn for each cycle.
  };

  struct Moment {
    float place;
    float gain_db;
  };

  Swell(const Recipe& recipe, dsp::Seed seed) noexcept;

  Moment advance(float elapsed_s) noexcept;

 private:
  void begin_cycle() noexcept;

  Recipe recipe_;
  dsp::Random random_;
  Wander gusts_;
  Wander eddies_;
  double elapsed_s_ = 0.0;
  float period_s_ = 0.0F;
  float pause_s_ = 0.0F;
  float gain_db_ = 0.0F;
  float last_gain_db_ = 0.0F;
};

}  // namespace footfall::soundscape::sounds
