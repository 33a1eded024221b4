#pragma once

#include <array>
#include <optional>
#include <span>

#include "dsp/fixed_vector.h"
#include "gait/cadence.h"
#include "gait/load_sensor.h"
#include "protocol/foot.h"
#include "protocol/geometry.h"

namespace footfall::gait {

/// Where a tile lies. Its sides run along the room's axes.
struct TilePlace {
  Vec3 centre_m;
  float width_m = 0.0F;  ///< Along x.
  float depth_m = 0.0F;  ///< Along y.
};

/// Floor tiles and force plates under one walker: which foot is on which, and how hard.
/// For the audio thread.
class Floor {
 public:
  static constexpr std::size_t kMostTiles = 256;

  /// Tiles count from 0. One that has no place still makes steps, but gives no position.
  void place(std::size_t tile, TilePlace where) noexcept;

  /// Forgets what it has learnt of its tiles, but not where they are.
  void recalibrate() noexcept {
    for (Tile& tile : tiles_) tile = {tile.place, LoadSensor()};
    stances_ = {};
  }

  /// Takes a total, or four corners clockwise from the front left, at a time that never goes back.
  /// Returns the force on each foot once for each scan of the floor.
  [[nodiscard]] std::optional<std::array<float, 2>> press(std::size_t tile,
                                                          std::span<const float> forces_n,
                                                          double time_s) noexcept;

  /// Of one foot, or for `kAny` of both. Nothing while no placed tile bears it.
  [[nodiscard]] std::optional<Vec3> centre_of_pressure(Foot foot = Foot::kAny) const noexcept;

 private:
  struct Tile {
    std::optional<TilePlace> place;
    LoadSensor sensor;
    std::array<float, 4> corner_rest_n{};
    std::optional<Vec3> offset_m;  ///< Of its load from its centre, where it has corners.

    void read_corners(std::span<const float> forces_n) noexcept;
    [[nodiscard]] std::optional<Vec3> centre_of_pressure() const noexcept;
  };

  struct Stance {
    dsp::FixedVector<std::size_t, 4> tiles;  ///< A foot can lie where four meet.
    double landed_s = kLongAgoS;
  };

  void drop_released_tiles(double time_s) noexcept;
  void step_on(std::size_t tile, double time_s) noexcept;
  [[nodiscard]] bool reaches(const Stance& stance, const Tile& tile, double time_s) const noexcept;
  [[nodiscard]] Foot next_foot(const Tile& tile, double time_s) const noexcept;

  std::array<Tile, kMostTiles> tiles_;
  std::array<Stance, 2> stances_;
  Foot last_landed_ = Foot::kRight;
  Cadence cadence_;
  std::size_t pacing_tile_ = 0;  ///< Its messages mark the scans.
};

}  // namespace footfall::gait
