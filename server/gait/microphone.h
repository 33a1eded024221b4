#pragma once

#include <array>
#include <optional>
#include <span>

#include "gait/gate.h"

namespace footfall::gait {

/// Turns the sound of real steps into a force for each foot, so that people keep their own shoes
/// (Nordahl, Turchet and Serafin, 2011). The feet are taken to alternate.
///
/// It neither allocates nor locks, so it may run in a sound card's callback. For each block:
///
///     if (const auto grf = microphone.hear(frames, channels, peak_of_our_last_output)) {
///       // Send (*grf)[0] to /walker/1/left/grf and (*grf)[1] to /walker/1/right/grf.
///     }
class Microphone {
 public:
  static constexpr std::size_t kMostChannels = 4;

  explicit Microphone(float sample_rate_hz) noexcept;

  /// Takes interleaved frames, best no more than 5 ms of them; channels past the fourth are
  /// ignored. `own_peak` is the greatest sample that the speakers played meanwhile, which keeps our
  /// own steps from being heard as new ones. Returns forces every 5 ms while a foot is down.
  [[nodiscard]] std::optional<std::array<float, 2>> hear(std::span<const float> frames,
                                                         std::size_t channels,
                                                         float own_peak = 0.0F) noexcept;

 private:
  struct Channel {
    std::optional<float> rumble;  ///< Starts from the first sample, so that an offset is no click.
    float envelope = 0.0F;
  };

  struct Step {
    double began_s = kLongAgoS;
    float level = 0.0F;
    float force = 0.0F;
  };

  float follow_loudest(std::span<const float> frames, std::size_t channels) noexcept;
  /// The most that the microphones could be hearing of us.
  [[nodiscard]] float echo_level(float level, float own_peak, float elapsed_s) noexcept;
  void shape(Step& step, float share, float elapsed_s) const noexcept;

  float sample_rate_hz_;
  float rumble_gain_;
  float attack_gain_;
  float release_gain_;
  std::array<Channel, kMostChannels> channels_{};

  // What has been heard since the last decision.
  int frames_heard_ = 0;
  float loudest_ = 0.0F;
  float own_loudest_ = 0.0F;

  double time_s_ = 0.0;
  Gate gate_;
  float own_level_ = 0.0F;
  float echo_heard_ = 0.0F;  ///< Over `echo_played_`, the share of our output that comes back.
  float echo_played_ = 0.0F;

  std::array<Step, 2> steps_;
  std::size_t side_ = 1;
};

}  // namespace footfall::gait
