#pragma once

// The plain twin of each vector kernel: what it is tested against, and timed beside.

#include <cmath>

#include "dsp/filter.h"
#include "dsp/kernels/collisions.h"
#include "dsp/kernels/modal_bank.h"
#include "dsp/kernels/white_noise.h"

namespace footfall::test::scalar {

inline float uniform_at(std::uint32_t place, std::uint32_t key) {
  std::uint32_t bits = (place ^ (place >> 16U)) * 0x7FEB352DU + key;
  bits = (bits ^ (bits >> 15U)) * 0x846CA68BU;
  return static_cast<float>((bits ^ (bits >> 16U)) >> 8U) * 0x1p-24F;
}

inline float next_noise(dsp::NoiseStream& stream) {
  return (2.0F * uniform_at(stream.place++, stream.key) - 1.0F) * std::sqrt(3.0F);
}

inline float ramp_at(dsp::Ramp ramp, std::size_t frame, std::size_t frames) {
  return ramp.from + (ramp.to - ramp.from) * (frame + 1) / frames;
}

inline void fill_white_noise(dsp::NoiseStream& stream, dsp::Ramp gain, std::span<float> out) {
  for (std::size_t frame = 0; frame < out.size(); ++frame) {
    out[frame] = next_noise(stream) * ramp_at(gain, frame, out.size());
  }
}

inline void render_collisions(dsp::Collisions& collisions, float probability, dsp::Ramp strength,
                              std::span<float> out) {
  for (std::size_t frame = 0; frame < out.size(); ++frame) {
    collisions.level *= collisions.keep;
    const float draw = uniform_at(collisions.noise.place, ~collisions.noise.key);
    if (draw < probability) {
      const float size =
          collisions.smallest + collisions.spread * std::pow(draw / probability, 4.0F);
      collisions.level += size * ramp_at(strength, frame, out.size());
    }
    out[frame] = collisions.level * next_noise(collisions.noise);
  }
}

inline void run_one_pole(float take, float keep, float before, std::span<float> signal) {
  for (float& sample : signal) sample = before = take * sample + keep * before;
}

inline void read_spline(std::span<const float> ring, std::size_t first, dsp::Ramp delay_frames,
                        std::span<float> out) {
  const double step = (static_cast<double>(delay_frames.to) - delay_frames.from) / out.size();
  for (std::size_t frame = 0; frame < out.size(); ++frame) {
    const double delay = delay_frames.from + step * (frame + 1);
    const auto whole = static_cast<std::size_t>(delay);
    const auto t = static_cast<float>(delay - whole);
    const auto at = [&](int offset) {
      return ring[(first + frame - whole + offset) % ring.size()];
    };
    const auto [a, b, c, d] = std::array{at(1), at(0), at(-1), at(-2)};
    out[frame] =
        b + 0.5F * t * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a)));
  }
}

inline void ring_modes(dsp::ModalBank& bank, std::span<const float> drive, std::span<float> out) {
  for (std::size_t frame = 0; frame < out.size(); ++frame) {
    for (int mode = 0; mode < bank.count; ++mode) {
      const float real = bank.real[mode];
      const float imaginary = bank.imaginary[mode];
      bank.real[mode] = real * bank.turn_real[mode] - imaginary * bank.turn_imaginary[mode] +
                        (drive.empty() ? 0.0F : drive[frame] * bank.input[mode]);
      bank.imaginary[mode] = real * bank.turn_imaginary[mode] + imaginary * bank.turn_real[mode];
      out[frame] += bank.real[mode] * bank.pickup[mode];
    }
  }
}

inline void add_to_each(std::span<const float> in, std::span<float> gains,
                        std::span<const float> changes, std::span<dsp::Block> outputs) {
  for (std::size_t output = 0; output < outputs.size(); ++output) {
    const dsp::Ramp gain{gains[output], gains[output] + changes[output]};
    for (std::size_t frame = 0; frame < in.size(); ++frame) {
      outputs[output].samples[frame] += in[frame] * ramp_at(gain, frame, in.size());
    }
    gains[output] = gain.to;
  }
}

inline void add_fir_pair(std::span<const float> input, std::span<const float> left_taps,
                         std::span<const float> right_taps, std::span<float> left,
                         std::span<float> right) {
  for (std::size_t frame = 0; frame < left.size(); ++frame) {
    for (std::size_t tap = 0; tap < left_taps.size(); ++tap) {
      left[frame] += left_taps[tap] * input[left_taps.size() + frame - tap];
      right[frame] += right_taps[tap] * input[left_taps.size() + frame - tap];
    }
  }
}

struct Cascade {
  dsp::Biquads biquads;
  std::array<std::array<double, 2>, dsp::kMaxSections> states{};

  void process(std::span<float> signal) {
    for (float& sample : signal) {
      double value = sample;
      for (std::size_t section = 0; section < biquads.size(); ++section) {
        const dsp::Biquad& biquad = biquads[section];
        auto& [first, second] = states[section];
        const double out = biquad.b0 * value + first;
        first = biquad.b1 * value - biquad.a1 * out + second;
        second = biquad.b2 * value - biquad.a2 * out;
        value = out;
      }
      sample = static_cast<float>(value);
    }
  }
};

}  // namespace footfall::test::scalar
