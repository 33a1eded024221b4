#pragma once

#include "dsp/block.h"
#include "footsteps/energy.h"
#include "models/splash.h"

namespace footfall::footsteps {

/// The simulated water around one foot.
class Basin {
 public:
  /// Fills it to `depth_m`, or to the top. A foot that does not land is standing in it already.
  void fill(const models::Splash::Parameters& sound, float depth_m, bool landing,
            dsp::Seed seed) noexcept;

  /// The heel plunges, the toe shoves, a flow draws the foot out, and a slide sweeps it about.
  void stir(const Excitation& excitation) noexcept;

  void advance(float block_s) noexcept;

  [[nodiscard]] const models::Splash& splash() const noexcept { return splash_; }
  [[nodiscard]] bool in_use() const noexcept { return calm_in_s_ > 0.0F; }

 private:
  models::Splash splash_;
  float surface_m_ = 0.0F;
  float rise_left_m_ = 0.0F;
  float shove_m_per_s_ = 0.0F;
  float sweep_m_per_s_ = 0.0F;
  float direction_ = 1.0F;
  float calm_in_s_ = 0.0F;
};

/// The few basins that all feet share, which bounds their cost however many walk. A foot that finds
/// none free goes without. For the audio thread.
class Basins {
 public:
  static constexpr int kCount = 4;

  /// The right to one basin, until its water is calm again.
  struct Lease {
    std::size_t index = 0;
    std::uint64_t number = 0;
  };

  explicit Basins(dsp::Timing timing) noexcept : block_s_(timing.block_s()) {}

  /// The caller must fill the basin at once.
  [[nodiscard]] std::optional<Lease> lease() noexcept;
  /// Null once the lease has run out.
  [[nodiscard]] Basin* find(Lease lease) noexcept;

  /// Call once a block.
  void advance() noexcept;

 private:
  std::array<Basin, kCount> basins_;
  std::array<std::uint64_t, kCount> lease_numbers_{};
  float block_s_;
};

}  // namespace footfall::footsteps
