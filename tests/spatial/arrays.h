#pragma once

#include "spatial/panner.h"

namespace footfall::spatial {

inline Layout array_of(const std::vector<std::array<float, 2>>& angles_deg, int order = 3) {
  Layout layout{.order = order};
  for (const auto& [azimuth, elevation] : angles_deg) {
    layout.speakers.push_back(
        {kCentre + direction(dsp::radians(azimuth), dsp::radians(elevation)) * 2.0F,
         static_cast<int>(layout.speakers.size())});
  }
  return layout;
}

inline Layout ring8() {
  return array_of({{0, 0}, {-45, 0}, {-90, 0}, {-135, 0}, {180, 0}, {135, 0}, {90, 0}, {45, 0}});
}

/// What a listener gets from speakers that fall as 1/r, with 1 at 2 m.
struct Heard {
  Vec3 energy_vector;
  float power = 0.0F;
};

inline Heard hear(const Layout& layout, const Panner& panner, const Placement& placement,
                  Vec3 ears = kCentre) {
  std::vector<float> gains(layout.speakers.size());
  panner.pan(placement, {ears}, gains);
  Heard heard;
  for (std::size_t index = 0; index < gains.size(); ++index) {
    const Vec3 offset = layout.speakers[index].position - ears;
    const float power = gains[index] * gains[index] * 4.0F / dot(offset, offset);
    heard.energy_vector = heard.energy_vector + unit(offset) * power;
    heard.power += power;
  }
  heard.energy_vector = heard.energy_vector * (1.0F / heard.power);
  return heard;
}

inline float angle_deg(Vec3 a, Vec3 b) {
  return dsp::degrees(std::atan2(length(cross(a, b)), dot(a, b)));
}

}  // namespace footfall::spatial
