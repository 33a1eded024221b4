#include "engine/scenery.h"

#include <algorithm>

namespace footfall::engine {
namespace {

constexpr float kSceneFadeS = 1.5F;
constexpr float kSoundFadeS = 0.03F;
constexpr float kModeGlideS = 0.15F;
/// So many scenes can be fading out at once.
constexpr int kFadingScenes = 4;

}  // namespace

Scenery::Scenery(const Setup& setup)
    : sources_(setup.source_count - 1),
      fading_(kFadingScenes * sources_.size()),
      everywhere_(setup.timing, kModeGlideS, 0.0F),
      tracking_(setup.timing, kModeGlideS, 1.0F),
      fader_(setup.timing) {
  for (auto& source : sources_) {
    source = std::make_unique<Source>(setup.timing, setup.layout.radius_m(), Signal{});
  }
}

void Scenery::install(int number, std::unique_ptr<Source>& source, bool of_scene,
                      bool first_block) noexcept {
  std::unique_ptr<Source>& slot = sources_[number - 2];
  if (!of_scene) source->take_over(*slot);
  const float fade_s = of_scene && !first_block ? kSceneFadeS : kSoundFadeS;
  source->fade(true, fade_s);
  slot->fade(false, fade_s);
  slot.swap(source);
  // With no place left to fade in, it is the newest that is cut, which has barely been heard.
  const auto vacant = std::find(fading_.begin(), fading_.end(), nullptr);
  if (vacant != fading_.end()) vacant->swap(source);
}

void Scenery::act(const protocol::Action& action) noexcept {
  if (action.address == protocol::Address::kSoundscapeMode) {
    mode_ = action.as<protocol::SoundscapeMode>();
  } else if (action.address == protocol::Address::kSoundscapeGain) {
    fader_.set_db(action.number());
  } else {
    sources_[action.index - 2]->act(action);
  }
}

void Scenery::render(Stage stage, bool stamped, Mailbox& mailbox) noexcept {
  const bool is_static = mode_ == protocol::SoundscapeMode::kStatic;
  const bool interactive = mode_ == protocol::SoundscapeMode::kInteractive;
  const soundscape::Presence presence{stage.listener.position, stamped};
  const Ambience ambience{fader_.advance(stage.first_block),
                          follow(everywhere_, is_static ? 1.0F : 0.0F, stage.first_block),
                          interactive ? &presence : nullptr};
  const float tracking = follow(tracking_, interactive ? 1.0F : 0.0F, stage.first_block);
  stage.listener.position = spatial::kCentre + (presence.position - spatial::kCentre) * tracking;

  for (const auto& source : sources_) source->render(ambience, stage);
  for (auto& source : fading_) {
    if (!source) continue;
    if (source->faded_out()) {
      mailbox.send_back(std::move(source));
    } else {
      source->render(ambience, stage);
    }
  }
}

}  // namespace footfall::engine
