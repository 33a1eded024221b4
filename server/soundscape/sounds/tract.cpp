#include "soundscape/sounds/tract.h"

#include "soundscape/sounds/noise_power.h"

namespace footfall::soundscape::sounds {

void Tract::shape(const Note& note, float place) noexcept {
  bank_.count = 0;
  for (const Formant& formant : note.syllable->formants) {
    const int mode = bank_.count++;
    const float angle = dsp::kTwoPi * note.formant_ratio * formant.hz.at(place) / sample_rate_hz_;
    const float keep = std::exp(-0.5F * angle / formant.q);
    bank_.turn_real[mode] = keep * std::cos(angle);
    bank_.turn_imaginary[mode] = keep * std::sin(angle);
    bank_.input[mode] = angle < dsp::kPi ? 2.0F * (1.0F - keep) : 0.0F;
    // Neighbours of one sign would cancel between their peaks.
    bank_.pickup[mode] = mode % 2 == 0 ? formant.gain : -formant.gain;
  }
  for (int mode = bank_.count; mode < kMaxFormants; ++mode) {
    bank_.input[mode] = bank_.pickup[mode] = bank_.real[mode] = bank_.imaginary[mode] = 0.0F;
  }
}

void Tract::process(std::span<float> signal) noexcept {
  if (bank_.count > 0) dsp::filter_by_modes(bank_, signal);
}

float Tract::power_gain(const Note& note, float place, float hz) noexcept {
  if (note.syllable->formants.empty()) return 1.0F;
  float power = 0.0F;
  for (const Formant& formant : note.syllable->formants) {
    const float ratio = hz / (note.formant_ratio * formant.hz.at(place));
    const float detuning = formant.q * (ratio - 1.0F / ratio);
    power += formant.gain * formant.gain / (1.0F + detuning * detuning);
  }
  return power;
}

float Tract::noise_power_gain(const Note& note) noexcept {
  if (note.syllable->formants.empty()) return 1.0F;
  float band_hz = 0.0F;
  for (const Formant& formant : note.syllable->formants) {
    const float width_hz = note.formant_ratio * formant.hz.at(0.5F) / formant.q;
    band_hz += formant.gain * formant.gain * 0.5F * dsp::kPi * width_hz;
  }
  return band_hz / kUnitNoiseBandHz;
}

}  // namespace footfall::soundscape::sounds
