#pragma once

#include <optional>

#include "dsp/random.h"

namespace footfall::models {

/// The brittle sheet under one foot, as a lumped, stochastic elasto-plastic process (De Sena et
/// al., 2009, 8). It bears a load elastically up to its strength. Beyond that it gives way in slips
/// of random size, each of which sheds some of the load, until it can bear what is left.
class Fracture {
 public:
  /// Slips follow p(size) ∝ size^-1.5, as avalanches do, from this up to 1.
  static constexpr float kLeastSlip = 0.04F;

  explicit Fracture(dsp::Seed seed = {}) noexcept : random_(seed) {}

  /// Returns the size of the slip in this block, if there is one. Audio thread.
  [[nodiscard]] std::optional<float> advance(float load_n, float strength_n,
                                             float block_s) noexcept;

  /// The foot has left, and the sheet has floated back up.
  void unload() noexcept { shed_n_ = 0.0F; }

 private:
  dsp::Random random_;
  float shed_n_ = 0.0F;     ///< The plastic part: what the water beneath has taken over.
  float toughness_ = 1.0F;  ///< Of the bond that is next to break, as a factor on the strength.
  float wait_s_ = 0.0F;
};

}  // namespace footfall::models
