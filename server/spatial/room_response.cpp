#include "spatial/room_response.h"

#include <algorithm>
#include <numeric>

#include "dsp/block.h"
#include "dsp/kernels/gain.h"
#include "spatial/crossover.h"

namespace footfall::spatial {
namespace {

constexpr float kNepersIn60Db = 6.91F;

/// Reflections at random times, of an even mean power. They thicken with the square of time, as
/// the image sources of any closed room do (Kuttruff, 2009), until they are noise.
std::vector<float> reflections(const Room& room, std::size_t frames, float sample_rate_hz,
                               dsp::Random& random) {
  const Vec3 size = room.size_m;
  const float volume_m3 = size.x * size.y * size.z;
  const float first_s =
      random.uniform(0.7F, 1.0F) * std::min({size.x, size.y, size.z}) / dsp::kSpeedOfSoundMPerS;
  std::vector<float> response(frames);
  for (auto frame = static_cast<std::size_t>(first_s * sample_rate_hz); frame < frames; ++frame) {
    const float path_m = dsp::kSpeedOfSoundMPerS * frame / sample_rate_hz;
    const float per_s = 4.0F * dsp::kPi * dsp::kSpeedOfSoundMPerS * path_m * path_m / volume_m3;
    constexpr float kSparsestPerS = 150.0F;
    const float chance = std::min(std::max(per_s, kSparsestPerS) / sample_rate_hz, 1.0F);
    const float specular = random.chance(chance) ? (1.0F - room.scattering) / chance : 0.0F;
    response[frame] = std::sqrt(specular + room.scattering) * random.uniform(-1.0F, 1.0F);
  }
  return response;
}

float decay_at(const Room& room, float hz) {
  const float from_middle = std::log2(hz / 1000.0F) / 3.0F;
  const float outer_s = from_middle < 0.0F ? room.low_decay_s : room.high_decay_s;
  return room.decay_s * std::pow(outer_s / room.decay_s, std::abs(from_middle));
}

/// The reflections, split into octaves that each die away at their own rate.
std::vector<float> generate_response(const Room& room, float sample_rate_hz, dsp::Random random) {
  const float longest_s = std::max({room.low_decay_s, room.decay_s, room.high_decay_s});
  const auto blocks =
      static_cast<std::size_t>(longest_s * sample_rate_hz / dsp::kMaxBlockFrames) + 8;
  std::vector<float> rest =
      reflections(room, blocks * dsp::kMaxBlockFrames, sample_rate_hz, random);
  std::vector<float> response(rest.size());
  std::vector<float> band(rest.size());
  for (int octave = -3; octave <= 4; ++octave) {
    const float hz = std::ldexp(1000.0F, octave);
    const float edge_hz = std::numbers::sqrt2_v<float> * hz;
    const bool is_last = octave == 4 || edge_hz > 0.4F * sample_rate_hz;
    Crossover crossover;
    crossover.set(edge_hz, sample_rate_hz);
    if (!is_last) crossover.split(rest, band);

    const float keep = dsp::decay_factor(dsp::kMaxBlockFrames / sample_rate_hz,
                                         decay_at(room, hz) / kNepersIn60Db);
    float level = 1.0F;
    for (std::size_t frame = 0; frame < rest.size() && level > dsp::kInaudible;
         frame += dsp::kMaxBlockFrames, level *= keep) {
      dsp::add_scaled(std::span(is_last ? rest : band).subspan(frame, dsp::kMaxBlockFrames),
                      {level, level * keep}, std::span(response).subspan(frame));
    }
    if (is_last) break;
  }
  return response;
}

/// A chain of Schroeder's (1962) all-pass filters.
void scramble_phase(std::vector<float>& response, float sample_rate_hz, dsp::Random random) {
  constexpr int kAllPasses = 6;
  constexpr float kRingingS = 0.1F;
  response.resize(response.size() + static_cast<std::size_t>(kRingingS * sample_rate_hz));
  for (int pass = 0; pass < kAllPasses; ++pass) {
    const float gain = random.chance(0.5F) ? 0.6F : -0.6F;
    std::vector<float> loop(
        1 + static_cast<std::size_t>(random.uniform(0.5e-3F, 5e-3F) * sample_rate_hz));
    for (std::size_t frame = 0; frame < response.size(); ++frame) {
      float& held = loop[frame % loop.size()];
      const float out = held - gain * response[frame];
      held = response[frame] + gain * out;
      response[frame] = out;
    }
  }
}

Responses with_unit_energy(Responses responses) {
  double energy = 1e-30;
  for (const auto& taps : responses) {
    energy = std::inner_product(taps.begin(), taps.end(), taps.begin(), energy);
  }
  const auto gain = static_cast<float>(1.0 / std::sqrt(energy));
  for (auto& taps : responses) {
    for (float& tap : taps) tap *= gain;
  }
  return responses;
}

}  // namespace

Responses generate_responses(const Room& room, int count, float sample_rate_hz, dsp::Seed seed) {
  Responses responses(count);
  for (int index = 0; index < count; ++index) {
    responses[index] = generate_response(room, sample_rate_hz, dsp::Random(seed.child(index)));
  }
  return with_unit_energy(std::move(responses));
}

Responses spread_responses(const Responses& measured, int count, float sample_rate_hz,
                           dsp::Seed seed) {
  Responses responses(count);
  for (std::size_t index = 0; index < responses.size(); ++index) {
    responses[index] = measured[index % measured.size()];
    if (index < measured.size()) continue;
    scramble_phase(responses[index], sample_rate_hz, dsp::Random(seed.child(index)));
  }
  return with_unit_energy(std::move(responses));
}

}  // namespace footfall::spatial
