#pragma once

#include "engine/mailbox.h"
#include "engine/setup.h"

namespace footfall::engine {

/// The soundscape: sources 2 and up, and those that are fading out. For the audio thread.
class Scenery {
 public:
  explicit Scenery(const Setup& setup);

  /// A scene's source brings its own place and fades slowly. A lone sound takes over the place of
  /// the one that it replaces, and fades quickly.
  void install(int number, std::unique_ptr<Source>& source, bool of_scene,
               bool first_block) noexcept;

  void act(const protocol::Action& action) noexcept;
  void render(Stage stage, bool stamped, Mailbox& mailbox) noexcept;
  void describe(Glimpse& glimpse) const noexcept {
    for (const auto& source : sources_) glimpse.sources.push_back(source->whereabouts());
  }

 private:
  std::vector<std::unique_ptr<Source>> sources_;
  std::vector<std::unique_ptr<Source>> fading_;
  protocol::SoundscapeMode mode_ = protocol::SoundscapeMode::kInteractive;
  dsp::Glide everywhere_;
  dsp::Glide tracking_;
  Fader fader_;
};

}  // namespace footfall::engine
