#pragma once

#include <algorithm>
#include <string>

#include "config/sounds/sound_reader.h"
#include "support/files.h"
#include "support/measure.h"

namespace footfall::test {

inline constexpr double kSoundRateHz = 48000.0;

inline soundscape::SoundRecipe parse_sound(std::string_view toml) {
  config::Document document(config::parse_toml(toml, "sound.toml"), "sound.toml");
  const config::Table root = document.root();
  root.text("description", "");
  soundscape::SoundRecipe recipe = config::read_sound(root);
  document.finish();
  return recipe;
}

inline soundscape::SoundRecipe shipped_sound(const std::string& name) {
  return parse_sound(contents_of(project_path("config/sounds/" + name + ".toml")));
}

inline Signal play(soundscape::Generator& generator, double seconds, dsp::Timing timing = {}) {
  return record(timing, seconds, [&](std::span<float> out) {
    if (!generator.render(out)) std::fill(out.begin(), out.end(), 0.0F);
  });
}

inline Signal play(const soundscape::SoundRecipe& recipe, double seconds, dsp::Timing timing = {},
                   int seed = 1) {
  return play(*make_generator(recipe, timing, dsp::Seed().child(seed)), seconds, timing);
}

/// The RMS of the stretches of 20 ms that are within 15 dB of the loudest.
inline double sounding_db(const Signal& signal, double rate_hz = kSoundRateHz) {
  constexpr double kStretchS = 0.02;
  std::vector<double> powers;
  for (double at_s = 0.0; (at_s + kStretchS) * rate_hz < signal.size(); at_s += kStretchS) {
    powers.push_back(mean_power(between(signal, rate_hz, at_s, at_s + kStretchS)));
  }
  const double floor = 0.03 * *std::max_element(powers.begin(), powers.end());
  std::erase_if(powers, [&](double power) { return power < floor; });
  double sum = 0.0;
  for (const double power : powers) sum += power;
  return power_db(sum / powers.size());
}

}  // namespace footfall::test
