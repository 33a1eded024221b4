#pragma once

#include "analysis/recording.h"
#include "dsp/random.h"

namespace footfall::test {

/// Bursts of noise for heels and toes, over a hiss.
struct StagedWalk {
  static constexpr float kRateHz = 32000.0F;

  double gap_s = 0.6;
  double asymmetry = 0.0;
  float weak_foot_db = 0.0F;
  double toe_s = 0.11;
  float hiss_db = -50.0F;
  float colour_hz = 1500.0F;
  double decay_s = 0.02;
  int count = 12;
  float lift_db = dsp::kSilenceDb;  ///< Of the foot leaving, 1.2 gaps after it landed.
  double pause_s = 0.0;             ///< After the fifth step.

  [[nodiscard]] std::vector<double> heels_s() const {
    std::vector<double> times_s{0.4};
    for (int step = 1; step < count; ++step) {
      times_s.push_back(times_s.back() + gap_s * (step % 2 == 0 ? 1 + asymmetry : 1 - asymmetry) +
                        (step == 5 ? pause_s : 0.0));
    }
    return times_s;
  }

  [[nodiscard]] analysis::Series samples() const {
    dsp::Random random;
    analysis::Series sound(static_cast<std::size_t>((heels_s().back() + 1.5 * gap_s) * kRateHz));
    const auto burst = [&](double time_s, float gain) {
      const auto start = static_cast<std::size_t>(time_s * kRateHz);
      const float keep = dsp::decay_factor(1.0F / kRateHz, static_cast<float>(decay_s));
      for (std::size_t frame = start; frame < sound.size() && gain > 1e-4F; ++frame) {
        sound[frame] += (gain *= keep) * random.uniform(-1.0F, 1.0F);
      }
    };
    bool weak = false;
    for (const double heel_s : heels_s()) {
      const float gain = dsp::gain_from_db(weak ? weak_foot_db : 0.0F);
      burst(heel_s, gain);
      burst(heel_s + toe_s, 0.6F * gain);
      burst(heel_s + 1.2 * gap_s, gain * dsp::gain_from_db(lift_db));
      weak = !weak;
    }
    sound = analysis::filtered(sound, {{dsp::Shape::kBandpass, colour_hz, 1.0F}}, kRateHz);
    const float hiss = dsp::gain_from_db(hiss_db);
    for (float& sample : sound) sample += hiss * random.uniform(-1.0F, 1.0F);
    return sound;
  }

  [[nodiscard]] analysis::Recording recording() const { return {"staged", samples(), kRateHz}; }
};

}  // namespace footfall::test
