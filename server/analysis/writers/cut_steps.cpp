#include "analysis/writers/cut_steps.h"

#include <fmt/core.h>

#include "analysis/loudness.h"
#include "analysis/writers/recipe_text.h"

namespace footfall::analysis {
namespace {

/// Up to where the step has died away, with no click at either end.
Series trimmed_step(View sound, float rate_hz) {
  constexpr double kKeptShare = 0.999;
  const float fade_in_frames = 0.0005F * rate_hz;
  const float fade_out_frames = 0.04F * rate_hz;
  const auto length = length_holding(sound, kKeptShare) + static_cast<std::size_t>(fade_out_frames);
  Series step(sound.begin(), sound.begin() + std::min(length, sound.size()));
  for (std::size_t frame = 0; frame < step.size(); ++frame) {
    step[frame] *= dsp::smoothstep(frame / fade_in_frames) *
                   dsp::smoothstep((step.size() - frame) / fade_out_frames);
  }
  return step;
}

}  // namespace

CutSteps::CutSteps(const Walk& walk, std::string_view description) {
  // Or the step before a pause would take the pause with it.
  const double longest_s = walk.usual_step_s();
  const float rate_hz = walk.recording.rate_hz();
  for (const RecordedStep& step : walk.steps) {
    files.push_back({fmt::format("step_{:03}.wav", files.size() + 1),
                     trimmed_step(walk.sound_of(step, longest_s), rate_hz)});
  }

  const auto played = std::span(files).first(std::min(files.size(), footsteps::Takes::kMost));
  Spectrum mean(rate_hz);
  Series peak_powers;
  std::string names;
  for (const File& file : played) {
    mean.add(file.sound, 1.0 / (rate_hz * played.size()));
    peak_powers.push_back(largest(frame_powers(file.sound, walk.recording.frames_in(0.005))));
    names += fmt::format("  \"{}\",\n", file.name);
  }
  recipe = fmt::format(
      "version = 1\ndescription = {}\ngain_db = {:.1f}\nstiffness = {}\n\n"
      "# The left foot plays the first, third, ... of these in random order, and the right the "
      "rest.\n"
      "[layer.steps]\nmodel = \"recorded\"\ndrive = {{ heel = 1 }}\nfiles = [\n{}]\n",
      toml_text(description), levelling_db(loudness_of(mean), quantile(peak_powers, 0.9)),
      kLearntStiffness, names);
}

}  // namespace footfall::analysis
