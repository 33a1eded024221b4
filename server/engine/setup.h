#pragma once

#include <optional>
#include <vector>

#include "dsp/block.h"
#include "dsp/random.h"
#include "soundscape/path.h"
#include "spatial/layout.h"

namespace footfall::engine {

inline constexpr int kMaxWalkers = 256;
inline constexpr int kMaxSources = 128;
inline constexpr int kMaxTiles = 256;
/// Surfaces in use at once, and the same for shoes.
inline constexpr int kMaxRecipes = 256;

// The RMS levels at which things play with every gain at 0 dB, summed over the speakers.
inline constexpr float kSoundLevelDb = -26.0F;  ///< A built-in sound, and the speaker test.
inline constexpr float kWalkLevelDb = -32.0F;   ///< An ordinary walk on gravel.
inline constexpr float kSceneLevelDb = -42.0F;

/// A part of the floor: a polygon, whose corners go round it in either direction.
struct Area {
  std::vector<Vec3> corners;

  [[nodiscard]] bool contains(Vec3 point) const noexcept;
  /// The mean of its corners.
  [[nodiscard]] Vec3 centre() const noexcept;
};

struct Region {
  Area area;
  int surface = 0;  ///< Its slot.
};

/// Outputs that play beside the layout. Channels count from 0.
struct BodyChannels {
  /// Left, right, and then the low band of each, if they have one.
  std::vector<int> shoes;
  float shoes_gain_db = 0.0F;

  /// A vibrator under one foot, or under an area for whichever foot is on it.
  struct Shaker {
    int channel = 0;
    std::optional<int> foot;
    Area area;
  };
  std::vector<Shaker> shakers;
  float shakers_gain_db = 0.0F;
};

struct Calibration {
  /// What a meter at the centre reads during the test of one speaker.
  std::optional<float> reference_db_spl;
  /// The highest peak at the centre. It needs the reference.
  std::optional<float> ceiling_db_spl;
  float ceiling_dbfs = -0.2F;
};

/// All that stays the same for as long as an engine lives.
struct Setup {
  dsp::Timing timing;
  dsp::Seed seed{1};
  spatial::Layout layout;
  int source_count = 16;  ///< The feet included.
  std::vector<Area> tiles;
  std::vector<Region> regions;  ///< A later one lies over an earlier one.
  soundscape::Path distractor_path = soundscape::Path::polygon(3, 1.5F);
  BodyChannels body;
  Calibration calibration;

  [[nodiscard]] int channel_count() const;
};

}  // namespace footfall::engine
