#pragma once

#include "cli/inputs.h"
#include "cli/sound_flags.h"
#include "control/controller.h"

namespace footfall::cli {

/// Inputs played to a controller, with no clock: what `render` and `check` have in common.
class Performance final : public control::Host {
 public:
  using EventHandler = std::function<void(const engine::Event&)>;

  /// Throws InputError.
  Performance(const InputFlags& input_flags, const SoundFlags& sound_flags);

  [[nodiscard]] const config::Settings& settings() const { return settings_; }
  [[nodiscard]] control::Controller& controller() { return controller_; }
  [[nodiscard]] engine::Mailbox& mailbox() { return mailbox_; }
  void watch_events(EventHandler handler) { on_event_ = std::move(handler); }

  /// Plays the cues before `frame`, or as many as the mailbox has room for. Returns the frame that
  /// they are complete up to. Throws InputError, naming the file and the line.
  std::int64_t play_until(std::int64_t frame);

  /// Of the last cue.
  [[nodiscard]] double duration_s() const { return inputs_.duration_s(); }
  /// Where an `/end` stood, once it has been played.
  [[nodiscard]] std::optional<std::int64_t> end_frame() const { return end_frame_; }
  [[nodiscard]] bool over() const { return !cue_; }

  std::int64_t now() override { return frame_; }
  void on_event(const engine::Event& event) override {
    if (on_event_) on_event_(event);
  }

 private:
  /// Takes the `/define/...` lines at the head of a log, which the settings come from.
  [[nodiscard]] std::vector<config::Asset> take_definitions();

  Inputs inputs_;
  std::optional<protocol::Cue> cue_;
  std::int64_t frame_ = 0;
  std::optional<std::int64_t> end_frame_;
  EventHandler on_event_;
  config::Settings settings_;
  engine::Mailbox mailbox_;
  control::Controller controller_;
};

}  // namespace footfall::cli
