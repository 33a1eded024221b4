#include "gait/floor.h"

#include <cmath>
#include <numeric>

namespace footfall::gait {
namespace {

constexpr float kFootLengthM = 0.3F;

bool adjoin(const TilePlace& a, const TilePlace& b) noexcept {
  constexpr float kWidestJointM = 0.1F;
  const Vec3 apart_m = a.centre_m - b.centre_m;
  return std::abs(apart_m.x) < 0.5F * (a.width_m + b.width_m) + kWidestJointM &&
         std::abs(apart_m.y) < 0.5F * (a.depth_m + b.depth_m) + kWidestJointM;
}

}  // namespace

void Floor::Tile::read_corners(std::span<const float> forces_n) noexcept {
  constexpr std::array<Vec3, 4> kCorners{{{-1, 1}, {1, 1}, {1, -1}, {-1, -1}}};
  constexpr float kTaringS = 0.3F;

  offset_m.reset();
  if (forces_n.size() != kCorners.size()) return;
  Vec3 moment;
  float total_n = 0.0F;
  for (std::size_t corner = 0; corner < kCorners.size(); ++corner) {
    float& rest_n = corner_rest_n[corner];
    if (sensor.free()) approach(rest_n, forces_n[corner], sensor.clock().period_s(), kTaringS);
    const float force_n = std::max(forces_n[corner] - rest_n, 0.0F);
    moment = moment + kCorners[corner] * force_n;
    total_n += force_n;
  }
  if (!place || total_n == 0.0F) return;
  offset_m = Vec3{moment.x * place->width_m, moment.y * place->depth_m} * (0.5F / total_n);
}

std::optional<Vec3> Floor::Tile::centre_of_pressure() const noexcept {
  return place ? std::optional(place->centre_m + offset_m.value_or(Vec3{})) : std::nullopt;
}

void Floor::place(std::size_t tile, TilePlace where) noexcept {
  if (tile < kMostTiles) tiles_[tile].place = where;
}

std::optional<std::array<float, 2>> Floor::press(std::size_t tile, std::span<const float> forces_n,
                                                 double time_s) noexcept {
  // Lighter than any foot: a plate's ringing, or a step on its neighbour.
  constexpr float kLightestStepN = 25.0F;
  constexpr float kSlowestScanS = 0.05F;

  const float total_n = std::accumulate(forces_n.begin(), forces_n.end(), 0.0F);
  if (tile >= kMostTiles || !std::isfinite(total_n)) return std::nullopt;
  LoadSensor& sensor = tiles_[tile].sensor;
  sensor.add(total_n, time_s);
  tiles_[tile].read_corners(forces_n);

  drop_released_tiles(time_s);
  const auto bears = [&](const Stance& stance) {
    return std::find(stance.tiles.begin(), stance.tiles.end(), tile) != stance.tiles.end();
  };
  if (sensor.load() > kLightestStepN && std::none_of(stances_.begin(), stances_.end(), bears)) {
    step_on(tile, time_s);
  }
  if (time_s - tiles_[pacing_tile_].sensor.clock().last_s() > kSlowestScanS) pacing_tile_ = tile;
  if (tile != pacing_tile_) return std::nullopt;

  std::array<float, 2> on_feet_n{};
  for (std::size_t side = 0; side < stances_.size(); ++side) {
    for (const std::size_t each : stances_[side].tiles) {
      on_feet_n[side] += tiles_[each].sensor.load();
    }
  }
  return on_feet_n;
}

void Floor::drop_released_tiles(double time_s) noexcept {
  for (Stance& stance : stances_) {
    const auto before = stance.tiles;
    stance.tiles.clear();
    for (const std::size_t tile : before) {
      tiles_[tile].sensor.expire(time_s);
      if (tiles_[tile].sensor.pressed()) stance.tiles.push_back(tile);
    }
  }
}

void Floor::step_on(std::size_t tile, double time_s) noexcept {
  if (!reaches(stances_[index_of(last_landed_)], tiles_[tile], time_s)) {
    last_landed_ = next_foot(tiles_[tile], time_s);
    stances_[index_of(last_landed_)].landed_s = time_s;
    pacing_tile_ = tile;
    cadence_.land(time_s);
  }
  stances_[index_of(last_landed_)].tiles.push_back(tile);
}

/// Whether a new load on `tile` is this same foot, rolling across a joint.
bool Floor::reaches(const Stance& stance, const Tile& tile, double time_s) const noexcept {
  if (stance.tiles.empty()) return false;
  const Tile& heel = tiles_[stance.tiles[0]];
  const double age_steps = (time_s - stance.landed_s) / cadence_.step_s(time_s);
  if (heel.place && tile.place && !adjoin(*heel.place, *tile.place)) return false;
  if (heel.place && tile.place && heel.offset_m && tile.offset_m) {
    const Vec3 apart_m =
        heel.place->centre_m + *heel.offset_m - tile.place->centre_m - *tile.offset_m;
    return length(apart_m) < kFootLengthM && age_steps < 0.8;
  }
  return age_steps < 0.6;
}

Foot Floor::next_foot(const Tile& tile, double time_s) const noexcept {
  constexpr float kSettingOffS = 2.5F;
  const bool left_down = !stances_[0].tiles.empty();
  const bool right_down = !stances_[1].tiles.empty();
  if (left_down != right_down) return left_down ? Foot::kRight : Foot::kLeft;

  // Someone who steps onto an empty floor is taken to face the front, about its middle line.
  const std::optional<Vec3> where_m = tile.centre_of_pressure();
  if (where_m && !left_down && time_s - stances_[index_of(last_landed_)].landed_s > kSettingOffS) {
    return where_m->x > 0.0F ? Foot::kRight : Foot::kLeft;
  }
  return last_landed_ == Foot::kLeft ? Foot::kRight : Foot::kLeft;
}

std::optional<Vec3> Floor::centre_of_pressure(Foot foot) const noexcept {
  Vec3 moment;
  float total_n = 0.0F;
  for (const Foot each : kBothFeet) {
    if (foot != Foot::kAny && foot != each) continue;
    for (const std::size_t tile : stances_[index_of(each)].tiles) {
      const std::optional<Vec3> where_m = tiles_[tile].centre_of_pressure();
      if (!where_m) continue;
      moment = moment + *where_m * tiles_[tile].sensor.load();
      total_n += tiles_[tile].sensor.load();
    }
  }
  return total_n > 0.0F ? std::optional(moment * (1.0F / total_n)) : std::nullopt;
}

}  // namespace footfall::gait
