#pragma once

#include <random>

#include "analysis/recording.h"
#include "dsp/units.h"

namespace footfall::test {

/// Figure 7 of Cook (2002), sample by sample. It shares no code with the models that we play.
struct Phisem {
  enum class Sizes { kAlike, kUniform, kExponential };

  double particles = 16.0;
  double system_decay = 0.999;
  double radius = 0.95;
  double hz = 3000.0;
  // The paper gives none of the rest.
  double gesture_s = 0.5;
  Sizes sizes = Sizes::kAlike;
  bool gaussian = false;
  double hiss_db = -200.0;  ///< Against the RMS of the whole.

  /// A raised-cosine gesture, with some time before it and for it to die away.
  [[nodiscard]] analysis::Recording shake(unsigned seed) const {
    constexpr double kRateHz = analysis::kCookRateHz;
    constexpr double kBurstDecay = 0.95;
    std::mt19937 bits(seed);
    const auto uniform = [&bits] { return (bits() + 0.5) * 0x1p-32; };
    const auto normal = [&] {
      const double size = std::sqrt(-2.0 * std::log(uniform()));
      return size * std::cos(dsp::kTwoPi * uniform());
    };
    const double feedback = 2.0 * radius * std::cos(dsp::kTwoPi * hz / kRateHz);
    analysis::Series sound(static_cast<std::size_t>((gesture_s + 0.5) * kRateHz));
    double energy = 0.0;
    double level = 0.0;
    std::array<double, 2> past{};
    for (std::size_t frame = 0; frame < sound.size(); ++frame) {
      const double progress = (frame / kRateHz - 0.05) / gesture_s;
      energy *= system_decay;
      if (progress > 0.0 && progress < 1.0) energy += 1.0 - std::cos(dsp::kTwoPi * progress);
      level *= kBurstDecay;
      if (1024.0 * uniform() < particles) {
        level += energy * (sizes == Sizes::kAlike     ? 1.0
                           : sizes == Sizes::kUniform ? uniform()
                                                      : -std::log(uniform()));
      }
      const double noise = gaussian ? normal() : 2.0 * uniform() - 1.0;
      past = {level * noise + feedback * past[0] - radius * radius * past[1], past[0]};
      sound[frame] = static_cast<float>(past[0]);
    }
    if (hiss_db > -200.0) {
      const double hiss =
          std::sqrt(analysis::energy_of(sound) / sound.size() * std::pow(10.0, hiss_db / 10.0));
      for (float& sample : sound) sample += static_cast<float>(hiss * normal());
    }
    return {"phisem", std::move(sound), analysis::kCookRateHz};
  }
};

}  // namespace footfall::test
