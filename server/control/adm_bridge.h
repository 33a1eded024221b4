#pragma once

#include <map>

#include "control/state.h"

namespace footfall::control {

/// ADM-OSC 1.0 in terms of our own addresses. Object N is source N.
class AdmBridge {
 public:
  AdmBridge(const State& state, float range_m) : state_(state), range_m_(range_m) {}

  [[nodiscard]] static bool takes(protocol::Address address) {
    return address >= protocol::Address::kAdmAzimuth && address <= protocol::Address::kAdmScene;
  }

  /// What the message means to us, if anything.
  [[nodiscard]] std::optional<protocol::Request> translate(const protocol::Request& request);
  [[nodiscard]] protocol::Request answer(const protocol::Request& query);

 private:
  struct Object {
    float range_m;
    std::string name;
    /// Azimuth, elevation and distance. They are kept, since a point at a pole or at the centre
    /// does not say which way it will leave.
    std::array<float, 3> polar{0.0F, 0.0F, 1.0F};
    std::optional<Vec3> placed_at;  ///< Where they were true of.
    std::array<float, 3> cartesian{};
  };

  /// Brought up to date, in case something else has moved its source.
  Object& object(int number);
  [[nodiscard]] protocol::Request move(const protocol::Request& request);
  [[nodiscard]] protocol::Request source(protocol::Address address, int number) const;

  const State& state_;
  float range_m_;
  std::map<int, Object> objects_;
};

}  // namespace footfall::control
