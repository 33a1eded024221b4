#include "analysis/steps.h"

#include <algorithm>
#include <cmath>

#include "analysis/step_tracker.h"
#include "protocol/input_error.h"

namespace footfall::analysis {
namespace {

/// Where the envelope leaves its low for its peak.
const float& foot_of_rise(View envelope) {
  constexpr float kRisenShare = 0.2F;
  const auto peak = std::max_element(envelope.begin(), envelope.end());
  const auto low = std::min_element(envelope.begin(), peak + 1);
  const float risen = std::lerp(*low, *peak, kRisenShare);
  return *std::find_if(low, peak, [risen](float level) { return level > risen; });
}

/// The toe is the greatest rise that follows the heel's, if it is clear of the crackle.
std::optional<double> find_toe(const RecordedStep& step, const Envelope& envelope) {
  constexpr double kEarliestS = 0.035;
  constexpr double kLatestS = 0.3;
  constexpr double kRiseS = 0.02;
  constexpr float kLeastRatio = 2.0F;
  constexpr float kLeastShareOfPeak = 0.1F;
  const double last_s = std::min(step.heel_s + kLatestS, step.end_s);
  float greatest = kLeastShareOfPeak * largest(envelope.between(step.heel_s, last_s));
  std::optional<double> toe_s;
  for (const float& level : envelope.between(step.heel_s + kEarliestS, last_s)) {
    const View rise = envelope.between(envelope.time_of(level), envelope.time_of(level) + kRiseS);
    const float peak = largest(rise);
    if (peak < kLeastRatio * level || peak - level <= greatest) continue;
    greatest = peak - level;
    toe_s = envelope.time_of(foot_of_rise(rise));
  }
  return toe_s;
}

/// A hum starts with a click where the file does, and that is no step.
bool is_steady(const Recording& recording) {
  constexpr double kFrameS = 0.04;
  constexpr float kLeastRatio = 2.0F;
  const Series powers = frame_powers(recording.samples(), recording.frames_in(kFrameS));
  return powers.size() > 1 && largest(powers) < kLeastRatio * quantile(powers, 0.1);
}

}  // namespace

std::vector<double> find_heels(const Recording& recording, const Envelope& envelope) {
  constexpr double kBeforeS = 0.02;
  constexpr double kAfterS = 0.04;
  std::vector<double> heels_s = track_steps(find_onsets(recording));
  if (heels_s.empty() || (heels_s.size() == 1 && is_steady(recording))) {
    throw InputError(recording.name(), 0,
                     "holds no steps: nothing in it stands out from the background");
  }
  for (double& heel_s : heels_s) {
    heel_s = envelope.time_of(foot_of_rise(envelope.between(heel_s - kBeforeS, heel_s + kAfterS)));
  }
  return heels_s;
}

std::vector<RecordedStep> delimit_steps(std::span<const double> heels_s, const Envelope& envelope) {
  constexpr double kLongestS = 3.0;
  /// The last of a gap belongs to the next step, whose sole brushes the ground before it lands.
  constexpr double kShareOfGap = 0.94;
  const double length_s = envelope.values().size() * envelope.step_s();
  std::vector<RecordedStep> steps;
  for (std::size_t index = 0; index < heels_s.size(); ++index) {
    RecordedStep step{.heel_s = heels_s[index]};
    const double next_s = index + 1 < heels_s.size()
                              ? std::lerp(step.heel_s, heels_s[index + 1], kShareOfGap)
                              : length_s;
    step.end_s = std::min(next_s, step.heel_s + kLongestS);
    step.toe_s = find_toe(step, envelope);
    steps.push_back(step);
  }
  return steps;
}

}  // namespace footfall::analysis
