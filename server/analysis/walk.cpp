#include "analysis/walk.h"

#include <algorithm>
#include <cmath>

#include "dsp/denormals.h"

namespace footfall::analysis {
namespace {

/// Not the very quietest moment, which may be a fade or a dropout.
View quiet_moment(const Walk& walk) {
  constexpr double kLengthS = 0.02;
  const auto length = static_cast<std::size_t>(kLengthS / walk.envelope.step_s());
  const Series powers = frame_powers(walk.envelope.values(), length);
  const float quiet = quantile(powers, 0.05);
  const auto nearest = std::min_element(powers.begin(), powers.end(), [quiet](float a, float b) {
    return std::abs(a - quiet) < std::abs(b - quiet);
  });
  const double from_s = (nearest - powers.begin()) * length * walk.envelope.step_s();
  return walk.recording.between(from_s, from_s + kLengthS);
}

/// The material is judged sample by sample, so from a few seconds only, however long the walk.
Gestures gestures_of(const Walk& walk) {
  constexpr double kEnoughS = 3.0;
  constexpr std::size_t kMostGestures = 8;
  if (walk.recording.length_s() <= kEnoughS) {
    return {{walk.recording.samples()}, quiet_moment(walk)};
  }
  const std::vector<RecordedStep> steps = walk.some_steps(kMostGestures);
  Gestures gestures{.quiet = quiet_moment(walk)};
  for (const RecordedStep& step : steps) {
    gestures.sounds.push_back(walk.sound_of(step, kEnoughS / steps.size()));
  }
  return gestures;
}

}  // namespace

Walk::Walk(Recording sound, std::span<const double> heels_s)
    : recording(std::move(sound)),
      envelope(recording),
      steps(heels_s.empty() ? delimit_steps(find_heels(recording, envelope), envelope)
                            : delimit_steps(heels_s, envelope)),
      rhythm(measure_rhythm(steps, envelope)) {
  const dsp::FlushDenormals flush;
  const Gestures gestures = gestures_of(*this);
  resonances = find_resonances(gestures, recording.rate_hz());
  density = estimate_density({gestures, resonances.whitener}, recording.rate_hz());
}

std::vector<RecordedStep> Walk::some_steps(std::size_t count) const {
  std::vector<RecordedStep> some(std::min(count, steps.size()));
  for (std::size_t index = 0; index < some.size(); ++index) {
    some[index] = steps[(2 * index + 1) * steps.size() / (2 * some.size())];
  }
  return some;
}

double Walk::usual_step_s() const {
  Series lengths_s;
  for (const RecordedStep& step : steps) {
    lengths_s.push_back(static_cast<float>(step.end_s - step.heel_s));
  }
  return std::clamp(median(lengths_s), 0.05F, 1.5F);
}

View Walk::sound_of(const RecordedStep& step, double longest_s) const {
  constexpr double kLeadS = 0.001;
  return recording.between(step.heel_s - kLeadS, std::min(step.end_s, step.heel_s + longest_s));
}

}  // namespace footfall::analysis
