#include "analysis/specimens.h"

#include <algorithm>
#include <cmath>

#include "protocol/input_error.h"

namespace footfall::analysis {
namespace {

constexpr std::size_t kMostSpecimens = 32;

Series faded_step(const Walk& walk, const RecordedStep& step, double longest_s) {
  constexpr dsp::Section kAudible{dsp::Shape::kHighpass, 16.0F};
  const Recording& recording = walk.recording;
  const std::size_t fade = recording.frames_in(Specimens::kFadeS);
  const View sound = walk.sound_of(step, longest_s);
  const std::size_t lead = std::min<std::size_t>(fade, sound.data() - recording.samples().data());
  Series faded(fade - lead);
  faded.insert(faded.end(), sound.data() - lead, sound.data() + sound.size());
  for (std::size_t frame = 0; frame < fade; ++frame) {
    const float gain = dsp::smoothstep(static_cast<float>(frame) / fade);
    faded[frame] *= gain;
    faded[faded.size() - 1 - frame] *= gain;
  }
  return filtered(faded, {kAudible}, recording.rate_hz());
}

/// From the quietest stretch around each of some steps.
Spectrum background_of(const Walk& walk) {
  constexpr double kStretchS = 0.08;
  constexpr double kBeforeS = 0.3;
  constexpr std::size_t kStretches = 8;
  const std::size_t length = walk.recording.frames_in(kStretchS);
  const auto reach = static_cast<std::size_t>(0.5 * kStretchS / walk.envelope.step_s());
  const std::vector<RecordedStep> steps = walk.some_steps(kStretches);
  Spectrum spectrum(walk.recording.rate_hz());
  for (const RecordedStep& step : steps) {
    const View around = walk.envelope.between(step.heel_s - kBeforeS, step.end_s);
    if (around.size() <= 2 * reach) continue;
    const Series levels = moving_mean(around, reach);
    const auto quietest = std::min_element(levels.begin() + reach, levels.end() - reach);
    const double from_s = walk.envelope.time_of(around[quietest - levels.begin() - reach]);
    const View stretch = walk.recording.between(from_s, from_s + kStretchS);
    Series tapered(stretch.begin(), stretch.end());
    for (std::size_t index = 0; index < tapered.size(); ++index) {
      tapered[index] *= std::sin(dsp::kPi * index / tapered.size());
    }
    spectrum.add(tapered, 2.0 / (length * steps.size()));
  }
  return spectrum;
}

}  // namespace

Specimens::Specimens(const Walk& walk, Background treatment)
    : rate_hz(walk.recording.rate_hz()),
      length_s(walk.usual_step_s()),
      spectrum(rate_hz),
      subtracted(rate_hz) {
  double frames = 0.0;
  for (const RecordedStep& step : walk.some_steps(kMostSpecimens)) {
    const Series sound = faded_step(walk, step, length_s);
    const double energy = energy_of(filtered(sound, {kAboveRumble}, rate_hz));
    if (energy < 1e-9) continue;
    steps.push_back(sound);
    energies.push_back(static_cast<float>(energy));
    spectrum.add(sound);
    frames += sound.size();
  }
  if (steps.empty()) throw InputError(walk.recording.name(), 0, "is silent at every step's mark");

  const Spectrum background = background_of(walk);
  background_share = std::min(
      frames * background.energy_through({kAboveRumble}) / spectrum.energy_through({kAboveRumble}),
      1.0);
  if (treatment == Background::kKeep) return;
  // The quietest stretches are quieter than the background is on the whole.
  constexpr double kOverSubtraction = 1.25;
  for (std::size_t bin = 0; bin < spectrum.bins.size(); ++bin) {
    subtracted.bins[bin] = kOverSubtraction * background.bins[bin];
    spectrum.bins[bin] = std::max(spectrum.bins[bin] - frames * subtracted.bins[bin],
                                  kLeastLeftShare * spectrum.bins[bin]);
  }
}

}  // namespace footfall::analysis
