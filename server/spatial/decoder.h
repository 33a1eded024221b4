#pragma once

#include <span>

#include "spatial/harmonics.h"

namespace footfall::spatial {

/// Ambisonics to speakers, with max-rE weights. An even ring samples the sound field directly.
/// Any other array gets all-round ambisonic decoding, AllRAD (Zotter and Frank, 2012).
class Decoder {
 public:
  /// `speakers` are unit vectors from the centre.
  Decoder(const std::vector<Vec3>& speakers, int order);

  /// Encodes a direction and decodes it, at `order` or the decoder's own if that is lower. The
  /// total power is near 1 at full focus. Audio thread.
  void pan(Vec3 direction, float focus, int order, std::span<float> gains) const noexcept;

  /// The speakers lie in one ring, and height is lost.
  [[nodiscard]] bool flat() const noexcept { return flat_; }
  /// Every direction comes out exactly where it was aimed.
  [[nodiscard]] bool even() const noexcept { return even_; }

 private:
  void add_virtual_speaker(Vec3 direction, const std::vector<float>& gains);
  void scale_to_unit_power(const std::vector<Vec3>& speakers);
  [[nodiscard]] Harmonics encode(Vec3 direction, int order,
                                 const OrderWeights& weights) const noexcept;

  int order_;
  bool flat_;
  bool even_;
  std::array<OrderWeights, kMaxOrder + 1> weights_{};  ///< For each order that may be asked for.
  /// Eight speakers at a time: a row for each harmonic.
  std::vector<std::array<std::array<float, 8>, harmonic_count(kMaxOrder)>> matrix_;
};

}  // namespace footfall::spatial
