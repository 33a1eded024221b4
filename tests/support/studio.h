#pragma once

#include "control/controller.h"
#include "engine/engine.h"

namespace footfall::test {

/// A controller and an engine in one thread. Only for programs that link the control layer.
class Studio final : public control::Host {
 public:
  explicit Studio(const std::string& config = "")
      : settings_(config::Draft({.text = config}).finish()),
        controller_(settings_, mailbox_, *this),
        engine_(std::make_unique<engine::Engine>(controller_.setup(), mailbox_)),
        block_(dsp::kMaxBlockFrames * engine_->channel_count()) {}

  void play(const protocol::Message& message) { controller_.play(message); }
  /// Just what the audio thread does for one block.
  std::span<const float> render() noexcept {
    engine_->render(block_);
    return block_;
  }
  float level_db() const noexcept { return engine_->level_db(); }
  void collect() { controller_.collect(); }

  std::int64_t now() override { return engine_->next_frame(); }

 private:
  config::Settings settings_;
  engine::Mailbox mailbox_;
  control::Controller controller_;
  std::unique_ptr<engine::Engine> engine_;
  std::vector<float> block_;
};

}  // namespace footfall::test
