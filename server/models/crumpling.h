#pragma once

#include <span>

#include "dsp/block.h"
#include "dsp/kernels/modal_bank.h"
#include "dsp/random.h"

namespace footfall::models {

/// Things that break or buckle under a force: micro-impacts at Poisson times, whose energies follow
/// a power law (Serafin et al., 7.2.3.1). Each rings a fragment of its own size and pitch.
class Crumpling {
 public:
  struct Parameters {
    float events_per_s = 300.0F;
    /// γ in p(E) ∝ E^γ. Nearer to -1, the large events stand out more.
    float energy_exponent = -1.4F;
    /// From 0 to 1. A ground that resists gives way less often, and in larger pieces.
    float resistance = 0.5F;
    dsp::Range fragment_hz{800.0F, 6000.0F};
    /// A fragment rings for about this many cycles over π. Low is a tick, high a clink.
    float fragment_q = 6.0F;
  };

  /// The smallest event has this share of the energy of the largest.
  static constexpr float kLeastEnergy = 1e-3F;

  struct Event {
    float wait;    ///< Until the next, in mean intervals.
    float energy;  ///< From `kLeastEnergy` to 1.
  };

  Crumpling(dsp::Timing timing, dsp::Seed seed) noexcept;

  void set(const Parameters& parameters) noexcept;

  /// Makes the next event happen as soon as there is any force.
  void crack() noexcept { wait_ = 0.0F; }

  /// Overwrites a block. At an `activity` of 1 and a resistance of 0.5, its RMS is about `force`.
  /// Less activity makes fewer events. Audio thread.
  void render(float force, float activity, std::span<float> out) noexcept;

  [[nodiscard]] bool silent() const noexcept { return loudest_ < dsp::kInaudible; }

  /// The process itself, for what wants its statistics and not its sound.
  [[nodiscard]] Event draw_event() noexcept;

 private:
  void break_fragment(float amplitude) noexcept;
  void ring(std::span<float> out) noexcept;

  dsp::ModalBank fragments_;
  dsp::Random random_;
  dsp::Timing timing_;
  Parameters parameters_;
  float events_per_frame_ = 0.0F;
  float least_energy_power_ = 0.0F;
  float octaves_ = 0.0F;
  float loudness_ = 0.0F;
  float block_keep_ = 0.0F;
  float wait_;
  float loudest_ = 0.0F;
  int next_mode_ = 0;
};

}  // namespace footfall::models
