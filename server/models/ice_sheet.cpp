#include "models/ice_sheet.h"

#include <algorithm>

#include "dsp/fixed_vector.h"

namespace footfall::models {
namespace {

/// A point load breaks a floating plate into about this many wedges.
constexpr int kRadialCracks = 5;
/// Successive cracks leave at the golden angle, so each finds the widest gap.
constexpr float kGoldenAngleRad = 2.4F;
constexpr float kWanderRad = 0.3F;
constexpr float kSameSpotM = 0.3F;
constexpr float kLongestSegmentM = 0.5F;
constexpr float kDamageByLargestSlip = 0.12F;

}  // namespace

void IceSheet::freeze() noexcept {
  if (!whole_) damage_.fill(0.0F);
  lines_ = {};
  whole_ = true;
}

std::size_t IceSheet::cell_of(Vec2 point) noexcept {
  const auto wrapped = [](float metres) {
    return static_cast<std::size_t>(std::lround(metres / kCellM)) % kCells;
  };
  return wrapped(point.y) * kCells + wrapped(point.x);
}

float IceSheet::strength_at(Vec2 point) const noexcept {
  const std::size_t cell = cell_of(point);
  const float fresh = 1.0F + dsp::Random(flaws_.child(cell)).uniform(-kUnevenness, kUnevenness);
  return fresh * std::lerp(1.0F, kResidualStrength, damage_[cell]);
}

void IceSheet::weaken(Vec2 point, float damage) noexcept {
  whole_ = false;
  for (const float y : {-1.0F, 0.0F, 1.0F}) {
    for (const float x : {-1.0F, 0.0F, 1.0F}) {
      float& cell = damage_[cell_of(point + Vec2{x, y} * kCellM)];
      cell = std::min(cell + damage / (1.0F + 2.0F * (x * x + y * y)), 1.0F);
    }
  }
}

int IceSheet::choose_line(Vec2 foot, float reach_m) noexcept {
  dsp::FixedVector<int, kRadialCracks> growing;
  for (std::size_t index = 0; index < lines_.size(); ++index) {
    const Line& line = lines_[index];
    if (line.left_m > 0.0F && length(line.origin - foot) < kSameSpotM) {
      growing.push_back(static_cast<int>(index));
    }
  }
  const auto choice = static_cast<std::size_t>(random_.index(kRadialCracks));
  if (choice < growing.size()) return growing[choice];

  const std::size_t index = lines_begun_++ % lines_.size();
  const float last_rad = lines_[(index + lines_.size() - 1) % lines_.size()].heading_rad;
  lines_[index] = {foot, foot, std::fmod(last_rad + kGoldenAngleRad, dsp::kTwoPi),
                   reach_m * random_.uniform(0.5F, 1.0F)};
  return static_cast<int>(index);
}

IceSheet::Segment IceSheet::crack(Vec2 foot, float size, float reach_m) noexcept {
  const int index = choose_line(foot, reach_m);
  Line& line = lines_[index];
  const Vec2 from = line.tip;
  const float heading_rad = line.heading_rad + kWanderRad * random_.normal();
  const float length_m = std::min(kLongestSegmentM * std::sqrt(size), line.left_m);
  line.tip = from + Vec2{std::cos(heading_rad), std::sin(heading_rad)} * length_m;
  line.left_m -= length_m;
  for (const Vec2 point : {foot, line.tip}) weaken(point, kDamageByLargestSlip * size);
  return {from, line.tip, index};
}

}  // namespace footfall::models
