#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "soundscape/path.h"
#include "soundscape/reaction.h"

namespace footfall::soundscape {

/// Where a source is, and how it behaves there.
struct Staging {
  Path path{{Vec3{0.0F, 0.0F, kEarHeightM}}};
  float speed_m_per_s = 0.0F;
  float gain_db = 0.0F;  ///< As heard at the centre, when it is nearest.
  float spread = 0.0F;
  bool doppler = false;
  Temper temper;
};

/// One of `sound`, `file` and `surface` says what it plays.
struct SceneSource {
  std::string name;
  std::string sound;
  std::filesystem::path file;
  std::string surface;  ///< Another walker's.
  std::string shoe;
  float steps_per_minute = 0.0F;
  Staging staging;
};

struct Scene {
  std::vector<std::string> suits;  ///< Surfaces, the most fitting first.
  std::vector<SceneSource> sources;
};

}  // namespace footfall::soundscape
