#pragma once

#include <memory>
#include <optional>

#include "engine/controls.h"
#include "engine/stage.h"
#include "protocol/request.h"
#include "soundscape/file_stream.h"
#include "soundscape/generator.h"
#include "soundscape/scene.h"
#include "spatial/air.h"
#include "spatial/sound_field.h"

namespace footfall::engine {

/// What a source plays: a generator, a file, or with neither, nothing.
struct Signal {
  std::unique_ptr<soundscape::Generator> generator;
  std::shared_ptr<soundscape::FileStream> file;
};

/// What the soundscape's mode and gain come to in one block.
struct Ambience {
  dsp::Ramp gain;
  float everywhere;
  const soundscape::Presence* presence;  ///< Null unless the soundscape is interactive.
};

/// One sound in its place. It is made on the control thread; the rest is for the audio thread.
class Source {
 public:
  Source(dsp::Timing timing, float radius_m, Signal signal,
         const soundscape::Staging& staging = {});

  /// The distance within which a source staged like this is at its full level.
  [[nodiscard]] static float near_m(const soundscape::Staging& staging, float radius_m) noexcept;

  /// A position, gain, mute, spread or near distance.
  void act(const protocol::Action& action) noexcept;

  /// Takes the place and the settings of the source that it replaces.
  void take_over(const Source& other) noexcept { settings_ = other.settings_; }

  /// Fades in or out, at constant power against another that does the opposite.
  void fade(bool in, float duration_s) noexcept;
  [[nodiscard]] bool faded_out() const noexcept;

  /// Where it is going: on its path, or in flight.
  [[nodiscard]] Vec3 whereabouts() noexcept {
    return settings_.path.advance(0.0F) + reaction_.flight();
  }

  void render(const Ambience& ambience, const Stage& stage) noexcept;

 private:
  struct Settings {
    soundscape::Path path;
    float speed_m_per_s;
    Place place;
    Fader fader;
    float spread_target;
    dsp::Glide spread;
    float near_target_m;
    dsp::Glide near_m;
  };

  [[nodiscard]] spatial::Placement move(const Ambience& ambience) noexcept;
  [[nodiscard]] float level(float distance_m, float everywhere, const Stage& stage) noexcept;
  [[nodiscard]] bool play() noexcept;
  void aim(const spatial::Placement& placement, const Stage& stage) noexcept;

  dsp::Timing timing_;
  Signal signal_;
  Settings settings_;
  soundscape::Reaction reaction_;
  std::vector<dsp::Block> blocks_;  ///< Like the next two, one for each channel of the signal.
  std::vector<spatial::Route> routes_;
  std::vector<spatial::AirAbsorption> air_;
  std::vector<spatial::Doppler> doppler_;
  std::optional<spatial::SoundField> field_;
  float scene_gain_;
  float distance_make_up_;
  dsp::Glide by_distance_;
  float presence_ = 0.0F;  ///< How far it has faded in.
  float fade_per_block_ = 1.0F;
  float level_ = 0.0F;
  float air_m_ = 0.0F;
  bool started_ = false;
};

}  // namespace footfall::engine
