#pragma once

#include "dsp/random.h"

namespace footfall::soundscape::sounds {

/// Both ends are included.
[[nodiscard]] inline int draw_count(dsp::Random& random, dsp::Range range) noexcept {
  return static_cast<int>(range.low) + random.index(static_cast<int>(range.high - range.low) + 1);
}

/// When things happen: in bouts, with pauses inside a bout and a longer rest after it.
class Rhythm {
 public:
  struct Recipe {
    dsp::Range start_s{0.0F, 1.5F};
    dsp::Range pause_s{1.0F};
    dsp::Range bout{1.0F};  ///< How many there are in one.
    dsp::Range rest_s{1.0F};
  };

  Rhythm(const Recipe& recipe, dsp::Seed seed) noexcept
      : recipe_(recipe), random_(seed), bout_(draw_count(random_, recipe.bout)) {}

  [[nodiscard]] float first_wait_s() noexcept { return random_.uniform(recipe_.start_s); }

  /// Counts one as done, and returns the wait for the next.
  [[nodiscard]] float next_wait_s() noexcept {
    if (++done_ < bout_) return random_.logarithmic(recipe_.pause_s);
    done_ = 0;
    bout_ = draw_count(random_, recipe_.bout);
    return random_.logarithmic(recipe_.rest_s);
  }

  [[nodiscard]] int done_in_bout() const noexcept { return done_; }

 private:
  Recipe recipe_;
  dsp::Random random_;
  int bout_;
  int done_ = 0;
};

}  // namespace footfall::soundscape::sounds
