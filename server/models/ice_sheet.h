#pragma once

#include <array>

#include "dsp/random.h"
#include "models/vec2.h"

namespace footfall::models {

/// The distributed half of the fracture model (De Sena et al., 2009, 8): where a sheet has been
/// weakened, and the lines that its cracks run along. Points are on the floor, in metres. All for
/// the audio thread.
class IceSheet {
 public:
  /// Fresh ice is this much weaker or stronger from place to place.
  static constexpr float kUnevenness = 0.12F;
  /// What ruined ice still bears. Nobody falls through.
  static constexpr float kResidualStrength = 0.4F;

  struct Segment {
    Vec2 from;
    Vec2 to;
    int line = 0;  ///< The same for the segments of one crack.
  };

  explicit IceSheet(dsp::Seed seed) noexcept : flaws_(seed.child("flaws")), random_(seed) {}

  /// Makes it whole, with the flaws that it first had.
  void freeze() noexcept;

  /// As a share of the mean of fresh ice.
  [[nodiscard]] float strength_at(Vec2 point) const noexcept;

  /// A `damage` of 1 ruins the ice at that point, and harms what lies around it less.
  void weaken(Vec2 point, float damage) noexcept;

  /// Lengthens one of the cracks that spread from `foot`, or starts one there, by a slip of `size`
  /// from 0 to 1. No crack grows once it is `reach_m` long.
  [[nodiscard]] Segment crack(Vec2 foot, float size, float reach_m) noexcept;

 private:
  /// The grid repeats every 32 m, so a walker may be anywhere.
  static constexpr int kCells = 128;
  static constexpr float kCellM = 0.25F;

  struct Line {
    Vec2 origin;
    Vec2 tip;
    float heading_rad = 0.0F;
    float left_m = 0.0F;
  };

  [[nodiscard]] static std::size_t cell_of(Vec2 point) noexcept;
  [[nodiscard]] int choose_line(Vec2 foot, float reach_m) noexcept;

  std::array<float, kCells * kCells> damage_{};
  std::array<Line, 32> lines_;  ///< The newest. An older one grows no further.
  std::size_t lines_begun_ = 0;
  bool whole_ = true;
  dsp::Seed flaws_;
  dsp::Random random_;
};

}  // namespace footfall::models
