#include "models/crumpling.h"

#include <algorithm>

namespace footfall::models {
namespace {

constexpr int kFragmentModes = 16;
/// Two modes at an uneven interval are heard as a thing that broke; one alone is a beep.
constexpr int kModesPerFragment = 2;

/// The integral of E^power from the least energy to 1.
float energy_moment(float power) {
  const float raised = power + 1.0F;
  if (std::abs(raised) < 1e-3F) return -std::log(Crumpling::kLeastEnergy);
  return (1.0F - std::pow(Crumpling::kLeastEnergy, raised)) / raised;
}

}  // namespace

Crumpling::Crumpling(dsp::Timing timing, dsp::Seed seed) noexcept
    : random_(seed), timing_(timing), wait_(random_.exponential()) {
  fragments_.count = kFragmentModes;
  std::fill_n(fragments_.pickup.begin(), kFragmentModes, 1.0F);
}

void Crumpling::set(const Parameters& parameters) noexcept {
  parameters_ = parameters;
  // At exactly -1 the law's inverse is another formula, and a hair's breadth away it is the same.
  if (std::abs(parameters.energy_exponent + 1.0F) < 1e-3F) parameters_.energy_exponent = -1.001F;
  const float exponent = parameters_.energy_exponent;
  least_energy_power_ = std::pow(kLeastEnergy, exponent + 1.0F);
  octaves_ = std::log2(parameters.fragment_hz.high / parameters.fragment_hz.low);

  const float events_per_s =
      parameters.events_per_s * std::exp2(2.0F - 4.0F * parameters.resistance);
  events_per_frame_ = events_per_s / timing_.sample_rate_hz;

  // A mode of amplitude 1 sounds a total of decay/4, and `break_fragment` evens out its pitch.
  const float lowest_decay_s =
      std::min(parameters.fragment_q / (dsp::kPi * parameters.fragment_hz.low), dsp::kLongestRingS);
  const float mean_energy = energy_moment(exponent + 1.0F) / energy_moment(exponent);
  loudness_ = 1.0F / std::sqrt(events_per_s * mean_energy * kModesPerFragment * lowest_decay_s / 4);
  block_keep_ = dsp::decay_factor(timing_.block_s(), lowest_decay_s);
}

Crumpling::Event Crumpling::draw_event() noexcept {
  const float share = random_.uniform(least_energy_power_, 1.0F);
  return {random_.exponential(), std::pow(share, 1.0F / (parameters_.energy_exponent + 1.0F))};
}

void Crumpling::break_fragment(float amplitude) noexcept {
  for (int partial = 0; partial < kModesPerFragment; ++partial) {
    const float ratio = std::exp2(octaves_ * random_.uniform());
    const float angle = dsp::kTwoPi * parameters_.fragment_hz.low * ratio / timing_.sample_rate_hz;
    if (angle >= dsp::kPi) continue;
    const float radius = std::exp(-std::max(0.5F * angle / parameters_.fragment_q,
                                            1.0F / (dsp::kLongestRingS * timing_.sample_rate_hz)));
    const int mode = next_mode_++ % kFragmentModes;
    fragments_.turn_real[mode] = radius * std::cos(angle);
    fragments_.turn_imaginary[mode] = radius * std::sin(angle);
    // From rest, so that it starts without a step. What the oldest mode still held rings on in it.
    const float size = amplitude * std::sqrt(ratio);
    fragments_.imaginary[mode] += partial % 2 == 0 ? size : -size;
    loudest_ += size;
  }
  next_mode_ %= kFragmentModes;
}

void Crumpling::ring(std::span<float> out) noexcept {
  if (!silent() && !out.empty()) dsp::ring_modes(fragments_, {}, out);
}

void Crumpling::render(float force, float activity, std::span<float> out) noexcept {
  std::fill(out.begin(), out.end(), 0.0F);
  const float loudest_before = loudest_;
  const float rate = force > 0.0F ? std::min(events_per_frame_ * activity, 0.5F) : 0.0F;
  float position = 0.0F;
  std::size_t rendered = 0;
  while (wait_ < rate * (out.size() - position)) {
    position += wait_ / rate;
    const auto frame = std::min(static_cast<std::size_t>(position), out.size());
    ring(out.subspan(rendered, frame - rendered));
    rendered = frame;
    const Event event = draw_event();
    break_fragment(force * loudness_ * std::sqrt(event.energy));
    wait_ = event.wait;
  }
  wait_ -= rate * (out.size() - position);
  ring(out.subspan(rendered));
  loudest_ = loudest_before * block_keep_ + (loudest_ - loudest_before);
}

}  // namespace footfall::models
