#pragma once

#include <optional>

#include "engine/ground.h"
#include "footsteps/foot_sound.h"
#include "gait/gait.h"
#include "protocol/request.h"

namespace footfall::engine {

/// One pair of feet: from its messages to the dry sound of each foot. For the audio thread.
class Walker {
 public:
  struct Footprint {
    Vec3 position;
    int surface = 0;  ///< Its slot.
  };

  /// `pitch_oct` shifts its timbre. It starts on the surface and in the shoe of slot 0.
  Walker(dsp::Timing timing, dsp::Seed seed, float pitch_oct = 0.0F) noexcept;

  /// Any message to a walker but those for its gain.
  void act(const protocol::Action& action, int frame) noexcept;

  /// A foot's force from the floor, and where the floor says that it is.
  void press(Foot foot, float force_n, std::optional<Vec3> where, int frame) noexcept;

  /// Takes it round the path, a stride for each step.
  void follow(const soundscape::Path& path) noexcept { path_ = path; }
  /// Until it has a position of its own, it stands here.
  void stand_by(Vec3 position) noexcept;
  /// Puts it on the very ground that another walks on, in the same shoes.
  void imitate(const Walker& other, const Ground& ground) noexcept;

  void revise(const footsteps::Surface& surface) noexcept;
  void render(const Ground& ground) noexcept;

  // Of the block last rendered.

  /// Null for a silent foot.
  [[nodiscard]] const std::array<const dsp::Block*, 2>& sounds() const noexcept { return sounds_; }
  [[nodiscard]] const gait::Treads& treads() const noexcept { return treads_; }
  /// Where that foot last touched the floor, if it is tracked; or else where the walker is.
  [[nodiscard]] Vec3 place_of(Foot foot) const noexcept;
  [[nodiscard]] Vec3 position() const noexcept { return position_; }
  /// Where that foot last landed, even if the walker has moved on since.
  [[nodiscard]] const Footprint& footprint_of(Foot foot) const noexcept {
    return footprints_[index_of(foot)];
  }
  [[nodiscard]] float mass_kg() const noexcept { return mass_kg_; }
  [[nodiscard]] bool tracks(Foot foot) const noexcept {
    return prints_[index_of(foot)].has_value();
  }

  [[nodiscard]] gait::Gait& gait() noexcept { return gait_; }

 private:
  void act_on_foot(const protocol::Action& action, int frame) noexcept;
  void wake() noexcept;

  std::array<const dsp::Block*, 2> sounds_{};
  gait::Treads treads_;
  std::array<std::optional<Vec3>, 2> prints_;
  std::array<std::optional<Vec3>, 2> pressed_at_;
  std::array<Footprint, 2> footprints_;
  std::optional<soundscape::Path> path_;
  Vec3 position_;
  float block_s_;
  float pitch_oct_;
  float mass_kg_ = footsteps::kOrdinaryMassKg;
  int surface_ = 0;
  int shoe_ = 0;
  std::int64_t blocks_asleep_ = 0;
  bool placed_ = false;
  bool heeds_regions_ = true;
  gait::Gait gait_;
  std::array<footsteps::FootSound, 2> feet_;  ///< Large, so it comes last.
};

}  // namespace footfall::engine
