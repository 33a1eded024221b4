#include "models/bubbles.h"

#include "dsp/units.h"

namespace footfall::models {
namespace {

constexpr float kBubbleLifeNepers = 6.9F;  // 60 dB
constexpr float kHighestBubbleTurns = 0.48F;

}  // namespace

float Bubble::damping_per_s() const noexcept {
  return (0.13F + 0.0072F / std::sqrt(radius_m)) / radius_m;
}

void Bubbles::ring(const Chirp& chirp) noexcept {
  const float nepers_per_block = chirp.damping_per_s * timing_.block_s();
  const float blocks = std::ceil(kBubbleLifeNepers / nepers_per_block);
  const float turns = chirp.hz / timing_.sample_rate_hz;
  if (turns >= kHighestBubbleTurns) return;
  // Its climb is slowed where it would otherwise end beyond the Nyquist frequency.
  const float climb =
      std::min(turns * chirp.rise * nepers_per_block, (kHighestBubbleTurns - turns) / blocks);

  const int slot = bank_.count < dsp::kMaxModes ? bank_.count++ : faintest();
  const float keep = std::exp(-nepers_per_block / timing_.block_frames);
  bank_.real[slot] = 0.0F;
  bank_.imaginary[slot] = -chirp.amplitude;
  bank_.pickup[slot] = 1.0F;
  ascents_[slot] = {.turn = std::polar(keep, dsp::kTwoPi * (turns + 0.5F * climb)),
                    .bend = std::polar<double>(1.0, dsp::kTwoPi * climb),
                    .blocks_left = static_cast<int>(blocks)};
}

void Bubbles::render(std::span<float> out) noexcept {
  for (int slot = 0; slot < bank_.count; ++slot) {
    Ascent& ascent = ascents_[slot];
    bank_.turn_real[slot] = static_cast<float>(ascent.turn.real());
    bank_.turn_imaginary[slot] = static_cast<float>(ascent.turn.imag());
    ascent.turn *= ascent.bend;
  }
  dsp::ring_modes(bank_, {}, out);
  for (int slot = bank_.count - 1; slot >= 0; --slot) {
    if (--ascents_[slot].blocks_left == 0) remove(slot);
  }
}

int Bubbles::faintest() const noexcept {
  const auto power = [this](int slot) {
    return bank_.real[slot] * bank_.real[slot] + bank_.imaginary[slot] * bank_.imaginary[slot];
  };
  int found = 0;
  for (int slot = 1; slot < bank_.count; ++slot) {
    if (power(slot) < power(found)) found = slot;
  }
  return found;
}

void Bubbles::remove(int slot) noexcept {
  const int last = --bank_.count;
  ascents_[slot] = ascents_[last];
  for (auto* values : {&bank_.real, &bank_.imaginary, &bank_.pickup}) {
    (*values)[slot] = (*values)[last];
    (*values)[last] = 0.0F;
  }
}

}  // namespace footfall::models
