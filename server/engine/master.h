#pragma once

#include <atomic>
#include <optional>
#include <utility>

#include "dsp/limiter.h"
#include "engine/channel_strip.h"
#include "engine/glimpse.h"
#include "engine/speaker_test.h"
#include "protocol/request.h"

namespace footfall::engine {

/// The last stretch of every output: gain, speaker test, mute, calibration and the ceilings.
class Master {
 public:
  explicit Master(const Setup& setup);

  // Audio thread.
  void act(const protocol::Action& action) noexcept;
  /// Returns the greatest sample.
  float process(std::span<dsp::Block> channels, bool first_block) noexcept;

  /// Adds each channel's greatest sample since the last call.
  void describe(Glimpse& glimpse) noexcept {
    for (float& peak : std::span(peaks_).first(strips_.size())) {
      glimpse.peaks.push_back(std::exchange(peak, 0.0F));
    }
  }

  /// The summed RMS of the layout's channels before their trims, over the last second. Any thread.
  [[nodiscard]] float level_db() const noexcept {
    return dsp::db_from_gain(std::sqrt(power_.load()));
  }

 private:
  void apply(dsp::Ramp gain, std::span<dsp::Block> channels) const noexcept;
  void measure(std::span<const dsp::Block> channels) noexcept;

  dsp::Timing timing_;
  std::size_t layout_channels_;
  Fader gain_;
  Fader mute_;
  SpeakerTest test_;
  /// Before the trims, where a sample stands for the same pressure on every channel.
  std::optional<dsp::Limiter> hearing_guard_;
  std::vector<ChannelStrip> strips_;
  dsp::Limiter limiter_;
  std::array<float, spatial::kMaxChannels> peaks_{};
  float energy_ = 0.0F;
  int measured_frames_ = 0;
  std::atomic<float> power_ = 0.0F;
};

}  // namespace footfall::engine
