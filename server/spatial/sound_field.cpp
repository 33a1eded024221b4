#include "spatial/sound_field.h"

#include "spatial/harmonic_fit.h"

namespace footfall::spatial {

SoundField::SoundField(int order)
    : order_(order),
      directions_(even_directions(2 * harmonic_count(order))),
      shares_(harmonic_fit(directions_, order)) {}

void SoundField::aim(std::span<Route> routes, const Mixer& mixer, float everywhere,
                     const Listener& listener) const noexcept {
  using Gains = std::array<float, kMaxChannels>;
  const int channels = mixer.channel_count();
  std::array<Gains, harmonic_count(kMaxOrder)> gains;
  std::fill_n(gains.begin(), routes.size(), Gains{});
  mixer.panner().pan({.everywhere = 1.0F}, listener, std::span(gains[0]).first(channels));
  for (float& gain : gains[0]) gain *= everywhere;

  Gains wave;
  for (std::size_t index = 0; index < directions_.size(); ++index) {
    mixer.panner().pan_plane_wave(directions_[index], order_, listener,
                                  std::span(wave).first(channels));
    for (std::size_t harmonic = 0; harmonic < routes.size(); ++harmonic) {
      const float share = shares_[index][harmonic] * (1.0F - everywhere);
      for (int channel = 0; channel < channels; ++channel) {
        gains[harmonic][channel] += share * wave[channel];
      }
    }
  }
  for (std::size_t harmonic = 0; harmonic < routes.size(); ++harmonic) {
    mixer.aim(routes[harmonic], gains[harmonic]);
  }
}

}  // namespace footfall::spatial
