#pragma once

#include <vector>

#include "dsp/sample_ring.h"
#include "gait/microphone.h"
#include "io/devices/stream.h"
#include "io/player.h"

namespace footfall::io {

/// Hears real steps on a device's inputs, and hands their forces to the control thread.
class ListeningPost final : public StreamClient {
 public:
  /// `channels` count from 0. `player` says how loud we are ourselves.
  ListeningPost(std::vector<int> channels, float sample_rate_hz, Player& player);

  /// How many of the device's inputs must be opened.
  [[nodiscard]] static int inputs_for(const std::vector<int>& channels);

  void process(const Cycle& cycle) noexcept override;

  /// The left and the right foot's normalised force. Control thread.
  [[nodiscard]] std::optional<std::array<float, 2>> take_forces();

 private:
  std::vector<int> channels_;
  std::size_t inputs_;
  Player& player_;
  gait::Microphone microphone_;
  dsp::SampleRing forces_{4096};
};

}  // namespace footfall::io
