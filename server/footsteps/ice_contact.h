#pragma once

#include "footsteps/recipe.h"
#include "gait/tread.h"
#include "models/fracture.h"
#include "models/ice_sheet.h"

namespace footfall::footsteps {

/// One foot's load on a sheet of ice, and the harm that it does. For the audio thread.
class IceContact {
 public:
  struct Crack {
    models::IceSheet::Segment segment;
    float strength = 0.0F;  ///< Of its sound; 1 is the largest slip at the breaking load.
  };

  IceContact() = default;
  IceContact(dsp::Timing timing, dsp::Seed seed) noexcept
      : fracture_(seed), block_s_(timing.block_s()) {}

  /// Call for every block in which the foot is on ice. Returns the crack that it made, if any.
  [[nodiscard]] std::optional<Crack> press(const gait::Tread& tread, float mass_kg, models::Vec2 at,
                                           const Ice& ice, models::IceSheet& sheet) noexcept;

 private:
  [[nodiscard]] float advance_load_n(const gait::Tread& tread, float mass_kg) noexcept;

  models::Fracture fracture_;
  float block_s_ = 0.0F;
  float blow_ = 0.0F;     ///< What is left of the landing, in body weights.
  float borne_n_ = 0.0F;  ///< The greatest load of this contact.
};

}  // namespace footfall::footsteps
