#include "spatial/decoder.h"

#include <algorithm>
#include <numeric>

#include "dsp/units.h"
#include "spatial/vbap.h"

namespace footfall::spatial {
namespace {

constexpr std::size_t kSpeakersAtOnce = 8;
constexpr int kVirtualRing = 360;
constexpr int kVirtualSphere = 2000;

bool lie_in_a_ring(const std::vector<Vec3>& speakers) {
  const auto [lowest, highest] = std::minmax_element(speakers.begin(), speakers.end(),
                                                     [](Vec3 a, Vec3 b) { return a.z < b.z; });
  return elevation_rad(*highest) - elevation_rad(*lowest) < dsp::radians(20.0F);
}

bool evenly_spaced(const std::vector<Vec3>& speakers) {
  std::vector<float> azimuths(speakers.size());
  std::transform(speakers.begin(), speakers.end(), azimuths.begin(), azimuth_rad);
  std::sort(azimuths.begin(), azimuths.end());
  const float gap = dsp::kTwoPi / speakers.size();
  return std::adjacent_find(azimuths.begin(), azimuths.end(), [&](float a, float b) {
           return std::abs(b - a - gap) > dsp::radians(0.5F);
         }) == azimuths.end();
}

}  // namespace

Decoder::Decoder(const std::vector<Vec3>& speakers, int order)
    : order_(order),
      flat_(lie_in_a_ring(speakers)),
      even_(flat_ && std::ssize(speakers) >= 2 * order + 2 && evenly_spaced(speakers)),
      matrix_((speakers.size() + kSpeakersAtOnce - 1) / kSpeakersAtOnce) {
  for (int lower = 0; lower <= order; ++lower) weights_[lower] = max_re_weights(lower, flat_);

  if (even_) {
    for (const Vec3 speaker : speakers) {
      add_virtual_speaker(unit(on_floor(speaker)), pan_on_ring(speakers, azimuth_rad(speaker)));
    }
  } else if (flat_) {
    for (int index = 0; index < kVirtualRing; ++index) {
      const float azimuth = dsp::kTwoPi * index / kVirtualRing - dsp::kPi;
      add_virtual_speaker(direction(azimuth, 0.0F), pan_on_ring(speakers, azimuth));
    }
  } else {
    const SpeakerHull hull(speakers);
    for (const Vec3 target : even_directions(kVirtualSphere)) {
      add_virtual_speaker(target, hull.pan(target));
    }
  }
  scale_to_unit_power(speakers);
}

Harmonics Decoder::encode(Vec3 direction, int order, const OrderWeights& weights) const noexcept {
  return flat_ ? circular_harmonics(direction, order, weights)
               : spherical_harmonics(direction, order, weights);
}

void Decoder::add_virtual_speaker(Vec3 direction, const std::vector<float>& gains) {
  // One over each harmonic's mean square, on the circle and on the sphere.
  constexpr OrderWeights kCircular{1, 2, 2, 2, 2, 2};
  constexpr OrderWeights kSpherical{1, 3, 5, 7, 9, 11};
  const Harmonics harmonics = encode(direction, order_, flat_ ? kCircular : kSpherical);
  for (std::size_t speaker = 0; speaker < gains.size(); ++speaker) {
    for (std::size_t harmonic = 0; harmonic < harmonics.size(); ++harmonic) {
      matrix_[speaker / kSpeakersAtOnce][harmonic][speaker % kSpeakersAtOnce] +=
          gains[speaker] * harmonics[harmonic];
    }
  }
}

void Decoder::scale_to_unit_power(const std::vector<Vec3>& speakers) {
  for (int order = 0; order <= order_; ++order) {
    std::vector<float> gains(speakers.size());
    float power = 0.0F;
    for (const Vec3 speaker : speakers) {
      pan(speaker, 1.0F, order, gains);
      power = std::inner_product(gains.begin(), gains.end(), gains.begin(), power);
    }
    for (float& weight : weights_[order]) weight *= std::sqrt(speakers.size() / power);
  }
}

void Decoder::pan(Vec3 direction, float focus, int order, std::span<float> gains) const noexcept {
  order = std::min(order, order_);
  const Harmonics harmonics = encode(direction, order, focused(weights_[order], focus));
  const int count = flat_ ? 2 * order + 1 : harmonic_count(order);
  for (std::size_t first = 0; first < gains.size(); first += kSpeakersAtOnce) {
    const auto& rows = matrix_[first / kSpeakersAtOnce];
    std::array<float, kSpeakersAtOnce> sums{};
    for (int harmonic = 0; harmonic < count; ++harmonic) {
#pragma GCC unroll 8
      for (std::size_t speaker = 0; speaker < kSpeakersAtOnce; ++speaker) {
        sums[speaker] += harmonics[harmonic] * rows[harmonic][speaker];
      }
    }
    // A copy of known length needs no call.
    if (first + kSpeakersAtOnce <= gains.size()) {
      std::copy(sums.begin(), sums.end(), &gains[first]);
    } else {
      std::copy_n(sums.begin(), gains.size() - first, &gains[first]);
    }
  }
}

}  // namespace footfall::spatial
