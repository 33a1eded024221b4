#include "cli/performance.h"

#include "protocol/check.h"
#include "protocol/input_error.h"
#include "protocol/text.h"

namespace footfall::cli {

Performance::Performance(const InputFlags& input_flags, const SoundFlags& sound_flags)
    : inputs_(input_flags),
      cue_(inputs_.next()),
      settings_(sound_flags.draft(take_definitions()).finish()),
      controller_(settings_, mailbox_, *this) {}

std::vector<config::Asset> Performance::take_definitions() {
  std::vector<config::Asset> assets;
  for (; cue_ && cue_->time_s == 0.0; cue_ = inputs_.next()) {
    const auto checked = protocol::check(cue_->message);
    const auto* request = std::get_if<protocol::Request>(&checked);
    if (request == nullptr || request->address != protocol::Address::kDefine) break;
    try {
      assets.push_back(control::asset_from(*request));
    } catch (const InputError& error) {
      throw InputError(inputs_.file(), cue_->line, error.what());
    }
  }
  return assets;
}

std::int64_t Performance::play_until(std::int64_t frame) {
  for (; cue_; cue_ = inputs_.next()) {
    const std::int64_t due = std::llround(cue_->time_s * settings_.setup.timing.sample_rate_hz);
    if (due >= frame) break;
    if (due > frame_ && mailbox_.room() < engine::Mailbox::kCapacity / 2) return due;
    frame_ = due;
    try {
      controller_.play(cue_->message);
    } catch (const InputError& error) {
      throw InputError(inputs_.file(), cue_->line, error.what());
    }
    if (protocol::canonical_name(cue_->message.address) == "/end") end_frame_ = due;
  }
  return frame;
}

}  // namespace footfall::cli
