#pragma once

#include <optional>

#include "footsteps/layer.h"

namespace footfall::footsteps {

/// Who is walking, and on what. A surface with takes must last until the step ends or is revised;
/// other recipes need only outlive the call that they are passed to.
struct Footing {
  const Surface* surface = nullptr;
  const Shoe* shoe = nullptr;
  float mass_kg = kOrdinaryMassKg;
  float pitch_oct = 0.0F;
  Foot foot = Foot::kLeft;
  Basins* basins = nullptr;  ///< Without them, a `splash` layer is silent.
};

/// The sound of one contact, from its first touch until it has died away. All for the audio thread.
class Step {
 public:
  /// `strength` is 1 for an ordinary step.
  void begin(dsp::Timing timing, dsp::Seed seed, const Footing& footing, float strength) noexcept;

  /// Takes on a changed recipe, if it is that of this step's surface.
  void revise(const Surface& surface) noexcept;

  /// Its touch sounds at the start of the next block.
  void touch(const gait::Touch& touch) noexcept;

  /// The same for a crack, which only the layers that it drives answer.
  void crack(float strength) noexcept { touches_.crack += strength; }

  /// Adds to a block; returns false if it was silent.
  bool render(const gait::Tread& tread, std::span<float> out) noexcept;

  [[nodiscard]] bool finished() const noexcept;

 private:
  static constexpr std::size_t kMostLayers = kMaxShoeLayers + kMaxSurfaceLayers;

  [[nodiscard]] Setting setting_on(const Surface& surface) const noexcept;

  // In a crowd each line of memory counts, so what every block needs comes first.
  std::size_t shoe_layers_ = 0;
  std::size_t layer_count_ = 0;
  std::optional<Imprint> imprint_;
  Push touches_;
  float weight_ = 1.0F;
  std::array<Layer, kMostLayers> layers_;  ///< The shoe's come first.
  std::array<Instrument, kMostLayers> instruments_;
  dsp::Timing timing_;
  dsp::Seed seed_;
  Sole heel_;
  Sole toe_;
  Foot foot_ = Foot::kLeft;
  Basins* basins_ = nullptr;
  int surface_id_ = 0;
  float mass_kg_ = 0.0F;
  float pitch_oct_ = 0.0F;
  float strength_ = 0.0F;
};

}  // namespace footfall::footsteps
