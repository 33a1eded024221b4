#include "soundscape/path.h"

#include <algorithm>

#include "dsp/units.h"

namespace footfall::soundscape {

Path Path::polygon(int corners, float radius_m) noexcept {
  Waypoints waypoints;
  for (int corner = 0; corner < corners; ++corner) {
    waypoints.push_back(direction(dsp::kTwoPi * corner / corners, 0.0F) * radius_m);
  }
  return Path(waypoints);
}

Vec3 Path::advance(float distance_m) noexcept {
  if (waypoints_.size() == 1) return waypoints_[0];
  along_m_ += distance_m;
  for (std::size_t passed = 0; passed < waypoints_.size(); ++passed) {
    const Vec3 ahead = leg(leg_);
    const float leg_m = length(ahead);
    if (along_m_ < leg_m) return waypoints_[leg_] + ahead * static_cast<float>(along_m_ / leg_m);
    along_m_ -= leg_m;
    leg_ = (leg_ + 1) % waypoints_.size();
  }
  along_m_ = 0.0;
  return waypoints_[leg_];
}

float Path::nearest_m(Vec3 point) const noexcept {
  float nearest = length(point - waypoints_[0]);
  for (std::size_t index = 0; index < waypoints_.size(); ++index) {
    const Vec3 ahead = leg(index);
    const Vec3 offset = point - waypoints_[index];
    const float share = std::clamp(dot(offset, ahead) / (dot(ahead, ahead) + 1e-9F), 0.0F, 1.0F);
    nearest = std::min(nearest, length(offset - ahead * share));
  }
  return nearest;
}

}  // namespace footfall::soundscape
