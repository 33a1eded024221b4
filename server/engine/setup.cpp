#include "engine/setup.h"

#include <algorithm>

namespace footfall::engine {

bool Area::contains(Vec3 point) const noexcept {
  // A ray from inside crosses an odd number of edges.
  bool inside = false;
  for (std::size_t index = 0; index < corners.size(); ++index) {
    const Vec3 a = corners[index];
    const Vec3 b = corners[(index + 1) % corners.size()];
    if ((a.y > point.y) == (b.y > point.y)) continue;
    inside ^= point.x < std::lerp(a.x, b.x, (point.y - a.y) / (b.y - a.y));
  }
  return inside;
}

Vec3 Area::centre() const noexcept {
  Vec3 mean;
  for (const Vec3 corner : corners) mean = mean + corner * (1.0F / corners.size());
  return mean;
}

int Setup::channel_count() const {
  int count = layout.channel_count();
  for (const int channel : body.shoes) count = std::max(count, channel + 1);
  for (const BodyChannels::Shaker& shaker : body.shakers) {
    count = std::max(count, shaker.channel + 1);
  }
  return count;
}

}  // namespace footfall::engine
