#pragma once

#include <span>

#include "models/contact_integrator.h"
#include "models/resonator.h"

namespace footfall::models {

/// A mass that strikes a resonator through a Hunt-Crossley contact. Each feels the other: the
/// resonator gives way under the blow, and its ringing pushes back.
class Impact {
 public:
  struct Parameters {
    Integrator integrator = Integrator::kVerlet;
    /// Holds the compression and the rebound to their exact values (De Sena et al., 2009, 2.1.3),
    /// and never lets the contact give back more energy than it took.
    bool corrected = true;
    /// How much of the contact's force is heard directly, per newton: the click of the two bodies.
    float click = 0.0F;
  };

  struct Blow {
    HuntCrossley law;
    double mass_kg = 0.1;
    double speed = 1.0;  ///< In m/s.
  };

  explicit Impact(float sample_rate_hz) noexcept
      : resonator_(sample_rate_hz), frame_s_(1.0 / sample_rate_hz) {}

  void set(const Parameters& parameters) noexcept { parameters_ = parameters; }
  [[nodiscard]] Resonator& resonator() noexcept { return resonator_; }
  [[nodiscard]] const Resonator& resonator() const noexcept { return resonator_; }

  /// The blow lands on the next frame, in place of one that is still in contact.
  void strike(const Blow& blow) noexcept;

  /// Adds any number of frames to `out`. Audio thread.
  void render(std::span<float> out) noexcept;

  [[nodiscard]] bool touching() const noexcept { return touching_; }
  [[nodiscard]] double compression_m() const noexcept { return contact_.compression_m; }
  /// The striking mass's, in m/s: negative once it has bounced.
  [[nodiscard]] double velocity() const noexcept { return velocity_; }

 private:
  /// Returns the impulse that passes between the two in this frame, in N s.
  double press() noexcept;
  double correct(Contact& next, double approach) noexcept;

  Resonator resonator_;
  double frame_s_;
  Parameters parameters_;
  Blow blow_;
  Contact contact_;
  double velocity_ = 0.0;
  double mobility_ = 0.0;
  double deepest_m_ = 0.0;
  double rebound_velocity_ = 0.0;
  double absorbed_j_ = 0.0;
  int frames_left_ = 0;
  bool touching_ = false;
};

}  // namespace footfall::models
