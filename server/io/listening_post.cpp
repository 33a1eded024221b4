#include "io/listening_post.h"

namespace footfall::io {

ListeningPost::ListeningPost(std::vector<int> channels, float sample_rate_hz, Player& player)
    : channels_(std::move(channels)),
      inputs_(inputs_for(channels_)),
      player_(player),
      microphone_(sample_rate_hz) {}

int ListeningPost::inputs_for(const std::vector<int>& channels) {
  return 1 + *std::max_element(channels.begin(), channels.end());
}

void ListeningPost::process(const Cycle& cycle) noexcept {
  std::span<const float> interleaved = cycle.input;
  const float own_peak = player_.recent_peak();
  std::array<float, dsp::kMaxBlockFrames * gait::Microphone::kMostChannels> chosen;
  while (interleaved.size() >= inputs_) {
    std::size_t count = 0;
    for (int frame = 0; frame < dsp::kMaxBlockFrames && interleaved.size() >= inputs_; ++frame) {
      for (const int channel : channels_) chosen[count++] = interleaved[channel];
      interleaved = interleaved.subspan(inputs_);
    }
    if (const auto forces =
            microphone_.hear(std::span(chosen).first(count), channels_.size(), own_peak)) {
      forces_.write(*forces);
    }
  }
}

std::optional<std::array<float, 2>> ListeningPost::take_forces() {
  std::array<float, 2> forces{};
  return forces_.read(forces) ? std::optional(forces) : std::nullopt;
}

}  // namespace footfall::io
