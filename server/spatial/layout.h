#pragma once

#include <optional>
#include <string>
#include <vector>

#include "protocol/geometry.h"

namespace footfall::spatial {

inline constexpr int kMaxChannels = 64;
inline constexpr int kMaxOrder = 5;

/// Where a listener at the centre has their ears.
inline constexpr Vec3 kCentre{0.0F, 0.0F, kEarHeightM};

struct Speaker {
  Vec3 position;
  int channel = 0;  ///< From 0.
  float gain_db = 0.0F;
  float delay_s = 0.0F;

  [[nodiscard]] float distance_m() const { return length(position - kCentre); }
};

/// What the sound is played on.
struct Layout {
  enum class Kind { kSpeakers, kMono, kStereo, kBinaural, kAmbix, kShoes };

  Kind kind = Kind::kSpeakers;
  int order = 3;
  std::vector<Speaker> speakers;
  std::optional<Speaker> subwoofer;
  float crossover_hz = 80.0F;
  std::string sofa_file;  ///< Empty for the KEMAR head.

  /// Gaps in the channel map included.
  [[nodiscard]] int channel_count() const;
  /// Sources within this distance are at full level: that of the farthest speaker, or 2 m.
  [[nodiscard]] float radius_m() const;
  /// A speaker at this distance needs no gain to be as loud as the rest.
  [[nodiscard]] float mean_distance_m() const;
};

}  // namespace footfall::spatial
