#include "dsp/filter.h"

namespace footfall::dsp {
namespace {

using CascadeState = std::array<double, kChunkFrames>;

/// One sample of transposed direct form II. A section's second state is kept as the sum of the
/// usual two, which nearly cancel at low frequencies and would not survive rounding to float.
double step_cascade(const Biquads& biquads, CascadeState& state, double sample) {
  std::size_t slot = 0;
  for (const Biquad& biquad : biquads) {
    const double out = biquad.b0 * sample + state[slot];
    state[slot] = biquad.b1 * sample - biquad.a1 * out + state[slot + 1] - state[slot];
    state[slot + 1] = biquad.b2 * sample - biquad.a2 * out + state[slot];
    sample = out;
    slot += 2;
  }
  return sample;
}

void store_state(const CascadeState& state, StateSpace::Row& row) {
  for (int slot = 0; slot < kChunkFrames; ++slot) row[slot] = static_cast<float>(state[slot]);
}

}  // namespace

void Filter::design(const Sections& sections, float sample_rate_hz) noexcept {
  Biquads biquads;
  for (const Section& section : sections) {
    biquads.push_back(matched_biquad(section, sample_rate_hz));
  }
  design(biquads);
}

void Filter::design(const Biquads& biquads) noexcept {
  system_.order = 2 * static_cast<int>(biquads.size());

  CascadeState struck{};
  for (int age = 0; age < kChunkFrames; ++age) {
    const auto response = static_cast<float>(step_cascade(biquads, struck, age == 0 ? 1.0 : 0.0));
    for (int frame = 0; frame + age < kChunkFrames; ++frame) {
      system_.by_input[frame][kChunkFrames + frame + age] = response;
    }
    store_state(struck, system_.by_input[kChunkFrames - 1 - age]);
  }

  for (int slot = 0; slot < system_.order; ++slot) {
    CascadeState released{};
    released[slot] = 1.0;
    for (float& out : std::span(system_.by_state[slot]).last(kChunkFrames)) {
      out = static_cast<float>(step_cascade(biquads, released, 0.0));
    }
    store_state(released, system_.by_state[slot]);
  }
}

}  // namespace footfall::dsp
