#pragma once

#include <cmath>

#include "gait/bounce.h"

namespace footfall::gait {

/// Finds steps in a force that both feet bear on, and that therefore never falls to zero: a
/// treadmill with one belt, or one large plate.
class SharedBelt {
 public:
  /// True for a step.
  bool add(float force_n, double time_s) noexcept {
    if (!std::isfinite(force_n)) return false;
    if (!clock_.live(time_s) || force_n < kLeastWeightN) {
      weight_n_ = force_n;
      boarded_s_ = time_s;
      bounce_ = {};
    }
    clock_.tick(time_s);
    const auto aboard_s = static_cast<float>(time_s - boarded_s_);
    approach(weight_n_, force_n, clock_.period_s(), std::min(0.5F * aboard_s, kWeighingS));
    return weight_n_ >= kLeastWeightN &&
           bounce_.add(force_n / weight_n_, clock_.period_s(), time_s) && bounce_.in_stride() &&
           aboard_s > kLongestStanceS;
  }

  [[nodiscard]] float strength() const noexcept { return bounce_.strength(); }

  /// A load that lasts longer than this is not one foot's.
  static constexpr float kLongestStanceS = 1.4F;

 private:
  static constexpr float kLeastWeightN = 150.0F;
  static constexpr float kWeighingS = 2.0F;

  StreamClock clock_;
  Bounce bounce_;
  double boarded_s_ = kLongAgoS;
  float weight_n_ = 0.0F;
};

}  // namespace footfall::gait
